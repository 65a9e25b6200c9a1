import { createReporter } from "../call/faults.js";
import { MAX_NESTED_CALLS } from "../call/state.js";
import type { Fields } from "../contracts.js";
import { mergeFields } from "./fields.js";
import { CIRCULAR, TOO_DEEP } from "./markers.js";

type Method = "toLog" | "toJSON";

/** The objects whose method is running. One that logs its own object would otherwise never return. */
const speaking: object[] = [];

/** Returns what an object's method says that it is written as. */
export function ask(value: object, name: Method, key?: string): unknown {
  const isAskedAgain = speaking.includes(value);
  if (isAskedAgain || speaking.length >= MAX_NESTED_CALLS) {
    createReporter().report(new Error(`a ${name} that logs its own object would log without end`));
    return isAskedAgain ? CIRCULAR : TOO_DEEP;
  }
  speaking.push(value);
  try {
    return (value as Record<Method, (key?: string) => unknown>)[name](key);
  } finally {
    speaking.pop();
  }
}

/** Like `ask`, with an answer that can be asked in turn: not the object, or a spread of it. */
export function answerOf(value: object, name: Method): unknown {
  const result = ask(value, name);
  if (typeof result !== "object" || result === null) return result;
  const isCarried =
    Object.hasOwn(result, name) && (result as Fields)[name] === (value as Fields)[name];
  if (result !== value && !isCarried) return result;
  return Array.isArray(result) ? [...result] : mute(mergeFields(result as Fields));
}

/** Takes away a record's say in how it is written, and returns it. */
export function mute(record: Record<string, unknown>): Fields {
  if (typeof record.toLog === "function") delete record.toLog;
  if (typeof record.toJSON === "function") delete record.toJSON;
  return record;
}
