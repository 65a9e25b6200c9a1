import { type ByteBuffer, type Entry, escapeControls, type ValueWalker } from "@teelog/core";
import { Fragment } from "./bytes/fragment.js";
import { writeNumber } from "./bytes/numbers.js";
import { writeString } from "./bytes/strings.js";
import type { ResolvedEncoderConfig } from "./config/resolve.js";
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

  /** Appends what comes before the fields. */
  writeHead(out: ByteBuffer, entry: Entry, walker: ValueWalker): void {
    // Under load many lines share a millisecond, and with it these bytes.
    const stamp = this.#stamps[entry.level + 2];
    if (stamp !== undefined && stamp.time === entry.time) stamp.bytes.writeTo(out);
    else this.#writeStamp(out, entry, walker);
    if (this.#timeFirst) writeMember(out, this.#message, entry.message, walker);
    if (entry.name !== "" || entry.caller !== undefined) this.#writeOrigin(out, entry, walker);
    if (!this.#timeFirst) writeMember(out, this.#message, entry.message, walker);
  }

  writeStack(out: ByteBuffer, stack: string, walker: ValueWalker): void {
    writeMember(out, this.#stack, stack, walker);
  }

  #writeStamp(out: ByteBuffer, { level, time }: Entry, walker: ValueWalker): void {
    const start = out.length;
    const timeValue = this.#time && this.#config.encodeTime(time);
    if (this.#timeFirst) writeMember(out, this.#time, timeValue, walker);
    writeMember(out, this.#level, this.#config.encodeLevel(level), walker);
    if (!this.#timeFirst) writeMember(out, this.#time, timeValue, walker);
    if (level + 2 in this.#stamps)
      this.#stamps[level + 2] = { time, bytes: new Fragment(out, start) };
  }

  #writeOrigin(out: ByteBuffer, { name, caller }: Entry, walker: ValueWalker): void {
    if (name) writeMember(out, this.#name, this.#config.encodeName(name), walker);
    if (!caller) return;
    writeMember(out, this.#caller, this.#config.encodeCaller(caller), walker);
    writeMember(out, this.#function, caller.function, walker);
  }
}

function writeMember(
  out: ByteBuffer,
  key: Fragment | undefined,
  value: unknown,
  walker: ValueWalker,
): void {
  if (key === undefined) return;
  key.writeTo(out);
  if (typeof value === "string") writeString(out, walker.fit(value));
  else if (typeof value === "number") writeNumber(out, value);
  else out.writeString(escapeControls(JSON.stringify(value ?? null)));
}
