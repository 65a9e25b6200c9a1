import type { Fields } from "../contracts.js";
import { simplifyBuiltin } from "./builtins.js";
import { isError, read, structureError, tagOf, threw, verboseError } from "./errors.js";
import { type Helper, type HelperKind, helperKind } from "./helper.js";
import { type Limits, type ValueOptions, type ValueRules, valueRules } from "./rules.js";
import {
  callMethod,
  hasMethod,
  isBareArray,
  isBareObject,
  isFinal,
  nativeStandIn,
} from "./stand-in.js";
import { fittingLength, MAX_ESCAPED_BYTES } from "./text.js";
import { TreeBuilder } from "./tree-builder.js";
import type { Conversion, ValueWriter } from "./value-writer.js";

/** Where a value goes: under a key of an object, or at an index of an array. */
type Slot = string | number;

const TRUNCATED = "[Truncated]";
/** Kept free at the end of a line for one long number and the markers. */
const HEADROOM = 512;
const hasOwn = Object.prototype.hasOwnProperty;

/** Returns `key`, lengthened until `object` has no such key. */
export function freeKey(object: object, key: string): string {
  return hasOwn.call(object, key) ? freeKey(object, `${key}_`) : key;
}

/**
 * The value rules. It walks any value, within the limits and without throwing, and tells a
 * `ValueWriter` what to write. One walker serves one walk at a time.
 */
export class ValueWalker {
  /** The limits in force. */
  readonly limits: Limits;
  readonly #rules: ValueRules;
  readonly #writer: ValueWriter;
  readonly #ancestors: object[] = [];
  /** Whether values follow `JSON.stringify`, as they do inside `reflect`. */
  #native = false;
  #depth = 0;
  /** The writer's size at which the line is full. */
  #end = 0;
  /** Work that wrote nothing, which the line limit would otherwise fail to bound. */
  #skipped = 0;
  #markedFull = false;
  /** The object being listed at each depth, kept only for the `verbose` error form. */
  readonly #parents: object[] | undefined;

  /** Throws at a bad option. */
  constructor(writer: ValueWriter, options?: ValueOptions) {
    this.#writer = writer;
    this.#rules = valueRules(options);
    this.limits = this.#rules.limits;
    this.#parents = this.#rules.errorEncoder === "verbose" ? [] : undefined;
  }

  /** Starts a walk that may grow the writer's size by `room` bytes; a whole line by default. */
  start(room: number = this.limits.line): void {
    this.#end = this.#writer.size() + room - HEADROOM - this.limits.depth;
    this.#skipped = 0;
    this.#markedFull = false;
  }

  /** Writes each field as a member at depth 0. Throws only if the call stack runs out. */
  fields(fields: Fields): void {
    this.#ancestors.push(fields);
    try {
      this.#members(fields);
    } catch (thrown) {
      if (thrown instanceof RangeError) throw thrown;
      this.#write("[Threw]", threw(thrown));
    }
    this.#ancestors.pop();
  }

  /** @internal Writes one value, whose own members count as depth 0, as fields do. */
  root(key: string, value: unknown): void {
    this.#depth = -1;
    this.#write(key, value);
    this.#depth = 0;
  }

  /** Returns `text`, cut and marked if it is past the string limit or the room left. */
  fit(text: string): string {
    const room = this.#end - this.#writer.size();
    const worstCase = text.length * MAX_ESCAPED_BYTES;
    if (worstCase <= room && worstCase <= this.limits.string) return text;
    const length = fittingLength(text, this.limits.string, room);
    return length === text.length ? text : text.slice(0, length) + TRUNCATED;
  }

  #write(slot: Slot, value: unknown): void {
    if (typeof value === "string") {
      this.#begin(slot);
      this.#writer.string(this.fit(value));
    } else if (typeof value === "number" && Number.isFinite(value)) {
      this.#begin(slot);
      this.#writer.number(value);
    } else if (typeof value === "boolean" || value === null) {
      this.#begin(slot);
      this.#writer.literal(value);
    } else if (typeof value === "object") {
      this.#object(slot, value);
    } else {
      this.#oddPrimitive(slot, value);
    }
  }

  #begin(slot: Slot): void {
    if (typeof slot === "string") this.#writer.key(slot, this.#depth);
    else this.#writer.item();
  }

  /** Markers are exempt from the limits, so that they are never cut themselves. */
  #marker(slot: Slot, marker: string): void {
    this.#begin(slot);
    this.#writer.string(marker);
  }

  #oddPrimitive(slot: Slot, value: unknown): void {
    if (typeof value === "bigint") this.#convert(slot, value, String(value), "primitive");
    else if (typeof value === "number") {
      const name = value > 0 ? "+Inf" : value < 0 ? "-Inf" : "NaN";
      if (this.#native) this.#write(slot, null);
      else this.#convert(slot, value, name, "primitive");
    } else if (typeof value === "symbol" && !this.#native) this.#write(slot, String(value));
    else if (typeof slot === "number") this.#write(slot, null);
    else this.#skipped++;
  }

  #object(slot: Slot, value: object): void {
    const ancestors = this.#ancestors;
    const height = ancestors.length;
    for (let at = 0; at < height; at++) {
      if (ancestors[at] === value) {
        this.#marker(slot, "[Circular]");
        return;
      }
    }
    ancestors.push(value);
    const before = this.#writer.size();
    try {
      if (Array.isArray(value) ? isBareArray(value) : isBareObject(value)) {
        this.#container(slot, value, Array.isArray(value));
      } else if (height > this.limits.depth * 4 + 8) {
        // Stand-ins add no depth, so a chain of them needs a bound of its own.
        this.#marker(slot, "[Truncated: too deep]");
      } else if (this.#native) this.#nativeObject(slot, value);
      else this.#richObject(slot, value);
    } catch (thrown) {
      // Only an exhausted stack throws in mid-member, and only the container can take that back.
      if (this.#writer.size() !== before) throw thrown;
      this.#write(slot, threw(thrown));
    } finally {
      ancestors.pop();
    }
  }

  #richObject(slot: Slot, value: object): void {
    const kind = helperKind(value);
    if (kind) this.#helper(slot, value as Helper, kind);
    else if (hasMethod(value, "toLog")) this.#byMethod(slot, value, "toLog");
    else if (isError(value)) this.#error(slot, value);
    else this.#byType(slot, value, tagOf(value));
  }

  #byType(slot: Slot, value: object, tag: string): void {
    if (tag === "Date") {
      const time = (value as Date).getTime();
      if (Number.isNaN(time)) this.#write(slot, "Invalid Date");
      else this.#convert(slot, value, this.#rules.timeEncoder(time), "date");
      return;
    }
    const simple = tag === "Object" ? value : simplifyBuiltin(value, tag, this.limits);
    if (typeof simple !== "object") this.#write(slot, simple);
    else if (simple !== value) this.#container(slot, simple as object, Array.isArray(simple));
    else if (hasMethod(value, "toJSON")) this.#byMethod(slot, value, "toJSON");
    else this.#container(slot, value, Array.isArray(value) || ArrayBuffer.isView(value));
  }

  #byMethod(slot: Slot, value: object, name: "toLog" | "toJSON"): void {
    const result = callMethod(value, name);
    if (isFinal(value, name, result)) this.#container(slot, result, Array.isArray(result));
    else this.#write(slot, result);
  }

  #nativeObject(slot: Slot, value: object): void {
    const result = nativeStandIn(value, String(slot), this.limits);
    if (typeof result !== "object" || result === null) this.#write(slot, result);
    else this.#container(slot, result, Array.isArray(result));
  }

  #helper(slot: Slot, helper: Helper, kind: HelperKind): void {
    if (kind === "duration") {
      this.#convert(slot, helper, this.#rules.durationEncoder(helper.value as number), kind);
    } else if (kind === "reflect") this.#reflect(slot, helper.value);
    else if (!this.#writer.defers?.(kind)) this.#write(slot, helper.resolve());
    else this.#convert(slot, helper, kind === "lazy" ? null : helper.value, kind);
  }

  /** The writer's serialiser only ever sees a bounded, detached copy with no getter or cycle. */
  #reflect(slot: Slot, value: unknown): void {
    const room = this.#end - this.#writer.size();
    const holder: { ""?: unknown } = {};
    const copier = new ValueWalker(new TreeBuilder(holder), this.#rules);
    copier.#native = true;
    copier.#depth = this.#depth;
    copier.#end = room;
    copier.#skipped = this.#skipped;
    copier.#write("", value);
    this.#skipped = copier.#skipped;
    const plain = holder[""];
    const begin = (): void => this.#begin(slot);
    if (plain === undefined || !this.#writer.json?.(plain, room, begin)) this.#write(slot, plain);
  }

  #error(slot: Slot, error: Error): void {
    const encoder = this.#rules.errorEncoder;
    if (encoder === "structured") this.#convert(slot, error, structureError(error), "error");
    else if (encoder === "message") this.#write(slot, read(error, "message"));
    else if (encoder !== "verbose") this.#write(slot, encoder(error));
    else this.#verboseError(slot, verboseError(error, this.limits.items));
  }

  /** zap spreads an error over sibling keys, and makes an object of one that has no key. */
  #verboseError(slot: Slot, parts: Fields): void {
    const entries = Object.entries(parts);
    if (typeof slot === "number") {
      this.#write(slot, Object.fromEntries(entries.map(([end, part]) => [`error${end}`, part])));
      return;
    }
    const siblings = this.#parents?.[this.#depth] ?? {};
    for (const [suffix, part] of entries) {
      this.#write(suffix ? freeKey(siblings, slot + suffix) : slot, part);
    }
  }

  #convert(slot: Slot, source: unknown, standIn: unknown, kind: Conversion): void {
    const writer = this.#writer;
    const before = writer.size();
    this.#write(slot, standIn);
    if (writer.converted && writer.size() > before) writer.converted(kind, source);
  }

  #container(slot: Slot, value: object, isArray: boolean): void {
    const depth = this.#depth;
    if (depth >= this.limits.depth) {
      this.#marker(slot, "[Truncated: too deep]");
      return;
    }
    const writer = this.#writer;
    this.#begin(slot);
    const mark = writer.open(isArray);
    this.#depth = depth + 1;
    try {
      if (isArray) this.#items(value as unknown[]);
      else this.#members(value as Fields);
      writer.close(mark, isArray);
    } catch (thrown) {
      writer.discard(mark);
      writer.string(this.fit(threw(thrown)));
    } finally {
      this.#depth = depth;
    }
  }

  #items(array: unknown[]): void {
    const length = array.length;
    for (let index = 0; index < length; index++) {
      if (index >= this.limits.items || !this.#hasRoom("")) {
        if (this.#mayMark()) this.#marker(index, `[Truncated: ${length - index} more items]`);
        return;
      }
      let item: unknown;
      try {
        item = array[index];
      } catch (thrown) {
        item = threw(thrown);
      }
      this.#write(index, item);
    }
  }

  #members(object: Fields): void {
    if (this.#parents) this.#parents[this.#depth] = object;
    let count = 0;
    // V8 turns for-in with this very check and read into direct loads, whatever the shape.
    for (const key in object) {
      if (!hasOwn.call(object, key)) continue;
      if (count++ >= this.limits.items || !this.#hasRoom(key)) {
        if (this.#mayMark()) this.#marker(freeKey(object, TRUNCATED), "[Truncated: more keys]");
        if (count > this.limits.items) this.#skipped += Object.keys(object).length;
        return;
      }
      let value: unknown;
      try {
        value = object[key];
      } catch (thrown) {
        value = threw(thrown);
      }
      this.#write(key, value);
    }
  }

  /** A key is never cut, since two cut keys could be equal: it fits whole or ends its object. */
  #hasRoom(key: string): boolean {
    const room = this.#end - this.#writer.size() - (this.#skipped >> 1);
    if (key.length * MAX_ESCAPED_BYTES < room) return true;
    return room > 0 && fittingLength(key, room, room) === key.length;
  }

  /** A full line is marked where it filled and among the fields, not at every level between. */
  #mayMark(): boolean {
    if (this.#hasRoom("")) return true;
    const first = !this.#markedFull;
    this.#markedFull = true;
    return first || this.#depth === 0;
  }
}
