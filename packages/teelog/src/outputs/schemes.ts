import type { Sink } from "@teelog/core";
import { refuse } from "../config/readers.js";
import { Registry } from "./registry.js";

type SinkFactory = (url: URL) => Sink;

// One letter before a colon is a Windows drive.
export const SCHEME = /^[a-z][a-z\d+.-]+(?=:)/i;

export const schemes = /* @__PURE__ */ new Registry<SinkFactory>("scheme", ["file", "rotating"]);

/**
 * Makes the URLs of `scheme` output paths. The factory gets the URL and returns an open sink. It
 * replaces a built-in network scheme, and throws if the scheme is taken otherwise. Returns an undo.
 */
export function registerSink(scheme: string, factory: SinkFactory): () => void {
  if (typeof scheme !== "string" || SCHEME.exec(`${scheme}:`)?.[0] !== scheme) {
    refuse("a scheme", 'two or more letters, digits, "+", "." or "-", a letter first', scheme);
  }
  return schemes.add(scheme, factory);
}
