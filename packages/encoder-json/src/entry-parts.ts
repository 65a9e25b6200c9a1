import type { Entry } from "@teelog/core";
import { copyFragment, type Fragment, writeFragment } from "./bytes/fragment.js";
import { line, reserve } from "./bytes/line.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import type { LineWriter } from "./line-writer.js";

/** The level and time of the latest entry of one level. */
interface Stamp {
  readonly time: number;
  readonly bytes: Fragment;
}

/** Writes the members of a line that come from the entry itself. */
export interface Parts {
  /** Starts the line with what comes before the fields. */
  writeHead(writer: LineWriter, entry: Entry): number;
  hasTail(entry: Entry): boolean;
  writeTail(writer: LineWriter, at: number, entry: Entry): number;
}

/** zap's order: level, time, origin and message before the fields, and the stack after them. */
export class EntryParts implements Parts {
  readonly #config: ResolvedEncoderConfig;
  readonly #timeFirst: boolean;
  readonly #level: Fragment | undefined;
  readonly #time: Fragment | undefined;
  readonly #name: Fragment | undefined;
  readonly #caller: Fragment | undefined;
  readonly #function: Fragment | undefined;
  readonly #message: Fragment | undefined;
  readonly #stack: Fragment | undefined;
  readonly #stamps: (Stamp | undefined)[] = Array.from({ length: 8 });

  constructor(config: ResolvedEncoderConfig, timeFirst: boolean, writer: LineWriter) {
    const optionalKey = (name: string) => (name ? writer.partKey(name) : undefined);
    this.#config = config;
    this.#timeFirst = timeFirst;
    this.#level = optionalKey(config.levelKey);
    this.#time = optionalKey(config.timeKey);
    this.#name = optionalKey(config.nameKey);
    this.#caller = optionalKey(config.callerKey);
    this.#function = optionalKey(config.functionKey);
    this.#message = optionalKey(config.messageKey);
    this.#stack = optionalKey(config.stacktraceKey);
  }

  writeHead(writer: LineWriter, entry: Entry): number {
    const stamp = this.#stamps[entry.level + 2];
    // Under load many lines share a millisecond, and the last has left these bytes in place.
    const isInPlace = stamp !== undefined && stamp.time === entry.time && stamp.bytes === line.head;
    const at = isInPlace ? stamp.bytes.length : this.#writeStamp(writer, entry);
    if (entry.name === "" && entry.caller === undefined && this.#message !== undefined) {
      return writer.text(at, this.#message, entry.message);
    }
    return this.#writeOriginAndMessage(writer, at, entry);
  }

  hasTail({ stack }: Entry): boolean {
    return stack !== undefined && stack !== "";
  }

  writeTail(writer: LineWriter, at: number, { stack }: Entry): number {
    return writeMember(writer, at, this.#stack, stack);
  }

  #writeStamp(writer: LineWriter, { level, time }: Entry): number {
    const stamp = this.#stamps[level + 2];
    if (stamp !== undefined && stamp.time === time) {
      line.head = stamp.bytes;
      reserve(0, stamp.bytes.length);
      return writeFragment(0, stamp.bytes);
    }
    line.head = undefined;
    const timeValue = this.#time && this.#config.encodeTime(time);
    let at = 0;
    if (this.#timeFirst) at = writeMember(writer, at, this.#time, timeValue);
    at = writeMember(writer, at, this.#level, this.#config.encodeLevel(level));
    if (!this.#timeFirst) at = writeMember(writer, at, this.#time, timeValue);
    if (level + 2 in this.#stamps) {
      const bytes = copyFragment(0, at);
      this.#stamps[level + 2] = { time, bytes };
      line.head = bytes;
    }
    return at;
  }

  #writeOriginAndMessage(writer: LineWriter, start: number, entry: Entry): number {
    let at = start;
    if (!this.#timeFirst) at = this.#writeOrigin(writer, at, entry);
    at = writeMember(writer, at, this.#message, entry.message);
    return this.#timeFirst ? this.#writeOrigin(writer, at, entry) : at;
  }

  #writeOrigin(writer: LineWriter, start: number, { name, caller }: Entry): number {
    let at = start;
    if (name) at = writeMember(writer, at, this.#name, this.#config.encodeName(name));
    if (!caller) return at;
    at = writeMember(writer, at, this.#caller, this.#config.encodeCaller(caller));
    return writeMember(writer, at, this.#function, caller.function);
  }
}

function writeMember(
  writer: LineWriter,
  start: number,
  key: Fragment | undefined,
  value: unknown,
): number {
  if (key === undefined) return start;
  return typeof value === "string"
    ? writer.text(start, key, value)
    : writer.plain(start, key, value);
}
