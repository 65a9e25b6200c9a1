export const HELP = `teelog [options] [file…]   Reads logs: standard input, or files merged by time.

  -l, --level SPEC       a level, or a spec such as warn:db=debug
      --since T          from a time, or an age such as 15m; also --until T
  -w, --where EXPR       path, one of = != > >= < <= ~, value; repeat for "and"
  -g, --grep REGEXP      lines that match; /text/i ignores case
  -n, --tail N           the last N lines that pass
  -f, --follow           wait for more, also through rotation
      --backups          a file's rotated and gzipped backups first
      --hide PATHS       leave fields out; --only PATHS keeps just those
  -o, --output FORMAT    console (the default), json or logfmt
      --stats            counts, common messages and errors, and a chart
      --by PATH          with --stats: count by this field too
      --local            times in the local zone, not UTC
      --color, --no-color, --help, --version

Examples:
  node app.js | teelog
  teelog -f -n 20 --level warn logs/app.log
  teelog --backups --since 2h -w 'status>=500' --only path,error logs/app.log
  teelog --stats --by req.method api.log worker.log.gz
`;
