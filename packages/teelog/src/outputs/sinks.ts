import type { Sink } from "@teelog/core";
import { expandPath, fileSink } from "@teelog/sink-file";
import { stderrSink, stdoutSink } from "@teelog/sink-stderr";
import type { OutputPath } from "../config/config.js";
import { refuse, within } from "../config/readers.js";
import { Registry } from "./registry.js";
import { openFileUrl, openRotatingUrl } from "./urls.js";

type SinkFactory = (url: URL) => Sink;

// One letter before a colon is a Windows drive.
const SCHEME = /^[a-z][a-z\d+.-]+(?=:)/i;

const schemes = /* @__PURE__ */ new Registry<SinkFactory>("scheme", {
  file: openFileUrl,
  rotating: openRotatingUrl,
});

/**
 * Makes the URLs of `scheme` output paths. The factory gets the URL and returns an open sink.
 * Throws if the scheme is taken. Returns an undo.
 */
export function registerSink(scheme: string, factory: SinkFactory): () => void {
  if (typeof scheme !== "string" || SCHEME.exec(`${scheme}:`)?.[0] !== scheme) {
    refuse("a scheme", 'two or more letters, digits, "+", "." or "-", a letter first', scheme);
  }
  return schemes.add(scheme, factory);
}

/** The sinks of one logger. A path that is named twice is opened once. */
export class OpenSinks {
  readonly #byPath = new Map<string, Sink>();

  /** `key` is where the config names the path. */
  open(path: OutputPath, key: string): Sink {
    if (typeof path !== "string") return path as Sink;
    const sink = this.#byPath.get(path) ?? within(key, () => openPath(path));
    this.#byPath.set(path, sink);
    return sink;
  }

  /** Closes what was opened here. Sinks that the config held stay with their owner. */
  abandon(): void {
    for (const sink of this.#byPath.values()) {
      // The fault that ended the build is the one to report.
      (async () => sink.close?.())().catch(() => {});
    }
  }
}

function openPath(written: string): Sink {
  const path = expandPath(written);
  if (/^stderr$/i.test(path)) return stderrSink();
  if (/^stdout$/i.test(path)) return stdoutSink();
  const scheme = SCHEME.exec(path)?.[0];
  if (!scheme) return fileSink(path);
  const open = schemes.get(scheme, ' (the name of a file needs "./" before it)');
  const sink = open(new URL(anchored(path)));
  const valid = typeof sink?.write === "function";
  return valid ? sink : refuse(`what the factory of "${scheme}" gives`, "a Sink", sink);
}

/** The URL parser would move `file:logs/app.log` to the root folder. */
function anchored(path: string): string {
  if (!/^file:(?![/\\]|[a-z]:)/i.test(path)) return path;
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const rest = path.slice("file:".length);
  return /^~[/\\]/.test(rest)
    ? pathToFileURL(expandPath("~/")).href + rest.slice(2)
    : new URL(`./${rest}`, pathToFileURL("./")).href;
}
