// Finds and builds the modules that a transport names.
import { destination } from "./destination.js";
import type { Loose, TransportSingleOptions } from "./types.js";

/** Makes a target's stream, or a promise of it. */
export type Build = () => Loose;

/** Throws, naming the target, if it cannot be found or loaded. `inPipeline` needs a real Node stream. */
export function loadTarget(
  { target, options = {} }: TransportSingleOptions,
  callers: readonly string[],
  inPipeline: boolean,
): Build {
  if (target === "pino/file") return () => fileTarget(options);
  const { createRequire } = process.getBuiltinModule("node:module");
  const { fileURLToPath, pathToFileURL } = process.getBuiltinModule("node:url");
  const name = String(target).startsWith("file:") ? fileURLToPath(target) : target;
  const failure = (cause: unknown): Error =>
    new Error(
      `pino: cannot load the transport target "${target}": ${(cause as Error).message.split("\n")[0]}`,
      { cause },
    );
  const path = resolveFrom(name, callers);
  if (!path)
    throw new Error(
      `unable to determine transport target for "${target}"; install it, or give its full path`,
    );
  let loaded: Loose;
  try {
    loaded = createRequire(path)(path);
  } catch (cause) {
    if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(`${(cause as { code?: string }).code}`))
      throw failure(cause);
    return async () =>
      builderOf(
        await import(/* @vite-ignore */ /* webpackIgnore: true */ pathToFileURL(path).href),
        target,
      )(options);
  }
  if (typeof loaded.prettyFactory === "function" && !inPipeline)
    return () => prettyTarget(loaded, options);
  const build = builderOf(loaded, target);
  return () => build(options);
}

function resolveFrom(name: string, callers: readonly string[]): string | undefined {
  for (const caller of callers) {
    try {
      return process.getBuiltinModule("node:module").createRequire(caller).resolve(name);
    } catch {
      // The next caller may have it.
    }
  }
  return undefined;
}

function builderOf(loaded: Loose, target: string): (options: object) => Loose {
  const build = [loaded, loaded.default, loaded.default?.default].find(
    (each) => typeof each === "function",
  );
  if (!build) throw new Error(`pino: the transport target "${target}" must export a function`);
  return build;
}

/** The files from which a target's name is resolved: those on the stack, as in pino, then the app's folder. */
export function callerFiles(): string[] {
  const holder: { stack?: string } = {};
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, "stackTraceLimit", 30);
  Error.captureStackTrace(holder);
  Reflect.set(Error, "stackTraceLimit", limit);
  const files = [
    ...String(holder.stack).matchAll(/((?:file:\/\/|\b[A-Z]:\\|(?<=[( ])\/).*?):\d+:\d+/g),
  ].map(([, file]) => file as string);
  return [...new Set([...files, `${process.cwd()}/`, process.argv[1] ?? ""])].filter(Boolean);
}

function fileTarget({ destination: dest = 1, append, mkdir, mode, sync }: Loose): Loose {
  return destination({ dest, append, mkdir, mode, sync });
}

/** pino-pretty's stream works in later turns, and its formatter at once, so `process.exit()` loses nothing. */
function prettyTarget(pretty: Loose, options: Loose): Loose {
  const format = pretty.prettyFactory(options);
  const out =
    typeof options.destination?.write === "function" ? options.destination : fileTarget(options);
  return {
    isLocal: true,
    write: (line: string) => out.write(format(line.replace(/\r?\n$/, "")) ?? ""),
    flush: (done: () => void) => (out.flush ? out.flush(done) : done()),
    flushSync: () => out.flushSync?.(),
  };
}
