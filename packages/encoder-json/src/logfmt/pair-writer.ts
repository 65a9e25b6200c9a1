import { textCodecs } from "@teelog/core";
import { QUOTE } from "../bytes/characters.js";
import { type Fragment, fragmentOf, writeFragment } from "../bytes/fragment.js";
import { line, reserve } from "../bytes/line.js";
import { writeRaw } from "../bytes/long-strings.js";
import { writeLiteral, writeNumber } from "../bytes/numbers.js";
import { maxStringBytes, writeString } from "../bytes/strings.js";
import type { ResolvedEncoderConfig } from "../config/resolve.js";
import { LineWriter } from "../line-writer.js";
import { type KeyPath, type KeyPaths, keyText } from "./key-paths.js";
import { mend } from "./mend.js";

const SPACE = 0x20;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;

/** An object or array whose members are being written. */
interface Parent {
  path: KeyPath;
  /** Where its own key starts and ends. That stays only if it has no member. */
  keyStart: number;
  keyEnd: number;
}

/** Writes values into the line as logfmt. Every pair ends with a space. */
export class PairWriter extends LineWriter {
  readonly #paths: KeyPaths;
  readonly #ending: Fragment;
  readonly #maxPairs: number = 0;
  /** By the depth of their members. */
  readonly #parents: Parent[];
  /** The path that was written last, which predicts the next, with its start and depth. */
  #latest: KeyPath;
  #latestStart = 0;
  #latestDepth = 0;

  constructor(config: ResolvedEncoderConfig, paths: KeyPaths) {
    super(config);
    this.#paths = paths;
    this.#latest = paths.root;
    this.#parents = [{ path: paths.root, keyStart: 0, keyEnd: -1 }];
    this.#ending = fragmentOf((at) => writeRaw(at, config.lineEnding));
    this.#maxPairs = config.limits.line - this.#ending.length;
  }

  partKey(name: string): Fragment {
    const text = keyText(name);
    this.#paths.reserve(text);
    return fragmentOf((at) => writeRaw(at, `${text}=`));
  }

  text(at: number, key: Fragment, value: string): number {
    reserve(at, key.length);
    const start = writeFragment(at, key);
    return this.string(start, this.walker.fit(start, value));
  }

  plain(start: number, key: Fragment, value: unknown): number {
    reserve(start, key.length);
    const at = writeFragment(start, key);
    if (typeof value === "number") return this.number(at, value);
    if (typeof value !== "object" || value === null)
      return this.literal(at, (value ?? null) as null);
    // A part with members has keys that no cache has seen.
    this.#paths.mayRepeat = true;
    const prefix = new (textCodecs().TextDecoder)().decode(line.bytes.subarray(start, at - 1));
    let end = start;
    for (const [name, member] of Object.entries(value)) {
      const inner = fragmentOf((from) => writeRaw(from, `${prefix}.${keyText(name)}=`));
      end =
        typeof member === "string" ? this.text(end, inner, member) : this.plain(end, inner, member);
    }
    return end > start ? end : this.close(at, at, Array.isArray(value));
  }

  finish(at: number): number {
    const isSound = !this.#paths.mayRepeat && at <= this.#maxPairs;
    const end = Math.max(0, (isSound ? at : mend(at, this.#maxPairs)) - 1);
    // The ending overwrites the last space, which may be one of the head's.
    if (line.head !== undefined && end < line.head.length) line.head = undefined;
    reserve(end, this.#ending.length);
    return writeFragment(end, this.#ending);
  }

  slot(from: number, slot: string | number, depth: number): number {
    const parent = this.#parents[depth] as Parent;
    const at = from === parent.keyEnd ? parent.keyStart : from;
    const latest = this.#latest;
    let path = latest.next;
    if (path.slot !== slot || path.parent !== parent.path) {
      path = latest.next = this.#paths.child(parent.path, slot, from);
    }
    this.#latest = path;
    this.#latestStart = at;
    this.#latestDepth = depth;
    if (depth === 0 && (path.bits & this.unwatched) === 0)
      this.noted.add(slot as string, at, path.bits);
    reserve(at, path.bytes.length);
    return writeFragment(at, path.bytes);
  }

  /** logfmt's escapes are JSON's, so a string only ever loses its quotes. */
  string(at: number, value: string): number {
    reserve(at, maxStringBytes(value) + 1);
    const { bytes } = line;
    const { length } = value;
    let index = 0;
    for (; index < length; index++) {
      const code = value.charCodeAt(index);
      if (code <= QUOTE || code >= 0x7f || code === EQUALS || code === BACKSLASH) break;
      bytes[(at + index) | 0] = code;
    }
    // As in go-logfmt, the text "null" keeps its quotes, to tell it from no value.
    if (index === length && length > 0 && value !== "null") return endPair((at + length) | 0);
    const end = writeString(at, value);
    return endPair(index === length ? end : unquote(at, (at + 1 + index) | 0, end));
  }

  number(at: number, value: number): number {
    return endPair(writeNumber(at, value));
  }

  literal(at: number, value: boolean | null): number {
    return endPair(writeLiteral(at, value));
  }

  open(at: number): void {
    const depth = this.#latestDepth + 1;
    this.#parents[depth] ??= { path: this.#latest, keyStart: 0, keyEnd: 0 };
    const parent = this.#parents[depth];
    parent.path = this.#latest;
    parent.keyStart = this.#latestStart;
    parent.keyEnd = at;
  }

  close(at: number, start: number, isArray: boolean): number {
    if (at !== start) return at;
    line.view.setUint16(at, isArray ? 0x5b5d : 0x7b7d);
    return endPair(at + 2);
  }

  override keep(start: number, end: number, depth: number): Fragment {
    return super.keep(end === start ? start : this.#firstPair(start, depth), end, depth);
  }

  override repeat(at: number, kept: Fragment, depth: number): number {
    return kept.length === 0 ? at : super.repeat(this.#firstPair(at, depth), kept, depth);
  }

  #firstPair(at: number, depth: number): number {
    const parent = this.#parents[depth] as Parent;
    return at === parent.keyEnd ? parent.keyStart : at;
  }
}

function endPair(at: number): number {
  line.bytes[at] = SPACE;
  return (at + 1) | 0;
}

/** Takes the quotes off the string from `start` to `end`, unless a byte from `unseen` on needs them. */
function unquote(start: number, unseen: number, end: number): number {
  const { bytes } = line;
  for (let at = unseen; at < end - 1; at++) {
    const byte = bytes[at];
    if (byte === SPACE || byte === EQUALS || byte === BACKSLASH) return end;
  }
  bytes.copyWithin(start, start + 1, end - 1);
  return end - 2;
}
