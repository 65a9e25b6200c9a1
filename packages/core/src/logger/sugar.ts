import type { Fields } from "../contracts.js";
import { LEVEL_NAMES, Level, type LevelName } from "../levels/level.js";
import { isError, messageOf } from "../thrown.js";
import { NO_FIELDS } from "../values/fields.js";
import { put } from "../values/properties.js";
import { absorb, withStrays } from "./arguments.js";
import type { Emitter, EmitterSource } from "./emitter.js";
import { asText, format } from "./format.js";

type Result<Name> = Name extends "fatal" ? Promise<void> : undefined;

/** The sugar of a plain logger of type `Plain`. */
export type Sugar<Plain> = {
  readonly [Name in LevelName]: (...args: unknown[]) => Result<Name>;
} & {
  readonly [Name in LevelName as `${Name}f`]: (format: string, ...args: unknown[]) => Result<Name>;
} & {
  readonly [Name in LevelName as `${Name}w`]: (
    message: string,
    ...pairs: unknown[]
  ) => Result<Name>;
} & {
  /** Returns a child that adds these keys and values to each entry. */
  with(...pairs: unknown[]): Sugar<Plain>;
  /** Returns a child whose name is this one's, a dot and `name`. */
  named(name: string): Sugar<Plain>;
  /** Returns the plain logger, with the same name and context. */
  desugar(): Plain;
};

type Reader = (args: unknown[], emitter: Emitter) => [message: string, fields: Fields];

/** How each family of methods reads its arguments, by the suffix of its names. */
const READERS: Record<string, Reader> = {
  "": (args) => [args.map(asText).join(" "), errorFields(args)],
  f: (args) => [format(args[0], args.slice(1)), errorFields(args)],
  w: ([message, ...pairs], emitter) => [asText(message), readPairs(pairs, emitter)],
};

function errorFields(args: unknown[]): Fields {
  const error = args.find(isError);
  return error ? { error } : NO_FIELDS;
}

/** An Error or a fields object may stand between pairs. Anything else is reported, and kept. */
function readPairs(pairs: unknown[], emitter: Emitter): Fields {
  const fields = {};
  const strays: unknown[] = [];
  for (let at = 0; at < pairs.length; at++) {
    const key = pairs[at];
    const isKey = typeof key === "string" || typeof key === "symbol";
    if (isKey && at + 1 < pairs.length) {
      const value = pairs[++at];
      if (value !== undefined) put(fields, key, value);
    } else if (!absorb(fields, key))
      strays.push(...pairs.slice(at, isError(key) ? at + 1 : ++at + 1));
  }
  if (strays.length > 0) {
    emitter.report(new Error('a key has no value or is not a string; see the field "args"'));
  }
  return withStrays(fields, strays);
}

export function createSugar<Plain>(
  source: EmitterSource,
  toLogger: (source: EmitterSource) => Plain,
): Sugar<Plain> {
  const sugar: Record<string, unknown> = {
    with: (...pairs: unknown[]) =>
      createSugar(source.with(readPairs(pairs, source.current())), toLogger),
    named: (name: string) =>
      createSugar(
        source.derive((emitter) => emitter.named(messageOf(name))),
        toLogger,
      ),
    desugar: () => toLogger(source),
  };
  LEVEL_NAMES.forEach((name, index) => {
    const level = index + Level.Trace;
    for (const [suffix, read] of Object.entries(READERS)) {
      const method = (...args: unknown[]): unknown => {
        const emitter = source.current();
        if (level < Level.DPanic && !emitter.enabled(level)) return undefined;
        const [message, fields] = read(args, emitter);
        const result = emitter.offer(level, method, message, fields)?.(fields);
        return level === Level.Fatal ? Promise.resolve(result).then(() => {}) : undefined;
      };
      sugar[name + suffix] = method;
    }
  });
  return sugar as unknown as Sugar<Plain>;
}
