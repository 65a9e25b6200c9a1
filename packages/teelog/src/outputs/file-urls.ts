import type { Sink } from "@teelog/core";
import { fileSink } from "@teelog/sink-file";
import { rotatingSink } from "@teelog/sink-rotating";
import { asGiven, flag, name, number, optionsIn, type Reader, refuse } from "../config/readers.js";

/** Whoever writes lumberjack's `maxAge=28` means days, and would lose every backup after 28 ms. */
const age: Reader = (value, key) =>
  /^\s*[1-9]\d{0,2}\s*$/.test(`${value}`)
    ? refuse(key, "given with a unit, as in 28d", value)
    : value;

const mode: Reader = (value, key) => {
  const digits = /^(?:0o?)?([0-7]{3})$/.exec(`${name(value, key)}`)?.[1];
  return digits ? Number.parseInt(digits, 8) : refuse(key, "octal, such as 640", value);
};

const FILE_OPTIONS = { buffer: flag, mode };
const ROTATING_OPTIONS = {
  maxSize: asGiven,
  interval: asGiven,
  maxBackups: number,
  maxAge: age,
  // A key alone, as in `?compress`, turns it on.
  compress: (value, key) => flag(value || true, key),
  localTime: (value, key) => flag(value || true, key),
  ...FILE_OPTIONS,
} satisfies Record<string, Reader>;

/** Opens `file:///var/log/app.log`. */
export function openFileUrl(url: URL): Sink {
  return fileSink(pathOf(url), optionsIn(url.search, FILE_OPTIONS));
}

/** Opens `rotating:logs/app.log?maxSize=100MB`, or with `rotating:/` an absolute path. */
export function openRotatingUrl(url: URL): Sink {
  return rotatingSink(pathOf(url), optionsIn(url.search, ROTATING_OPTIONS));
}

function pathOf({ protocol, host, pathname, hash }: URL): string {
  if (host && host !== "localhost") {
    const fix = `${protocol}${host}${pathname} for a relative path, or ${protocol}/// for the root`;
    throw new TypeError(`"${host}" would be a host; write ${fix}`);
  }
  if (hash) throw new TypeError('a "#" ends a URL; write it as %23');
  const path = pathname.replace(/(%[\da-f]{2})+/gi, (escapes) => decodeURIComponent(escapes));
  return path.replace(/^\/(?=[a-z]:[/\\])/i, "");
}
