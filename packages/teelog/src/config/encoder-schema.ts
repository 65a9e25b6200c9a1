import {
  asGiven,
  flag,
  list,
  name,
  number,
  objectOr,
  orFunction,
  type Reader,
  record,
  text,
} from "./readers.js";

const PARTS = ["message", "level", "time", "name", "caller", "function", "stacktrace"];
const forEachKey = <T>(value: T) => Object.fromEntries(PARTS.map((part) => [`${part}Key`, value]));

const named = orFunction(name);
const color: Reader = (value, key) => (/^auto$/i.test(`${value}`) ? undefined : flag(value, key));

export const limits = record({ depth: number, items: number, string: number, line: number });

const READERS = {
  ...forEachKey(text),
  lineEnding: text,
  skipLineEnding: flag,
  consoleSeparator: text,
  levelEncoder: named,
  timeEncoder: objectOr(record({ layout: text }), named),
  durationEncoder: named,
  callerEncoder: named,
  nameEncoder: named,
  errorEncoder: named,
  limits,
  timeZone: name,
  format: name,
  color: objectOr(asGiven, color),
  columns: list(text),
};

/** Reads an `encoderConfig`. As in zap, a key with nothing after its colon omits its part. */
export function encoderSettings(keepsUnknown: boolean): Reader {
  return record(READERS, { keepsUnknown, nulls: forEachKey("") });
}
