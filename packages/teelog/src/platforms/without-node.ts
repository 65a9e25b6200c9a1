// What stands in for Node's sinks in a browser and at the edge.
import { isError, Level, type Logger, type Sink, textCodecs, toPlain } from "@teelog/core";

export function noFiles(what: string): never {
  throw new Error(
    `${what} needs a file system, which a browser or an edge runtime lacks; log to stdout, or use httpSink`,
  );
}

/** Throws, since there are no files here. */
export const fileSink = (): never => noFiles("fileSink");
/** Throws, since there are no files here. */
export const rotatingSink = (): never => noFiles("rotatingSink");
/** Throws, since there are no files here. */
export const loadConfig = (): never => noFiles("loadConfig");

/** Throws, since there are no Node streams here. */
export function streamSink(): never {
  throw new Error(
    "streamSink needs Node's streams, which a browser or an edge runtime lacks; use httpSink",
  );
}

/** Returns a sink that gives each line to the console at once, by the method of its level. */
export function stdoutSink(): Sink & { readonly isTerminal: boolean; stats(): object } {
  const decoder = new (textCodecs().TextDecoder)();
  let written = 0;
  return {
    isTerminal: false,
    write(line, { level }) {
      // While the console is redirected into a logger, the real one is kept under this symbol.
      const real = (globalThis as Record<symbol, Console>)[Symbol.for("teelog.console")] ?? console;
      const method = level >= Level.Error ? "error" : level === Level.Warn ? "warn" : "log";
      real[method](decoder.decode(line).replace(/\n$/, ""));
      written++;
    },
    flush() {},
    close() {},
    stats: () => ({ written, dropped: 0 }),
  };
}

export { stdoutSink as stderrSink };

interface Page {
  addEventListener?(type: string, listener: (event: Crash) => void): void;
  removeEventListener?(type: string, listener: (event: Crash) => void): void;
}

interface Crash {
  readonly type: string;
  readonly error?: unknown;
  readonly reason?: unknown;
  readonly message?: string;
}

/** Makes an uncaught error or an unhandled rejection one fatal entry of `log`. Returns an undo. */
export function logCrashes<Schema>(log: Logger<Schema>): () => void {
  const last = (log as Logger).withOptions({
    onFatal: "continue",
    caller: false,
    stackLevel: "silent",
  });
  const crashed = (event: Crash): void => {
    const error = event.type === "error" ? (event.error ?? event.message) : event.reason;
    const what = event.type === "error" ? "uncaught exception" : "unhandled rejection";
    void last.fatal(
      isError(error) ? `${what}: ${toPlain(error, { errorEncoder: "message" })}` : what,
      { error },
    );
  };
  const page = globalThis as Page;
  const types = ["error", "unhandledrejection"];
  for (const type of types) page.addEventListener?.(type, crashed);
  return () => {
    for (const type of types) page.removeEventListener?.(type, crashed);
  };
}
