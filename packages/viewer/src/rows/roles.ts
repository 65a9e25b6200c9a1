// What the keys of known loggers stand for.
import { holds, type Members } from "./members.js";

const KEYS = {
  level: ["level", "severity", "log.level", "lvl", "L"],
  time: ["ts", "time", "@timestamp", "timestamp", "T"],
  msg: ["msg", "M"],
  message: ["message"],
  logger: ["logger", "log.logger", "N"],
  /** The logger's name for pino and bunyan, and an ordinary field for others. */
  name: ["name"],
  caller: ["caller", "C"],
  /** ECS may nest its `log.level`. */
  log: ["log"],
  /** Callers, errors and stacks that the console cannot print as they are. */
  foreign: [
    ...["source", "src", "log.origin", "logging.googleapis.com/sourceLocation"],
    ...["err", "error", "exception", "errorVerbose", "err.stack", "error.stack"],
    ...["stacktrace", "stack", "stack_trace", "error.stack_trace", "S"],
  ],
} as const;

export type Role = keyof typeof KEYS;

const slotOf = (length: number, first: number, last: number): number =>
  (length * 961 + first * 31 + last) & 0xfff;

const TABLE: (readonly [key: string, role: Role])[][] = [];
for (const [role, keys] of Object.entries(KEYS)) {
  for (const key of keys) {
    const slot = slotOf(key.length, key.charCodeAt(0), key.charCodeAt(key.length - 1));
    TABLE[slot] = [...(TABLE[slot] ?? []), [key, role as Role]];
  }
}
const IS_TAKEN = Uint8Array.from({ length: 0x1000 }, (_, slot) => +(slot in TABLE));

/** Takes a member of a tidy object. */
export function roleOf(members: Members, index: number): Role | undefined {
  const { bytes } = members;
  const key = members.keyAt(index) + 1;
  const length = members.valueAt(index) - key - 2;
  const slot = slotOf(length, bytes[key] as number, bytes[key + length - 1] as number);
  if (IS_TAKEN[slot] === 0) return undefined;
  for (const known of TABLE[slot] ?? []) {
    if (known[0].length === length && holds(bytes, key, known[0])) return known[1];
  }
  return undefined;
}
