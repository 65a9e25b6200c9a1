import { type Entry, escapeControls } from "@teelog/core";
import { Fragment } from "./bytes/fragment.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
import type { JsonWriter } from "./json-writer.js";
import { encodeKey } from "./keys.js";

/** The level and time of the latest entry of one level. */
interface Stamp {
  readonly time: number;
  readonly bytes: Fragment;
}

const optionalKey = (key: string): Fragment | undefined => (key ? encodeKey(key) : undefined);

/** Writes the members of a line that come from the entry itself. */
export class EntryParts {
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

  constructor(config: ResolvedEncoderConfig, timeFirst: boolean) {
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

  /** Writes what comes before the fields. */
  writeHead(writer: JsonWriter, start: number, entry: Entry): number {
    // Under load many lines share a millisecond, and with it these bytes.
    const stamp = this.#stamps[entry.level + 2];
    let at =
      stamp !== undefined && stamp.time === entry.time
        ? writer.fragment(start, stamp.bytes)
        : this.#writeStamp(writer, start, entry);
    const hasOrigin = entry.name !== "" || entry.caller !== undefined;
    if (hasOrigin && !this.#timeFirst) at = this.#writeOrigin(writer, at, entry);
    at = writeMember(writer, at, this.#message, entry.message);
    return hasOrigin && this.#timeFirst ? this.#writeOrigin(writer, at, entry) : at;
  }

  writeStack(writer: JsonWriter, at: number, stack: string): number {
    return writeMember(writer, at, this.#stack, stack);
  }

  #writeStamp(writer: JsonWriter, start: number, { level, time }: Entry): number {
    const timeValue = this.#time && this.#config.encodeTime(time);
    let at = start;
    if (this.#timeFirst) at = writeMember(writer, at, this.#time, timeValue);
    at = writeMember(writer, at, this.#level, this.#config.encodeLevel(level));
    if (!this.#timeFirst) at = writeMember(writer, at, this.#time, timeValue);
    if (level + 2 in this.#stamps)
      this.#stamps[level + 2] = { time, bytes: writer.copy(start, at) };
    return at;
  }

  #writeOrigin(writer: JsonWriter, start: number, { name, caller }: Entry): number {
    let at = start;
    if (name) at = writeMember(writer, at, this.#name, this.#config.encodeName(name));
    if (!caller) return at;
    at = writeMember(writer, at, this.#caller, this.#config.encodeCaller(caller));
    return writeMember(writer, at, this.#function, caller.function);
  }
}

function writeMember(
  writer: JsonWriter,
  start: number,
  key: Fragment | undefined,
  value: unknown,
): number {
  if (key === undefined) return start;
  const at = writer.fragment(start, key);
  if (typeof value === "string") return writer.text(at, value);
  if (typeof value === "number") return writer.number(at, value);
  return writer.fragment(at, Fragment.of(escapeControls(JSON.stringify(value ?? null))));
}
