import type { Sink } from "@teelog/core";
import type { OutputPath } from "../config/config.js";
import { refuse, within } from "../config/readers.js";
import { networkSchemes } from "./network-urls.js";
import { SCHEME, schemes } from "./schemes.js";

/** The outputs that differ by platform. */
export interface LocalOutputs {
  stderr(): Sink;
  stdout(): Sink;
  file(path: string): Sink;
  /** Each gets the whole path. */
  readonly schemes: Readonly<Record<"file" | "rotating", (path: string) => Sink>>;
  /** Fills in variables. */
  expand(path: string): string;
  readFile(path: string): string;
}

/** The sinks of one logger. A path that is named twice is opened once. */
export class OpenSinks {
  readonly #byPath = new Map<string, Sink>();
  readonly #local: LocalOutputs;

  constructor(local: LocalOutputs) {
    this.#local = local;
  }

  /** `key` is where the config names the path. */
  open(path: OutputPath, key: string): Sink {
    if (typeof path !== "string") return path as Sink;
    const sink = this.#byPath.get(path) ?? within(key, () => openPath(path, this.#local));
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

function openPath(written: string, local: LocalOutputs): Sink {
  const isRemote = !schemes.isTaken(SCHEME.exec(written)?.[0] ?? "file");
  // A password may hold a bare `$` or `%`, so only the braced form is filled in there.
  const path = isRemote
    ? written.replace(/\$\{[^}]*\}/g, (variable) => local.expand(variable))
    : local.expand(written);
  if (/^stderr$/i.test(path)) return local.stderr();
  if (/^stdout$/i.test(path)) return local.stdout();
  const scheme = SCHEME.exec(path)?.[0].toLowerCase();
  if (!scheme) return local.file(path);
  if (scheme === "file" || scheme === "rotating") return local.schemes[scheme](path);
  const open = schemes.get(
    scheme,
    networkSchemes(local.readFile),
    ' (the name of a file needs "./" before it)',
  );
  if (!URL.canParse(path))
    throw new TypeError(`it is no URL; write one such as ${scheme}://host:port`);
  const sink = open(new URL(path));
  const valid = typeof sink?.write === "function";
  return valid ? sink : refuse(`what the factory of "${scheme}" gives`, "a Sink", sink);
}
