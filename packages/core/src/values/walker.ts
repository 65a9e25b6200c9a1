import type { Fields, Layers } from "../contracts.js";
import { isError, tagOf, threw } from "../thrown.js";
import { errorMessage, structureError, verboseError } from "./errors.js";
import { freeKey, mergeFields } from "./fields.js";
import { Helper, type HelperKind, helperKind, isAbsent } from "./helper.js";
import { CIRCULAR, MORE_KEYS, markerKey, moreItems, TOO_DEEP } from "./markers.js";
import { read } from "./properties.js";
import { hiddenParts, reviveError, reviveInstance } from "./revive.js";
import { Room } from "./room.js";
import { copyRules, type Limits, type ValueOptions, type ValueRules, valueRules } from "./rules.js";
import { type Screen, screenText } from "./screen.js";
import { isBareArray, isBareDate, isBareObject, nativeStandIn, standInFor } from "./stand-in.js";
import { Trail } from "./trail.js";
import { type Keeping, TreeBuilder } from "./tree-builder.js";
import type { Conversion, Slot, ValueWriter } from "./value-writer.js";
import type { WalkableLayers, WalkableScope } from "./walkable.js";

// V8 knows this function in a for-in loop, and `Object.hasOwn` it does not.
const isOwn = Object.prototype.hasOwnProperty;
/** How many walkers' output one scope keeps: enough for the cores of a tee. */
const MAX_READY = 4;
/** What a member that is left out counts as, so that the work on such members has a bound. */
const ABSENT_COST = 8;

/**
 * The value rules. It walks any value, within the limits and without throwing, and tells a
 * `ValueWriter` what to write. `at` is that writer's position. One walker serves one walk at a time.
 */
export class ValueWalker {
  readonly #writer: ValueWriter;
  /** The writer again, if it makes a snapshot. */
  readonly #copier: TreeBuilder | undefined;
  readonly #rules: ValueRules;
  readonly #limits: Limits;
  #room: Room;
  #screen: Screen | undefined;
  /** Whether each member gets only a share of the room. */
  #shares = false;
  /** Whether values follow `JSON.stringify`, as they do inside `reflect`. */
  #native = false;
  /** How many values so far may be written otherwise in another line. */
  #unsettled = 0;
  /** How many members the latest object had; past the limit if it was cut. */
  #count = 0;

  /** Throws at a bad option. */
  constructor(writer: ValueWriter, options?: ValueOptions) {
    this.#writer = writer;
    this.#copier = writer instanceof TreeBuilder && writer.keeping ? writer : undefined;
    this.#rules = valueRules(options, !(writer instanceof TreeBuilder));
    this.#limits = this.#rules.limits;
    this.#room = new Room(this.#limits);
  }

  /** Whether this walk ran out of room. Walk again with `shares`, and the small values will fit. */
  get overflowed(): boolean {
    return this.#room.overflowed;
  }

  /** Whether what this walk wrote is whole, and would be the same in any line. */
  get isSettled(): boolean {
    return this.#unsettled === 0 && !this.#room.overflowed;
  }

  /**
   * Starts a walk that must be over by position `end`; the line limit by default. With `shares`, no
   * value may take the room of those after it.
   */
  start(end: number = this.#limits.line, shares = false): void {
    this.#room.start(end);
    this.#shares = shares;
    this.#unsettled = 0;
  }

  /** Writes each field as a member at depth 0. Throws only if the call stack runs out. */
  fields(at: number, fields: Fields): number {
    return this.#members(at, fields, new Trail(fields, 0), 0);
  }

  /** Writes what `fields` would for `layers.merged()`, with no merge and no copy. */
  layers(at: number, layers: Layers): number {
    const walkable = layers as unknown as WalkableLayers;
    this.#screen = walkable.screen;
    try {
      return this.#layers(at, walkable, 0, undefined, undefined);
    } finally {
      this.#screen = undefined;
    }
  }

  /** Returns `text`, cut and marked if it is past the string limit or the room left. */
  fit(at: number, text: string): string {
    return this.#room.fit(at, text);
  }

  /** Runs `write`, which starts at `at`, in a share of the room that leaves some for `later` parts. */
  share(at: number, later: number, write: () => number): number {
    return this.#room.share(at, later, write);
  }

  /** @internal Writes one value, whose own members count as depth 0, as fields do. */
  root(key: string, value: unknown): void {
    this.#write(0, key, value, new Trail(undefined, -1));
  }

  /** @internal Writes the members `read` from `fields` through a screen. */
  screened(fields: Fields, read: Fields, screen: Screen | undefined): void {
    this.#screen = screen;
    this.#members(0, read, new Trail(fields, 0, undefined, undefined, { layers: [read] }), 0);
  }

  #layers(
    start: number,
    layers: WalkableLayers,
    depth: number,
    above?: Trail,
    slot?: Slot,
  ): number {
    const { scope, fields } = layers;
    if (scope === undefined || this.#shares) {
      const all = scope === undefined ? fields : mergeFields(scope.fields, fields);
      return this.#members(start, all, new Trail(fields, depth, above, slot), 0);
    }
    const notes = this.#screen && { layers: [fields, scope.fields], wereRead: false };
    const at =
      this.#repeat(start, scope, depth) ??
      this.#scope(start, scope, new Trail(scope.fields, depth, above, slot, notes));
    if (this.#count > this.#limits.items) return at;
    return this.#members(at, fields, new Trail(fields, depth, above, slot, notes), this.#count);
  }

  #repeat(at: number, scope: WalkableScope, depth: number): number | undefined {
    for (const { walker, screen, output, length, count } of scope.ready) {
      if (walker !== this || screen !== this.#screen || length > this.#room.left(at)) continue;
      this.#count = count;
      return this.#writer.repeat?.(at, output, depth);
    }
    return undefined;
  }

  /** Writes a scope's members, and keeps the output of one that proves to be used again. */
  #scope(start: number, scope: WalkableScope, trail: Trail): number {
    const before = this.#unsettled;
    const end = this.#members(start, scope.fields, trail, 0);
    if (scope.walks === undefined || ++scope.walks < 2 || !this.#writer.keep) return end;
    if (this.#unsettled > before || this.overflowed || trail.notes?.wereRead) return end;
    const output = this.#writer.keep(start, end, trail.depth);
    const ready = {
      walker: this,
      screen: this.#screen,
      output,
      length: end - start,
      count: this.#count,
    };
    scope.ready = [ready, ...scope.ready.slice(0, MAX_READY - 1)];
    return end;
  }

  #members(start: number, object: Fields, trail: Trail, written: number): number {
    const writer = this.#writer;
    const room = this.#room;
    const maxItems = this.#limits.items | 0;
    const isPlain = this.#screen === undefined && !this.#shares;
    const { depth } = trail;
    let at = start | 0;
    let count = written | 0;
    try {
      let later = this.#shares ? Object.keys(object).length : 0;
      // V8 turns for-in with this very check and read into direct loads, whatever the shape.
      for (const key in object) {
        if (!isOwn.call(object, key)) continue;
        let value: unknown;
        try {
          value = object[key];
        } catch (thrown) {
          value = threw(thrown);
        }
        if (count >= maxItems || !room.takes(at, key)) {
          if (isAbsent(value) && room.takes(at, "")) {
            room.skip(ABSENT_COST);
            continue;
          }
          return this.#cutMembers(at, object, trail, count >= maxItems);
        }
        const before = at;
        if (!isPlain) at = this.#member(at, key, value, trail, --later) | 0;
        // The two commonest cases of `#write` are taken here, where V8 inlines the writer.
        else if (typeof value === "string" || Number.isFinite(value)) {
          at = writer.slot(at, key, depth);
          if (typeof value === "string") at = writer.string(at, room.fit(at, value)) | 0;
          else at = writer.number(at, value as number) | 0;
        } else at = this.#write(at, key, value, trail) | 0;
        if (at !== before) count++;
      }
      this.#count = count;
      return at;
    } catch (thrown) {
      // A nested object that cannot be listed is replaced whole, but the fields have no slot.
      if (trail.above !== undefined || thrown instanceof RangeError) throw thrown;
      this.#count = count;
      return this.#write(at, "[Threw]", threw(thrown), trail);
    }
  }

  #cutMembers(at: number, object: Fields, trail: Trail, isPastItems: boolean): number {
    if (isPastItems) this.#room.skip(Object.keys(object).length);
    this.#count = this.#limits.items + 1;
    return this.#cutShort(at, markerKey(object), MORE_KEYS, trail);
  }

  #items(start: number, array: unknown[], trail: Trail): number {
    const { length } = array;
    const isPlain = this.#screen === undefined && !this.#shares;
    let at = start;
    for (let index = 0; index < length; index++) {
      if (index >= this.#limits.items || !this.#room.takes(at, "")) {
        return this.#cutShort(at, index, moreItems(array, index), trail);
      }
      let item: unknown;
      try {
        item = array[index];
      } catch (thrown) {
        item = threw(thrown);
      }
      if (isPlain) at = this.#write(at, index, item, trail);
      else at = this.#member(at, index, item, trail, index + 1 < length ? 1 : 0);
    }
    return at;
  }

  /** Writes a member within its share of the room, and as the screen judges it. */
  #member(at: number, slot: Slot, value: unknown, trail: Trail, later: number): number {
    if (this.#shares && later > 0) return this.#inShare(at, slot, value, trail, later);
    const verdict = this.#screen === undefined ? false : this.#screen.judge(slot, trail);
    if (verdict === false) return this.#write(at, slot, value, trail);
    if (verdict === true) return this.#hidden(at, slot, value, trail);
    const key = trail.claim(verdict.key);
    return verdict.hides ? this.#hidden(at, key, value, trail) : this.#write(at, key, value, trail);
  }

  #inShare(at: number, slot: Slot, value: unknown, trail: Trail, later: number): number {
    return this.#room.share(at, later, () => this.#member(at, slot, value, trail, 0));
  }

  #write(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const writer = this.#writer;
    if (typeof value === "string") {
      const screen = this.#screen;
      const text = screen ? screenText(screen, value, this.#limits.string, slot, trail) : value;
      const start = writer.slot(at, slot, trail.depth);
      return writer.string(start, this.#room.fit(start, text));
    }
    if (typeof value === "number" && Number.isFinite(value)) {
      return writer.number(writer.slot(at, slot, trail.depth), value);
    }
    if (typeof value === "boolean" || value === null) {
      return writer.literal(writer.slot(at, slot, trail.depth), value);
    }
    if (typeof value !== "object") return this.#oddPrimitive(at, slot, value, trail);
    if (trail.includes(value)) return this.#marker(at, slot, CIRCULAR, trail);
    try {
      const isArray = Array.isArray(value);
      if (isArray ? isBareArray(value) : isBareObject(value)) {
        return this.#container(at, slot, value, isArray, trail);
      }
      return this.#richObject(at, slot, value, new Trail(value, trail.depth, trail));
    } catch (thrown) {
      return this.#write(at, slot, threw(thrown), trail);
    }
  }

  #container(at: number, slot: Slot, value: object, isArray: boolean, above: Trail): number {
    if (above.depth >= this.#limits.depth) return this.#marker(at, slot, TOO_DEEP, above);
    const writer = this.#writer;
    const trail = new Trail(value, above.depth + 1, above, slot);
    const start = writer.slot(at, slot, above.depth);
    writer.open?.(start, isArray);
    const end = isArray
      ? this.#items(start, value as unknown[], trail)
      : this.#members(start, value as Fields, trail, 0);
    return writer.close(end, start, isArray);
  }

  #namespace(at: number, slot: Slot, layers: WalkableLayers, above: Trail): number {
    if (above.depth >= this.#limits.depth) return this.#marker(at, slot, TOO_DEEP, above);
    const start = this.#writer.slot(at, slot, above.depth);
    this.#writer.open?.(start, false);
    const end = this.#layers(start, layers, above.depth + 1, above, slot);
    return this.#writer.close(end, start, false);
  }

  /** Markers are exempt from the limits, so that they are never cut themselves. */
  #marker(at: number, slot: Slot, marker: string, trail: Trail): number {
    return this.#writer.string(this.#writer.slot(at, slot, trail.depth), marker);
  }

  #cutShort(at: number, slot: Slot, marker: string, trail: Trail): number {
    return this.#room.mayMark(at, trail.depth) ? this.#marker(at, slot, marker, trail) : at;
  }

  #oddPrimitive(at: number, slot: Slot, value: unknown, trail: Trail): number {
    if (typeof value === "bigint" || (typeof value === "number" && !this.#native)) {
      const text = value === Infinity ? "+Inf" : value === -Infinity ? "-Inf" : String(value);
      return this.#converted(at, this.#unscreened(at, slot, text, trail), "primitive", value);
    }
    if (typeof value === "symbol" && !this.#native) {
      return this.#write(at, slot, String(value), trail);
    }
    if (typeof value === "number" || typeof slot === "number") {
      return this.#write(at, slot, null, trail);
    }
    this.#room.skip(ABSENT_COST);
    return at;
  }

  #richObject(at: number, slot: Slot, value: object, trail: Trail): number {
    // Stand-ins add no depth, so a chain of them needs a bound of its own.
    if (trail.length > this.#limits.depth * 5 + 8) return this.#marker(at, slot, TOO_DEEP, trail);
    if (this.#native) {
      const json = nativeStandIn(value, String(slot), this.#limits);
      if (typeof json !== "object" || json === null) return this.#write(at, slot, json, trail);
      return this.#container(at, slot, json, Array.isArray(json), trail);
    }
    if (isBareDate(value)) return this.#date(at, slot, value, trail);
    const kind = helperKind(value);
    if (kind) return this.#helper(at, slot, value as Helper, kind, trail);
    const standIn = standInFor(value, this.#limits);
    if (standIn !== value) return this.#write(at, slot, standIn, trail);
    if (isError(value)) return this.#error(at, slot, value, trail);
    if (tagOf(value) === "Date") return this.#date(at, slot, value as Date, trail);
    const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
    const end = this.#container(at, slot, value, isArray, trail);
    if (this.#copier && !isArray) this.#keepClass(this.#copier, slot, value, trail);
    return end;
  }

  #date(at: number, slot: Slot, date: Date, trail: Trail): number {
    const time = date.getTime();
    if (Number.isNaN(time)) return this.#write(at, slot, "Invalid Date", trail);
    const end = this.#unscreened(at, slot, this.#rules.timeEncoder(time), trail);
    this.#copier?.restore(() => new Date(time));
    return this.#converted(at, end, "date", date);
  }

  #helper(at: number, slot: Slot, helper: Helper, kind: HelperKind, trail: Trail): number {
    if (kind === "reflect") return this.#reflect(at, slot, helper.value, trail);
    if (kind === "namespace")
      return this.#namespace(at, slot, helper.value as WalkableLayers, trail);
    if (kind !== "duration") return this.#live(at, slot, helper, kind, trail, false);
    const end = this.#unscreened(
      at,
      slot,
      this.#rules.durationEncoder(helper.value as number),
      trail,
    );
    if (end > at)
      this.#copier?.restore((ms) => new Helper(kind, typeof ms === "number" ? ms : NaN));
    return this.#converted(at, end, kind, helper);
  }

  /** Writes a `lazy` or `atLevel` value, which a writer may leave undecided. */
  #live(
    at: number,
    slot: Slot,
    helper: Helper,
    kind: "lazy" | "atLevel",
    trail: Trail,
    isHidden: boolean,
  ): number {
    const write = (value: unknown): number =>
      isHidden ? this.#hidden(at, slot, value, trail) : this.#write(at, slot, value, trail);
    this.#unsettled++;
    if (!this.#writer.defers?.(kind)) return write(helper.resolve());
    const end = kind === "lazy" ? this.#write(at, slot, null, trail) : write(helper.value);
    if (end === at) return end;
    this.#copier?.restore((plain) => {
      if (kind === "atLevel") return new Helper(kind, plain, helper.level);
      return this.#lazyCopy(slot, helper, trail, isHidden);
    }, kind);
    return this.#converted(at, end, kind, helper);
  }

  /** The writer's serialiser only ever sees a bounded, detached copy with no getter or cycle. */
  #reflect(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const holder: Record<Slot, unknown> = Object.create(null);
    const native = new ValueWalker(new TreeBuilder(holder), this.#rules);
    native.#native = true;
    native.#room = this.#room;
    native.#shares = this.#shares;
    native.#screen = this.#screen;
    const key = this.#screen ? slot : "";
    native.#write(at, key, value, this.#screen ? trail : new Trail(undefined, trail.depth));
    this.#room.unmark();
    const plain = holder[key];
    const writer = this.#writer;
    if (plain !== undefined && writer.json) {
      const start = writer.slot(at, slot, trail.depth);
      const end = writer.json(start, plain, this.#room.left(start));
      if (end !== undefined) return end;
    }
    const end = this.#unscreened(at, slot, plain, trail);
    if (end > at) this.#copier?.restore((copy) => new Helper("reflect", copy));
    return end;
  }

  #error(at: number, slot: Slot, error: Error, trail: Trail): number {
    const encoder = this.#rules.errorEncoder;
    if (encoder === "structured") return this.#structuredError(at, slot, error, trail);
    // Another form may put a secret where no rule looks for it, so it is made of a screened copy.
    if (this.#screen)
      return this.#unscreened(at, slot, this.#copy(slot, error, trail.above as Trail), trail);
    if (encoder === "message") return this.#write(at, slot, errorMessage(error), trail);
    if (encoder === "verbose") return this.#verboseError(at, slot, error, trail);
    return this.#write(at, slot, encoder(error), trail);
  }

  #structuredError(at: number, slot: Slot, error: Error, trail: Trail): number {
    const record = structureError(error);
    if (!this.#copier)
      return this.#converted(at, this.#container(at, slot, record, false, trail), "error", error);
    const hidden = hiddenParts(error, record);
    const end = this.#container(at, slot, mergeFields(record, hidden), false, trail);
    // Past a limit, the copy is only a marker.
    this.#copier.restore((copy) =>
      typeof copy === "object" ? reviveError(error, copy as Fields, hidden) : copy,
    );
    return end;
  }

  /** zap spreads an error over sibling keys, and makes an object of one that has no key. */
  #verboseError(start: number, slot: Slot, error: Error, trail: Trail): number {
    const parts = Object.entries(verboseError(error, this.#limits.items));
    if (typeof slot === "number") {
      const record = Object.fromEntries(parts.map(([suffix, part]) => [`error${suffix}`, part]));
      return this.#write(start, slot, record, trail);
    }
    // A later field of the same key must replace all of these.
    this.#unsettled++;
    const siblings = trail.container.object ?? {};
    let at = start;
    for (const [suffix, part] of parts) {
      at = this.#write(at, suffix ? freeKey(siblings, slot + suffix) : slot, part, trail);
    }
    return at;
  }

  /** Writes the screen's stand-in for a value, where the value itself would have been written. */
  #hidden(at: number, slot: Slot, value: unknown, trail: Trail): number {
    if (value === undefined || typeof value === "function")
      return this.#write(at, slot, value, trail);
    const isObject = typeof value === "object" && value !== null;
    const kind = isObject ? helperKind(value) : undefined;
    if ((kind === "lazy" || kind === "atLevel") && !trail.includes(value as object)) {
      return this.#live(
        at,
        slot,
        value as Helper,
        kind,
        new Trail(value as object, trail.depth, trail),
        true,
      );
    }
    const copy = (): unknown => (isObject ? this.#copy(slot, value, trail) : value);
    return this.#unscreened(at, slot, this.#screen?.censor(copy, slot, trail), trail);
  }

  #unscreened(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const screen = this.#screen;
    if (screen === undefined) return this.#write(at, slot, value, trail);
    this.#screen = undefined;
    try {
      return this.#write(at, slot, value, trail);
    } finally {
      this.#screen = screen;
    }
  }

  /** Returns a snapshot of one value, screened as it would be at its place. */
  #copy(
    slot: Slot,
    value: unknown,
    trail: Trail,
    keeping: Keeping = {},
    screen = this.#screen,
    isHidden = false,
  ): unknown {
    const holder: Record<Slot, unknown> = Object.create(null);
    const builder = new TreeBuilder(holder, keeping);
    const walker = new ValueWalker(builder, copyRules(screen?.limits));
    walker.#screen = screen;
    walker.start();
    if (isHidden) walker.#hidden(0, slot, value, trail);
    else walker.#write(0, slot, value, trail);
    builder.finish();
    return Object.values(holder)[0];
  }

  /** A `lazy` value for a snapshot: its result gets what the rest of the snapshot got. */
  #lazyCopy(slot: Slot, helper: Helper, trail: Trail, isHidden: boolean): Helper {
    const screen = this.#screen;
    const { replace, replaceKey } = this.#copier?.keeping ?? {};
    if (!screen && !replace && !replaceKey) return helper;
    const place = trail.pathTo(slot);
    const keeping: Keeping = {
      callLazy: true,
      replace: replace && ((value, path) => replace(value, [...place, ...path.slice(1)])),
      replaceKey,
    };
    return new Helper("lazy", () =>
      this.#copy(slot, helper, trail.above as Trail, keeping, screen, isHidden),
    );
  }

  #keepClass(copier: TreeBuilder, slot: Slot, original: object, trail: Trail): void {
    // What calls its lazy values is kept for long, and must not hold on to the original.
    if (copier.keeping?.callLazy) return;
    const screen = this.#screen;
    const get = (key: string): unknown => {
      const value = read(original, key);
      if (!screen) return value;
      const place = new Trail(original, trail.depth + 1, trail, slot);
      return this.#copy(key, value, place, {}, screen, screen.judge(key, place) !== false);
    };
    copier.restore((copy) =>
      typeof copy === "object" && copy ? reviveInstance(original, copy, get) : copy,
    );
  }

  /** Says that what lies between `start` and `end`, if anything, stands for `source`. */
  #converted(start: number, end: number, kind: Conversion, source: unknown): number {
    if (end === start) return end;
    if (kind === "primitive") this.#copier?.restore(() => source);
    this.#writer.converted?.(kind, source);
    return end;
  }
}
