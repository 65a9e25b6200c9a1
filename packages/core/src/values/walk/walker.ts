import type { Fields } from "../../contracts.js";
import { threw } from "../../thrown.js";
import { isLive } from "../helper.js";
import { CIRCULAR, MORE_KEYS, markerKey, moreItems, TOO_DEEP } from "../markers.js";
import { type Limits, type ValueOptions, type ValueRules, valueRules } from "../rules.js";
import { type Screen, screenText } from "../screen.js";
import { isBareArray, isBareObject } from "../stand-in.js";
import type { Slot, ValueWriter } from "../value-writer.js";
import { copyValue } from "./copies.js";
import { countShares, isLeftOut, LEFT_OUT_COST, passesOver } from "./left-out.js";
import { converted, writeLive, writePlaceholder, writeRichObject } from "./rich-values.js";
import { Room } from "./room.js";
import { Trail } from "./trail.js";
import { TreeBuilder } from "./tree-builder.js";
import type { Walk } from "./walk.js";

// V8 knows this function in a for-in loop, and `Object.hasOwn` it does not.
const isOwn = Object.prototype.hasOwnProperty;

/** The one walk: over primitives, plain objects and arrays. `at` is the writer's position. */
export class Walker implements Walk {
  readonly writer: ValueWriter;
  readonly copier: TreeBuilder | undefined;
  readonly rules: ValueRules;
  readonly limits: Limits;
  room: Room;
  screen: Screen | undefined;
  shares = false;
  native = false;
  unsettled = 0;
  count = 0;

  /** Throws at a bad option. */
  constructor(writer: ValueWriter, options: ValueOptions | undefined, screen?: Screen) {
    this.writer = writer;
    this.copier = writer instanceof TreeBuilder && writer.keeping ? writer : undefined;
    this.rules = valueRules(options);
    this.limits = this.rules.limits;
    this.native = this.rules.native;
    this.room = new Room(this.limits);
    this.screen = screen;
    this.start(this.limits.line, false);
  }

  start(end: number, shares: boolean): void {
    this.room.start(end);
    this.shares = shares;
    this.unsettled = 0;
  }

  fork(writer: ValueWriter, options: ValueOptions, screen: Screen | undefined): Walk {
    return new Walker(writer, options, screen);
  }

  members(start: number, object: Fields, trail: Trail, written: number): number {
    const { writer, room } = this;
    const maxItems = this.limits.items | 0;
    const isPlain = this.screen === undefined && this.shares === false;
    const { depth } = trail;
    let at = start | 0;
    let count = written | 0;
    try {
      let later = this.shares === true ? countShares(this, object) : 0;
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
          if (passesOver(this, at, value)) continue;
          return this.#cutMembers(at, object, trail, count >= maxItems);
        }
        const before = at;
        if (later > 0 && !isLeftOut(this, value)) later--;
        if (!isPlain) at = this.#member(at, key, value, trail, later) | 0;
        // The two commonest cases of `write` are taken here, where V8 inlines the writer.
        else if (typeof value === "string" || Number.isFinite(value)) {
          at = writer.slot(at, key, depth);
          if (typeof value === "string") at = writer.string(at, room.fit(at, value)) | 0;
          else at = writer.number(at, value as number) | 0;
        } else at = this.write(at, key, value, trail) | 0;
        if (at !== before) count++;
      }
      this.count = count;
      return at;
    } catch (thrown) {
      // A nested object that cannot be listed is replaced whole, but the fields have no slot.
      if (trail.above !== undefined || thrown instanceof RangeError) throw thrown;
      this.count = count;
      return this.write(at, "[Threw]", threw(thrown), trail);
    }
  }

  write(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const { writer } = this;
    if (typeof value === "string") {
      const { screen } = this;
      const text =
        screen === undefined ? value : screenText(screen, value, this.limits.string, slot, trail);
      const start = writer.slot(at, slot, trail.depth);
      return writer.string(start, this.room.fit(start, text));
    }
    if (typeof value === "number" && Number.isFinite(value)) {
      return writer.number(writer.slot(at, slot, trail.depth), value);
    }
    if (typeof value === "boolean" || value === null) {
      return writer.literal(writer.slot(at, slot, trail.depth), value);
    }
    if (typeof value !== "object") return this.#oddPrimitive(at, slot, value, trail);
    if (trail.includes(value)) return this.marker(at, slot, CIRCULAR, trail);
    try {
      const isArray = Array.isArray(value);
      if (isArray ? isBareArray(value) : isBareObject(value)) {
        return this.container(at, slot, value, isArray, trail);
      }
      return writeRichObject(this, at, slot, value, new Trail(value, trail.depth, trail));
    } catch (thrown) {
      return this.write(at, slot, threw(thrown), trail);
    }
  }

  container(at: number, slot: Slot, value: object, isArray: boolean, above: Trail): number {
    if (above.depth >= this.limits.depth) return this.marker(at, slot, TOO_DEEP, above);
    const { writer } = this;
    const trail = new Trail(value, above.depth + 1, above, slot);
    const start = writer.slot(at, slot, above.depth);
    writer.open?.(start, isArray);
    const end = isArray
      ? this.#items(start, value as unknown[], trail)
      : this.members(start, value as Fields, trail, 0);
    return writer.close(end, start, isArray);
  }

  hidden(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const { screen } = this;
    if (value === undefined || typeof value === "function")
      return this.write(at, slot, value, trail);
    const isObject = typeof value === "object" && value !== null;
    if (isObject && isLive(value) && !trail.includes(value)) {
      return writeLive(this, at, slot, value, new Trail(value, trail.depth, trail), true);
    }
    const copy = (): unknown =>
      isObject ? copyValue(this, { slot, value, trail, screen }) : value;
    return this.unscreened(at, slot, screen?.censor(copy, slot, trail), trail);
  }

  unscreened(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const { screen } = this;
    this.screen = undefined;
    try {
      return this.write(at, slot, value, trail);
    } finally {
      this.screen = screen;
    }
  }

  marker(at: number, slot: Slot, marker: string, trail: Trail): number {
    return this.writer.string(this.writer.slot(at, slot, trail.depth), marker);
  }

  #items(start: number, array: unknown[], trail: Trail): number {
    const { length } = array;
    const isPlain = this.screen === undefined && this.shares === false;
    let at = start;
    for (let index = 0; index < length; index++) {
      if (index >= this.limits.items || !this.room.takes(at, "")) {
        return this.#cutShort(at, index, moreItems(array, index), trail);
      }
      let item: unknown;
      try {
        item = array[index];
      } catch (thrown) {
        item = threw(thrown);
      }
      if (isPlain) at = this.write(at, index, item, trail);
      else at = this.#member(at, index, item, trail, index + 1 < length ? 1 : 0);
    }
    return at;
  }

  /** Writes a member within its share of the room, and as the screen judges it. */
  #member(at: number, slot: Slot, value: unknown, trail: Trail, later: number): number {
    if (this.shares === true && later > 0) return this.#inShare(at, slot, value, trail, later);
    const verdict = this.screen === undefined ? false : this.screen.judge(slot, trail);
    if (verdict === false) return this.write(at, slot, value, trail);
    if (verdict === true) return this.hidden(at, slot, value, trail);
    const key = trail.claim(verdict.key);
    return verdict.hides ? this.hidden(at, key, value, trail) : this.write(at, key, value, trail);
  }

  #inShare(at: number, slot: Slot, value: unknown, trail: Trail, later: number): number {
    return this.room.share(at, later, () => this.#member(at, slot, value, trail, 0));
  }

  #cutMembers(at: number, object: Fields, trail: Trail, isPastItems: boolean): number {
    if (isPastItems) this.room.skip(Object.keys(object).length);
    this.count = this.limits.items + 1;
    return this.#cutShort(at, markerKey(object), MORE_KEYS, trail);
  }

  #cutShort(at: number, slot: Slot, marker: string, trail: Trail): number {
    return this.room.mayMark(at, trail.depth) ? this.marker(at, slot, marker, trail) : at;
  }

  #oddPrimitive(at: number, slot: Slot, value: unknown, trail: Trail): number {
    if (typeof value === "bigint" && this.rules.native && this.writer.json) {
      const start = this.writer.slot(at, slot, trail.depth);
      const end = this.writer.json(start, value, this.room.left(start));
      if (end !== undefined) return end;
    }
    if (typeof value === "bigint" || (typeof value === "number" && !this.native)) {
      const text = value === Infinity ? "+Inf" : value === -Infinity ? "-Inf" : String(value);
      const end = this.unscreened(at, slot, text, trail);
      if (!this.native) this.copier?.restore(() => value);
      return converted(this, at, end, "primitive", value);
    }
    if (typeof value === "symbol" && !this.native)
      return this.write(at, slot, String(value), trail);
    if (typeof value === "number") return this.write(at, slot, null, trail);
    if (typeof slot === "number") return writePlaceholder(this, at, slot, trail);
    this.room.skip(LEFT_OUT_COST);
    return at;
  }
}
