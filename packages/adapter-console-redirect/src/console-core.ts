import {
  type Core,
  checkOptions,
  defineCore,
  type Entry,
  escapeControls,
  type Fields,
  isError,
  Level,
  type LevelOption,
  snapshot,
  toPlain,
} from "@teelog/core";
import { realConsole } from "./real-console.js";

/** Options of `consoleCore`. */
export interface ConsoleCoreOptions {
  /** Info by default. */
  readonly level?: LevelOption;
}

/**
 * Returns a core that hands entries to the console, with fields as an object that developer tools
 * can unfold. It always reaches the real console, even while that is redirected.
 */
export function consoleCore(options: ConsoleCoreOptions = {}): Core {
  checkOptions("consoleCore", options, ["level"]);
  return defineCore({
    level: options.level,
    write: (entry, fields) => realConsole()[methodFor(entry.level)](...toArguments(entry, fields)),
  });
}

function methodFor(level: Level): "debug" | "info" | "warn" | "error" {
  if (level >= Level.Error) return "error";
  return level === Level.Warn ? "warn" : level === Level.Info ? "info" : "debug";
}

/** Everything is a copy, because a browser shows an object as it is when it is unfolded. */
function toArguments({ name, message, caller, stack }: Entry, fields: Fields): unknown[] {
  const error = isError(fields.error) ? fields.error : undefined;
  const plain = toPlain(error ? { ...fields, error: undefined } : fields) as object;
  const details: unknown[] = [];
  if (Object.keys(plain).length > 0) details.push(plain);
  // A real Error gets a stack with links, mapped to the sources.
  if (error) details.push(snapshot({ error }, { callLazy: true, replace: defuse }).error);
  if (caller) details.push(escapeControls(`${caller.file}:${caller.line}`));
  if (stack) details.push(escapeStack(`\n${stack}`));
  const text = escapeControls(name ? `[${name}] ${message}` : message);
  // A first argument is read as a format only when others follow it.
  return [details.length > 0 ? text.replaceAll("%", "%%") : text, ...details];
}

/** The console quotes the strings in an object, but prints these parts of an Error as they are. */
function defuse(value: unknown, path: readonly (string | number)[]): unknown {
  const key = path.at(-1);
  if (typeof value !== "string") return value;
  if (key === "stack") return escapeStack(value);
  return key === "message" || key === "type" ? escapeControls(value) : value;
}

/** Later lines are indented, so that none can pass for an entry. */
function escapeStack(stack: string): string {
  return stack.split(/\n */).map(escapeControls).join("\n    ");
}
