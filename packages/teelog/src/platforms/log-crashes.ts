import { isError, type Logger, toPlain } from "@teelog/core";

/** Marks the listeners of every installed copy, to tell them from the program's own. */
const OURS = Symbol.for("teelog.crashListener");

/**
 * Makes an uncaught exception or an unhandled rejection one fatal entry of `log`. Remote cores get
 * 2 s to flush, and the process then exits with 1, as Node's would. A program that has its own
 * `uncaughtException` listener still decides whether to exit. Returns an undo.
 */
export function logCrashes<Schema>(log: Logger<Schema>): () => void {
  if (typeof log?.withOptions !== "function")
    throw new TypeError("logCrashes: the argument must be a Logger");
  const last = (log as Logger).withOptions({
    onFatal: "continue",
    caller: false,
    stackLevel: "silent",
  });
  // A worker's crash belongs to its parent, which must get its `error` event.
  const onlyWatches = !process.getBuiltinModule("node:worker_threads").isMainThread;

  const crashed = (error: unknown, origin: string): void => {
    const listeners = process.listeners("uncaughtException");
    const exits = !onlyWatches && listeners.every((listener) => OURS in listener);
    const what = origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception";
    const reason = isError(error) ? `: ${toPlain(error, { errorEncoder: "message" })}` : "";
    // A silenced logger must not make a crash silent too.
    if (exits && !last.enabled("fatal")) console.error(error);
    if (exits) process.exitCode = 1;
    void last.fatal(what + reason, { error }).then(() => exits && process.exit(1));
  };
  const rejected = (reason: unknown): void => crashed(reason, "unhandledRejection");

  const event = (
    onlyWatches ? "uncaughtExceptionMonitor" : "uncaughtException"
  ) as "uncaughtException";
  process.prependListener(event, Object.assign(crashed, { [OURS]: true }));
  // Node raises an unhandled rejection as an exception, unless the program has asked otherwise.
  if (process.versions.bun) process.on("unhandledRejection", rejected);
  return () => void process.off(event, crashed).off("unhandledRejection", rejected);
}
