// Starts each line with the <N> from which systemd's journal takes its priority.
import { createCore, Level, Logger, logfmtEncoder, stdoutSink, wrapEncoder } from "teelog";

function priority(level: Level): number {
  if (level > Level.Error) return 2;
  if (level === Level.Error) return 3;
  if (level === Level.Warn) return 4;
  return level === Level.Info ? 6 : 7;
}

// The journal adds its own time.
const encoder = wrapEncoder(logfmtEncoder({ timeKey: "" }), (entry, fields, out, next) => {
  out.writeString(`<${priority(entry.level)}>`);
  next(entry, fields, out);
});

const log = new Logger(createCore({ encoder, sink: stdoutSink(), level: "debug" }));
log.info("started");

// A child keeps the prefix.
const job = log.with({ job: "backup" });
job.debug("scanning");
job.warn("disk almost full", { free: "2%" });
job.error("gave up");
