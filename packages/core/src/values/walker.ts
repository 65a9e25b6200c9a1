import type { Fields } from "../contracts.js";
import { simplifyBuiltin } from "./builtins.js";
import { isError, read, structureError, tagOf, threw, verboseError } from "./errors.js";
import { freeKey } from "./fields.js";
import { type Helper, type HelperKind, helperKind } from "./helper.js";
import { Room, TRUNCATED } from "./room.js";
import { type Limits, type ValueOptions, type ValueRules, valueRules } from "./rules.js";
import {
  callMethod,
  hasMethod,
  isBareArray,
  isBareDate,
  isBareObject,
  isFinal,
  nativeStandIn,
} from "./stand-in.js";
import { containerOf, includes, lengthOf, link, type Trail } from "./trail.js";
import { TreeBuilder } from "./tree-builder.js";
import type { Conversion, Slot, ValueWriter } from "./value-writer.js";

const TOO_DEEP = "[Truncated: too deep]";
// V8 knows this function in a for-in loop, and `Object.hasOwn` it does not.
const isOwn = Object.prototype.hasOwnProperty;

/**
 * The value rules. It walks any value, within the limits and without throwing, and tells a
 * `ValueWriter` what to write. `at` is that writer's position. One walker serves one walk at a time.
 */
export class ValueWalker {
  readonly #writer: ValueWriter;
  readonly #rules: ValueRules;
  readonly #limits: Limits;
  #room: Room;
  /** Whether values follow `JSON.stringify`, as they do inside `reflect`. */
  #native = false;

  /** Throws at a bad option. */
  constructor(writer: ValueWriter, options?: ValueOptions) {
    this.#writer = writer;
    this.#rules = valueRules(options);
    this.#limits = this.#rules.limits;
    this.#room = new Room(this.#limits);
  }

  /** Starts a walk that must be over by position `end`; the line limit by default. */
  start(end: number = this.#limits.line): void {
    this.#room.start(end);
  }

  /** Writes each field as a member at depth 0. Throws only if the call stack runs out. */
  fields(at: number, fields: Fields): number {
    return this.#members(at, fields, link(fields, 0));
  }

  /** Returns `text`, cut and marked if it is past the string limit or the room left. */
  fit(at: number, text: string): string {
    return this.#room.fit(at, text);
  }

  /** @internal Writes one value, whose own members count as depth 0, as fields do. */
  root(key: string, value: unknown): void {
    this.#write(0, key, value, link(undefined, -1));
  }

  #members(start: number, object: Fields, trail: Trail): number {
    const writer = this.#writer;
    const room = this.#room;
    const maxItems = this.#limits.items | 0;
    const { depth } = trail;
    let at = start | 0;
    let count = 0;
    try {
      // V8 turns for-in with this very check and read into direct loads, whatever the shape.
      for (const key in object) {
        if (!isOwn.call(object, key)) continue;
        if (count++ >= maxItems || !room.takes(at, key)) {
          if (count > maxItems) room.skip(Object.keys(object).length);
          return this.#cutShort(at, freeKey(object, TRUNCATED), "more keys", trail);
        }
        let value: unknown;
        try {
          value = object[key];
        } catch (thrown) {
          value = threw(thrown);
        }
        // The two commonest cases of `#write` are taken here, where V8 inlines the writer.
        if (typeof value === "string" || Number.isFinite(value)) {
          at = writer.slot(at, key, depth);
          if (typeof value === "string") at = writer.string(at, room.fit(at, value)) | 0;
          else at = writer.number(at, value as number) | 0;
        } else at = this.#write(at, key, value, trail) | 0;
      }
      return at;
    } catch (thrown) {
      // A nested object that cannot be listed is replaced whole, but the fields have no slot.
      if (trail.above !== undefined || thrown instanceof RangeError) throw thrown;
      return this.#write(at, "[Threw]", threw(thrown), trail);
    }
  }

  #items(start: number, array: unknown[], trail: Trail): number {
    const { length } = array;
    let at = start;
    for (let index = 0; index < length; index++) {
      if (index >= this.#limits.items || !this.#room.takes(at, "")) {
        return this.#cutShort(at, index, `${length - index} more items`, trail);
      }
      let item: unknown;
      try {
        item = array[index];
      } catch (thrown) {
        item = threw(thrown);
      }
      at = this.#write(at, index, item, trail);
    }
    return at;
  }

  #write(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const writer = this.#writer;
    if (typeof value === "string") {
      const start = writer.slot(at, slot, trail.depth);
      return writer.string(start, this.#room.fit(start, value));
    }
    if (typeof value === "number" && Number.isFinite(value)) {
      return writer.number(writer.slot(at, slot, trail.depth), value);
    }
    if (typeof value === "boolean" || value === null) {
      return writer.literal(writer.slot(at, slot, trail.depth), value);
    }
    if (typeof value !== "object") return this.#oddPrimitive(at, slot, value, trail);
    if (includes(trail, value)) return this.#marker(at, slot, "[Circular]", trail);
    try {
      const isArray = Array.isArray(value);
      if (isArray ? isBareArray(value) : isBareObject(value)) {
        return this.#container(at, slot, value, isArray, trail);
      }
      return this.#richObject(at, slot, value, link(value, trail.depth, trail));
    } catch (thrown) {
      return this.#write(at, slot, threw(thrown), trail);
    }
  }

  #container(at: number, slot: Slot, value: object, isArray: boolean, above: Trail): number {
    if (above.depth >= this.#limits.depth) return this.#marker(at, slot, TOO_DEEP, above);
    const writer = this.#writer;
    const trail = link(value, above.depth + 1, above);
    const start = writer.slot(at, slot, above.depth);
    writer.open?.(start, isArray);
    const end = isArray
      ? this.#items(start, value as unknown[], trail)
      : this.#members(start, value as Fields, trail);
    return writer.close(end, start, isArray);
  }

  /** Markers are exempt from the limits, so that they are never cut themselves. */
  #marker(at: number, slot: Slot, marker: string, trail: Trail): number {
    return this.#writer.string(this.#writer.slot(at, slot, trail.depth), marker);
  }

  #cutShort(at: number, slot: Slot, rest: string, trail: Trail): number {
    if (!this.#room.mayMark(at, trail.depth)) return at;
    return this.#marker(at, slot, `[Truncated: ${rest}]`, trail);
  }

  #oddPrimitive(at: number, slot: Slot, value: unknown, trail: Trail): number {
    if (typeof value === "bigint" || (typeof value === "number" && !this.#native)) {
      const text = value === Infinity ? "+Inf" : value === -Infinity ? "-Inf" : String(value);
      return this.#converted(at, this.#write(at, slot, text, trail), "primitive", value);
    }
    if (typeof value === "symbol" && !this.#native) {
      return this.#write(at, slot, String(value), trail);
    }
    if (typeof value === "number" || typeof slot === "number") {
      return this.#write(at, slot, null, trail);
    }
    this.#room.skip(1);
    return at;
  }

  #richObject(at: number, slot: Slot, value: object, trail: Trail): number {
    // Stand-ins add no depth, so a chain of them needs a bound of its own.
    if (lengthOf(trail) > this.#limits.depth * 5 + 8)
      return this.#marker(at, slot, TOO_DEEP, trail);
    if (this.#native) {
      return this.#final(at, slot, nativeStandIn(value, String(slot), this.#limits), trail);
    }
    if (isBareDate(value)) return this.#date(at, slot, value, trail);
    const kind = helperKind(value);
    if (kind) return this.#helper(at, slot, value as Helper, kind, trail);
    if (hasMethod(value, "toLog")) return this.#byMethod(at, slot, value, "toLog", trail);
    if (isError(value)) return this.#error(at, slot, value, trail);

    const tag = tagOf(value);
    if (tag === "Date") return this.#date(at, slot, value as Date, trail);
    const simple = tag === "Object" ? value : simplifyBuiltin(value, tag, this.#limits);
    if (simple !== value) return this.#final(at, slot, simple, trail);
    if (hasMethod(value, "toJSON")) return this.#byMethod(at, slot, value, "toJSON", trail);
    const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
    return this.#container(at, slot, value, isArray, trail);
  }

  /** Writes a stand-in that has no further say in how it is written. */
  #final(at: number, slot: Slot, value: unknown, trail: Trail): number {
    if (typeof value !== "object" || value === null) return this.#write(at, slot, value, trail);
    return this.#container(at, slot, value, Array.isArray(value), trail);
  }

  #byMethod(at: number, slot: Slot, value: object, name: "toLog" | "toJSON", trail: Trail): number {
    const result = callMethod(value, name);
    if (isFinal(value, name, result)) return this.#final(at, slot, result, trail);
    return this.#write(at, slot, result, trail);
  }

  #date(at: number, slot: Slot, date: Date, trail: Trail): number {
    const time = date.getTime();
    if (Number.isNaN(time)) return this.#write(at, slot, "Invalid Date", trail);
    const end = this.#write(at, slot, this.#rules.timeEncoder(time), trail);
    return this.#converted(at, end, "date", date);
  }

  #helper(at: number, slot: Slot, helper: Helper, kind: HelperKind, trail: Trail): number {
    if (kind === "reflect") return this.#reflect(at, slot, helper.value, trail);
    let standIn: unknown;
    if (kind === "duration") standIn = this.#rules.durationEncoder(helper.value as number);
    else if (this.#writer.defers?.(kind)) standIn = kind === "lazy" ? null : helper.value;
    else return this.#write(at, slot, helper.resolve(), trail);
    return this.#converted(at, this.#write(at, slot, standIn, trail), kind, helper);
  }

  /** The writer's serialiser only ever sees a bounded, detached copy with no getter or cycle. */
  #reflect(at: number, slot: Slot, value: unknown, trail: Trail): number {
    const holder: { ""?: unknown } = {};
    const copier = new ValueWalker(new TreeBuilder(holder), this.#rules);
    copier.#native = true;
    copier.#room = this.#room;
    copier.#write(at, "", value, link(undefined, trail.depth));
    this.#room.unmark();
    const plain = holder[""];
    const writer = this.#writer;
    if (plain !== undefined && writer.json) {
      const start = writer.slot(at, slot, trail.depth);
      const end = writer.json(start, plain, this.#room.left(start));
      if (end !== undefined) return end;
    }
    return this.#write(at, slot, plain, trail);
  }

  #error(at: number, slot: Slot, error: Error, trail: Trail): number {
    const encoder = this.#rules.errorEncoder;
    if (encoder === "message") return this.#write(at, slot, read(error, "message"), trail);
    if (encoder === "verbose") return this.#verboseError(at, slot, error, trail);
    if (encoder !== "structured") return this.#write(at, slot, encoder(error), trail);
    const end = this.#write(at, slot, structureError(error), trail);
    return this.#converted(at, end, "error", error);
  }

  /** zap spreads an error over sibling keys, and makes an object of one that has no key. */
  #verboseError(start: number, slot: Slot, error: Error, trail: Trail): number {
    const parts = Object.entries(verboseError(error, this.#limits.items));
    if (typeof slot === "number") {
      const record = Object.fromEntries(parts.map(([suffix, part]) => [`error${suffix}`, part]));
      return this.#write(start, slot, record, trail);
    }
    const siblings = containerOf(trail) ?? {};
    let at = start;
    for (const [suffix, part] of parts) {
      at = this.#write(at, suffix ? freeKey(siblings, slot + suffix) : slot, part, trail);
    }
    return at;
  }

  /** Says that what lies between `start` and `end`, if anything, stands for `source`. */
  #converted(start: number, end: number, kind: Conversion, source: unknown): number {
    if (end > start) this.#writer.converted?.(kind, source);
    return end;
  }
}
