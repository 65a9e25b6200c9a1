// What the walk does beyond the usual when its writer makes a snapshot.
import type { Fields } from "../../contracts.js";
import { structureError } from "../errors.js";
import { mergeFields } from "../fields.js";
import { Helper, helperKind, orElse } from "../helper.js";
import { read } from "../properties.js";
import { copyRules } from "../rules.js";
import type { Screen } from "../screen.js";
import type { Slot } from "../value-writer.js";
import { hiddenParts, reviveError, reviveInstance } from "./revive.js";
import { Trail } from "./trail.js";
import { type Keeping, TreeBuilder } from "./tree-builder.js";
import type { Walk } from "./walk.js";

/** A value at its place. */
interface Original {
  readonly slot: Slot;
  readonly value: unknown;
  readonly trail: Trail;
  readonly screen: Screen | undefined;
  readonly isHidden?: boolean;
  /** Whether it stands inside `reflect`. */
  readonly native?: boolean;
}

/** Returns a snapshot of one value, screened as it would be at its place. */
export function copyValue(walk: Walk, original: Original, keeping: Keeping = {}): unknown {
  const { slot, value, trail, screen, isHidden, native = false } = original;
  const holder: Record<Slot, unknown> = Object.create(null);
  const builder = new TreeBuilder(holder, keeping);
  const copier = walk.fork(builder, copyRules(screen?.limits), screen);
  copier.native = native;
  if (isHidden) copier.hidden(0, slot, value, trail);
  else copier.write(0, slot, value, trail);
  builder.finish();
  return Object.values(holder)[0];
}

/**
 * Returns a live value like `helper`, whose parts get what the rest of the snapshot got. `plain` is
 * the copy of an `atLevel` value.
 */
export function copyLive(
  walk: Walk,
  slot: Slot,
  helper: Helper,
  plain: unknown,
  trail: Trail,
  isHidden: boolean,
): unknown {
  const { screen, native, copier } = walk;
  const keeping = copier?.keeping ?? {};
  const { replace, replaceKey, pinLazy } = keeping;
  const here = { slot, trail: trail.above as Trail, screen, isHidden, native };
  if (helperKind(helper) === "atLevel") {
    const { level, otherwise } = helper;
    if (otherwise === undefined) return new Helper("atLevel", plain, level);
    return orElse(
      plain,
      copyValue(walk, { ...here, value: otherwise }, rooted(keeping, slot, trail)),
    );
  }
  if (!screen && !native && !replace && !replaceKey && !pinLazy) return helper;
  const calling = rooted({ callLazy: true, replace, replaceKey }, slot, trail);
  const copy = (): unknown => copyValue(walk, { ...here, value: helper }, calling);
  return new Helper("lazy", pinLazy ? constant(copy()) : copy);
}

/** Returns `keeping` for a value that is copied apart, whose paths must still start at the fields. */
function rooted(keeping: Keeping, slot: Slot, trail: Trail): Keeping {
  const { replace } = keeping;
  const place = trail.pathTo(slot);
  return {
    ...keeping,
    replace: replace && ((copy, path) => replace(copy, [...place, ...path.slice(1)])),
  };
}

/** A closure made in `copyLive` would keep the original alive. */
function constant(value: unknown): () => unknown {
  return () => value;
}

/** Copies an error with what no line shows of it, since a filter or an `errorEncoder` may look. */
export function copyError(walk: Walk, at: number, slot: Slot, error: Error, trail: Trail): number {
  const record = structureError(error);
  const hidden = hiddenParts(error, record);
  const end = walk.container(at, slot, mergeFields(record, hidden), false, trail);
  // Past a limit, the copy is only a marker.
  walk.copier?.restore((copy) =>
    typeof copy === "object" ? reviveError(error, copy as Fields, hidden) : copy,
  );
  return end;
}

/** Gives the copy that has just been made the class of `original`. */
export function keepClass(walk: Walk, slot: Slot, original: object, trail: Trail): void {
  const { screen, copier } = walk;
  // What calls its lazy values is kept for long, and must not hold on to the original.
  if (copier?.keeping?.callLazy || copier?.keeping?.pinLazy) return;
  const get = (key: string): unknown => {
    const value = read(original, key);
    if (!screen) return value;
    const place = new Trail(original, trail.depth + 1, trail, slot);
    const isHidden = screen.judge(key, place) !== false;
    return copyValue(walk, { slot: key, value, trail: place, screen, isHidden });
  };
  copier?.restore((copy) =>
    typeof copy === "object" && copy ? reviveInstance(original, copy, get) : copy,
  );
}
