// How the walk writes a scope beneath a call's fields: once by its members, and then as ready output.
import { mergeFields } from "../fields.js";
import { TOO_DEEP } from "../markers.js";
import type { Slot } from "../value-writer.js";
import { Trail } from "./trail.js";
import type { Walk } from "./walk.js";
import type { WalkableLayers, WalkableScope } from "./walkable.js";

/** How many walks' output one scope keeps: enough for the cores of a tee. */
const MAX_READY = 4;

/** Writes the members of `layers` into the object that is open: the line, or a namespace at `slot`. */
export function writeMembersOf(
  walk: Walk,
  start: number,
  layers: WalkableLayers,
  above?: Trail,
  slot?: Slot,
): number {
  const { scope, fields } = layers;
  const depth = above === undefined ? 0 : above.depth + 1;
  if (scope === undefined || walk.shares) {
    const all = scope === undefined ? fields : mergeFields(scope.fields, fields);
    return walk.members(start, all, new Trail(fields, depth, above, slot), 0);
  }
  const looksAtSiblings = walk.screen !== undefined || walk.rules.errorEncoder === "verbose";
  const notes = looksAtSiblings ? { layers: [fields, scope.fields], wereRead: false } : undefined;
  const at =
    repeat(walk, start, scope, depth) ??
    writeScope(walk, start, scope, new Trail(scope.fields, depth, above, slot, notes));
  if (walk.count > walk.limits.items) return at;
  return walk.members(at, fields, new Trail(fields, depth, above, slot, notes), walk.count);
}

export function writeNamespace(
  walk: Walk,
  at: number,
  slot: Slot,
  layers: WalkableLayers,
  above: Trail,
): number {
  if (above.depth >= walk.limits.depth) return walk.marker(at, slot, TOO_DEEP, above);
  const { writer } = walk;
  const start = writer.slot(at, slot, above.depth);
  writer.open?.(start, false);
  return writer.close(writeMembersOf(walk, start, layers, above, slot), start, false);
}

function repeat(walk: Walk, at: number, scope: WalkableScope, depth: number): number | undefined {
  for (const { walker, screen, output, length, count } of scope.ready) {
    if (walker !== walk || screen !== walk.screen || length > walk.room.left(at)) continue;
    walk.count = count;
    return walk.writer.repeat?.(at, output, depth);
  }
  return undefined;
}

/** Keeps the output of a scope that proves to be used again, unless another line could differ. */
function writeScope(walk: Walk, start: number, scope: WalkableScope, trail: Trail): number {
  const { writer, screen, unsettled } = walk;
  const end = walk.members(start, scope.fields, trail, 0);
  if (scope.walks === undefined || ++scope.walks < 2 || !writer.keep) return end;
  if (walk.unsettled > unsettled || walk.room.overflowed || trail.notes?.wereRead) return end;
  const output = writer.keep(start, end, trail.depth);
  const ready = { walker: walk, screen, output, length: end - start, count: walk.count };
  scope.ready = [ready, ...scope.ready.slice(0, MAX_READY - 1)];
  return end;
}
