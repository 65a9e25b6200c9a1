// The one loop: sources are merged by time, filtered, and printed or counted.
import { setTimeout as sleep } from "node:timers/promises";
import type { Options } from "./call/options.js";
import { UsageError } from "./call/usage-error.js";
import { Reader } from "./input/reader.js";
import { isInputLive, openSource, type Source } from "./input/sources.js";
import { LastRows, Printer, type RowTaker } from "./output/printer.js";
import { Stats } from "./output/stats.js";
import { complain, Output, Progress, reasonOf } from "./output/terminal.js";
import { filterOf } from "./rows/filter.js";

/** How long `--follow` waits between two looks. */
const PAUSE_MS = 100;
/** `npx` passes on the signal that the terminal has sent already. */
const SAME_KEYPRESS_MS = 500;

/** Gives the exit status. */
export async function view(options: Options): Promise<number> {
  if (options.files.length === 0 && process.stdin.isTTY) {
    throw new UsageError(
      "nothing to read; name a file, pipe an app into teelog, or see teelog --help",
    );
  }
  const names = options.files.length > 0 ? options.files : ["-"];
  const accepts = filterOf(options);
  const output = new Output();
  let status = 0;
  const fail = (name: string, fault: unknown): void => {
    status = 1;
    complain(`cannot read ${name}: ${reasonOf(fault)}`);
  };

  const sources: Source[] = [];
  for (const name of names) {
    try {
      sources.push(openSource(name, options, accepts));
    } catch (fault) {
      fail(name, fault);
    }
  }
  if (sources.length === 0) return status;
  const readers = sources.map((source) => new Reader(source));
  const progress = new Progress(sources, output, options.stats);
  const stats = options.stats ? new Stats(options) : undefined;
  const taker: RowTaker = stats ?? new Printer(options, output.buffer);

  async function advance(reader: Reader): Promise<boolean> {
    do {
      // What has been read shows before the wait for more.
      await output.flush();
      progress.show();
      if (!(await reader.fill().catch((fault) => fail(reader.source.name, fault))))
        return reader.next();
    } while (!reader.next());
    return true;
  }

  async function round(to: RowTaker, isLast: boolean): Promise<void> {
    const open: Reader[] = [];
    for (const reader of readers) {
      reader.begin(isLast);
      if (reader.next() || (await advance(reader))) open.push(reader);
    }
    while (open.length > 0) {
      const reader = earliest(open);
      if (accepts(reader.row)) to.take(reader.row);
      if (!reader.next() && !(await advance(reader))) open.splice(open.indexOf(reader), 1);
    }
  }

  const follows = options.follow && sources.some((source) => source.canGrow);
  const keys = follows || (names.includes("-") && isInputLive()) ? catchInterrupt() : undefined;
  const last = options.tail === undefined ? undefined : new LastRows(options.tail);
  await round(last ?? taker, !follows);
  progress.end();
  for (const row of last?.rows() ?? []) {
    taker.take(row);
    if (output.isFull) await output.flush();
  }
  for (let goesOn = follows; goesOn; ) {
    await output.flush();
    await sleep(PAUSE_MS);
    goesOn = !keys?.isInterrupted;
    await round(taker, !goesOn);
  }
  if (stats) output.buffer.writeString(stats.report());
  await output.flush();
  return status;
}

/** Of equal times, the file that was named first goes first. */
function earliest(readers: readonly Reader[]): Reader {
  let found = readers[0] as Reader;
  for (let at = 1; at < readers.length; at++) {
    const reader = readers[at] as Reader;
    if (reader.row.moment < found.row.moment) found = reader;
  }
  return found;
}

/** The first Ctrl-C lets the command read what is left, such as an app's last lines. The second ends it. */
function catchInterrupt(): { readonly isInterrupted: boolean } {
  const keys = { isInterrupted: false, at: 0 };
  process.on("SIGINT", () => {
    if (keys.isInterrupted && performance.now() - keys.at > SAME_KEYPRESS_MS) process.exit(130);
    keys.isInterrupted = true;
    keys.at = performance.now();
  });
  return keys;
}
