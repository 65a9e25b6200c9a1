// How the walk writes an object that is not a literal: dates, helpers, errors and class instances.
import { isError, tagOf } from "../../thrown.js";
import { errorMessage, structureError, verboseError } from "../errors.js";
import { freeKey } from "../fields.js";
import { decisions, Helper, type HelperKind, helperKind, isLive, KIND } from "../helper.js";
import { TOO_DEEP } from "../markers.js";
import { isBareDate, nativeStandIn, standInFor } from "../stand-in.js";
import type { Conversion, Slot } from "../value-writer.js";
import { copyError, copyLive, copyValue, keepClass } from "./copies.js";
import { writeNamespace } from "./scopes.js";
import { Trail } from "./trail.js";
import { TreeBuilder } from "./tree-builder.js";
import type { Walk } from "./walk.js";
import type { WalkableLayers } from "./walkable.js";

/** `trail` has the value already. */
export function writeRichObject(
  walk: Walk,
  at: number,
  slot: Slot,
  value: object,
  trail: Trail,
): number {
  const { limits } = walk;
  // Stand-ins add no depth, so a chain of them needs a bound of its own.
  if (trail.length > limits.depth * 5 + 8) return walk.marker(at, slot, TOO_DEEP, trail);
  if (walk.native && !(walk.rules.native ? helperKind(value) : isLive(value))) {
    const json = nativeStandIn(value, String(slot), limits);
    if (typeof json !== "object" || json === null) return walk.write(at, slot, json, trail);
    return walk.container(at, slot, json, Array.isArray(json), trail);
  }
  if (isBareDate(value)) return writeDate(walk, at, slot, value, trail);
  const kind = helperKind(value);
  if (kind) return writeHelper(walk, at, slot, value as Helper, kind, trail);
  const standIn = standInFor(value, limits);
  if (standIn !== value) return walk.write(at, slot, standIn, trail);
  if (isError(value)) return writeError(walk, at, slot, value, trail);
  if (tagOf(value) === "Date") return writeDate(walk, at, slot, value as Date, trail);
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  const end = walk.container(at, slot, value, isArray, trail);
  if (walk.copier && !isArray) keepClass(walk, slot, value, trail);
  return end;
}

function writeDate(walk: Walk, at: number, slot: Slot, date: Date, trail: Trail): number {
  const time = date.getTime();
  const plain = Number.isNaN(time) ? "Invalid Date" : walk.rules.timeEncoder(time);
  const end = walk.unscreened(at, slot, plain, trail);
  walk.copier?.restore(() => new Date(time));
  return Number.isNaN(time) ? end : converted(walk, at, end, "date", date);
}

function writeHelper(
  walk: Walk,
  at: number,
  slot: Slot,
  helper: Helper,
  kind: HelperKind,
  trail: Trail,
): number {
  const { value } = helper;
  if (kind === "reflect") return writeReflected(walk, at, slot, value, trail);
  if (kind === "namespace") return writeNamespace(walk, at, slot, value as WalkableLayers, trail);
  if (kind !== "duration") return writeLive(walk, at, slot, helper, trail, false);
  const end = walk.unscreened(at, slot, walk.rules.durationEncoder(value as number), trail);
  if (end > at)
    walk.copier?.restore((ms) => new Helper(kind, typeof ms === "number" ? ms : Number.NaN));
  return converted(walk, at, end, kind, helper);
}

/** Writes a `lazy` or `atLevel` value, which a writer may leave undecided. */
export function writeLive(
  walk: Walk,
  at: number,
  slot: Slot,
  helper: Helper,
  trail: Trail,
  isHidden: boolean,
): number {
  const kind = helper[KIND] as "lazy" | "atLevel";
  const write = (value: unknown): number =>
    isHidden ? walk.hidden(at, slot, value, trail) : walk.write(at, slot, value, trail);
  walk.unsettled++;
  if (!walk.writer.defers?.(kind)) {
    const end = write(helper.resolve());
    return end === at && helper.otherwise !== undefined ? write(helper.otherwise) : end;
  }
  let end = kind === "lazy" ? walk.write(at, slot, null, trail) : write(helper.value);
  // A helper keeps its place even if it has no value.
  if (end === at) end = writePlaceholder(walk, at, slot, trail);
  walk.copier?.restore((plain) => copyLive(walk, slot, helper, plain, trail, isHidden), kind);
  return converted(walk, at, end, kind, helper);
}

/** Writes null, for which a snapshot has undefined. */
export function writePlaceholder(walk: Walk, at: number, slot: Slot, trail: Trail): number {
  const end = walk.write(at, slot, null, trail);
  walk.copier?.restoreNothing();
  return end;
}

/** The writer's serialiser only ever sees a bounded, detached copy with no getter or cycle. */
function writeReflected(walk: Walk, at: number, slot: Slot, value: unknown, trail: Trail): number {
  const { writer, room, screen } = walk;
  const holder: Record<Slot, unknown> = Object.create(null);
  // What the writer leaves undecided stays a helper in the copy.
  const keeping = writer.defers?.("atLevel") ? { callLazy: !writer.defers("lazy") } : undefined;
  const builder = new TreeBuilder(holder, keeping);
  const native = walk.fork(builder, walk.rules, screen);
  Object.assign(native, { native: true, room, shares: walk.shares });
  // Only a screen needs to know where the value stands.
  const key = screen ? slot : "";
  native.write(at, key, value, screen ? trail : new Trail(undefined, trail.depth));
  builder.finish();
  room.unmark();
  walk.unsettled += native.unsettled;
  const plain = holder[key];
  if (plain !== undefined && writer.json && !(keeping && native.unsettled > 0)) {
    const start = writer.slot(at, slot, trail.depth);
    const end = writer.json(start, plain, room.left(start));
    if (end !== undefined) return end;
  }
  const end = walk.unscreened(at, slot, plain, trail);
  if (end > at) walk.copier?.restore((copy) => new Helper("reflect", copy));
  return end;
}

function writeError(walk: Walk, at: number, slot: Slot, error: Error, trail: Trail): number {
  const { screen } = walk;
  const encoder = walk.rules.errorEncoder;
  if (walk.copier) return copyError(walk, at, slot, error, trail);
  if (encoder === "structured") {
    const end = walk.container(at, slot, structureError(error), false, trail);
    return converted(walk, at, end, "error", error);
  }
  // Another form may put a secret where no rule looks for it, so it is made of a screened copy.
  if (screen) {
    const copy = copyValue(walk, { slot, value: error, trail: trail.above as Trail, screen });
    return walk.unscreened(at, slot, copy, trail);
  }
  if (encoder === "verbose") return writeVerboseError(walk, at, slot, error, trail);
  const decided = decisions.count;
  const form = encoder === "message" ? errorMessage(error) : encoder(error);
  if (decisions.count !== decided) walk.unsettled++;
  return walk.write(at, slot, form, trail);
}

/** zap spreads an error over sibling keys, and makes an object of one that has no key. */
function writeVerboseError(
  walk: Walk,
  start: number,
  slot: Slot,
  error: Error,
  trail: Trail,
): number {
  const parts = Object.entries(verboseError(error, walk.limits.items));
  if (typeof slot === "number") {
    const record = Object.fromEntries(parts.map(([suffix, part]) => [`error${suffix}`, part]));
    return walk.write(start, slot, record, trail);
  }
  // A later field of the same key must replace all of these.
  walk.unsettled++;
  const { object = {}, notes } = trail.container;
  const siblings = notes?.layers ?? [object];
  let at = start;
  for (const [suffix, part] of parts) {
    at = walk.write(at, suffix ? freeKey(slot + suffix, ...siblings) : slot, part, trail);
  }
  return at;
}

/** Says that what lies between `start` and `end`, if anything, stands for `source`. */
export function converted(
  walk: Walk,
  start: number,
  end: number,
  kind: Conversion,
  source: unknown,
): number {
  if (end > start) walk.writer.converted?.(kind, source);
  return end;
}
