// Members that write nothing. They take no share of the room, and are no reason to mark a cut.
import type { Fields } from "../../contracts.js";
import { type Helper, helperKind } from "../helper.js";
import type { ValueWriter } from "../value-writer.js";
import { Trail } from "./trail.js";
import type { Walk } from "./walk.js";

/** What such a member counts as, so that the work on them has a bound. */
export const LEFT_OUT_COST = 8;

const onward = (at: number): number => at + 1;

/** Returns a writer that tells only whether something was written. */
export function measuring(defers: NonNullable<ValueWriter["defers"]>): ValueWriter {
  return { slot: onward, string: onward, number: onward, literal: onward, close: onward, defers };
}

/** Whether a value is known to be left out without running any of the caller's code. */
export function isLeftOut({ writer }: Walk, value: unknown): boolean {
  const isDecided = helperKind(value) === "atLevel" && !writer.defers?.("atLevel");
  const shown = isDecided ? (value as Helper).resolve() : value;
  return shown === undefined || typeof shown === "function";
}

/** How many members need a share of the room. It runs no getter. */
export function countShares(walk: Walk, object: Fields): number {
  return Object.keys(object).filter((key) => {
    const { value, get } = Object.getOwnPropertyDescriptor(object, key) ?? {};
    return get !== undefined || !isLeftOut(walk, value);
  }).length;
}

/** Whether a member that a limit has no place for would have written nothing anyway. */
export function passesOver(walk: Walk, at: number, value: unknown): boolean {
  const { writer, room, limits } = walk;
  room.skip(LEFT_OUT_COST);
  const isObject = typeof value === "object";
  if (!isObject || !room.takes(at, "")) return isLeftOut(walk, value);
  // A `toLog` or a helper may yet give nothing. At the depth limit, a trial writes only a marker.
  const measure = measuring((kind) => writer.defers?.(kind) ?? false);
  const trial = walk.fork(measure, walk.rules, undefined);
  const isAbsent = trial.write(0, "", value, new Trail(undefined, limits.depth)) === 0;
  walk.unsettled += trial.unsettled;
  return isAbsent;
}
