// Gives other loggers' errors, stacks and callers the shape that the console encoder prints.
import { type Branch, quote, type Tree, textOf } from "../rows/tree.js";

const STACK_KEYS = ["stacktrace", "stack_trace", "error.stack_trace", "stack", "S"];
const CALLER_KEYS = ["source", "src", "log.origin", "logging.googleapis.com/sourceLocation"];

/** Takes an entry's stack and caller out of its fields, and reshapes the errors that stay. */
export function reshape(
  fields: Branch,
  hasCaller: boolean,
): { stack: string | undefined; caller: string | undefined } {
  const stacks = new Set<string | undefined>();
  for (const key of ["error", "err", "exception"]) {
    const error = errorOf(fields.get(key) instanceof Map ? fields.get(key) : gather(fields, key));
    if (!error) continue;
    fields.set(key, error);
    stacks.add(textOf(error.get("stack")));
  }
  const key = STACK_KEYS.find((each) => /\n|^\s+at /.test(textOf(fields.get(each)) ?? ""));
  const stack = key === undefined ? undefined : textOf(fields.get(key));
  if (key !== undefined) fields.delete(key);
  // Google Cloud's lines repeat the error's stack.
  return {
    stack: stacks.has(stack) ? undefined : stack,
    caller: hasCaller ? undefined : takeCaller(fields),
  };
}

/** Joins an error that is spread over several keys, as logfmt, flat ECS and zap have it. */
function gather(fields: Branch, key: string): Tree | undefined {
  const verbose = fields.get(`${key}Verbose`);
  if (textOf(verbose) !== undefined && textOf(fields.get(key)) !== undefined) {
    fields.delete(`${key}Verbose`);
    return new Map([
      ["message", fields.get(key) as Tree],
      ["stack", verbose as Tree],
    ]);
  }
  const has = (part: string): boolean => textOf(fields.get(`${key}.${part}`)) !== undefined;
  if (fields.has(key) || !has("message") || !(has("stack") || has("stack_trace"))) return undefined;
  const error: Branch = new Map();
  const members = [...fields];
  fields.clear();
  for (const [name, value] of members) {
    if (name.startsWith(`${key}.`)) error.set(name.slice(key.length + 1), value);
    fields.set(name.startsWith(`${key}.`) ? key : name, value);
  }
  return error;
}

function errorOf(tree: Tree | undefined, depth = 0): Branch | undefined {
  if (!(tree instanceof Map)) return undefined;
  const [typeKey, stackKey] = [
    ["type", "name"],
    ["stack", "stack_trace"],
  ].map((keys) => keys.find((key) => textOf(tree.get(key)) !== undefined));
  if (textOf(tree.get("message")) === undefined || !stackKey) return undefined;
  const stack = tree.get(stackKey) as string;
  const type = typeKey
    ? (tree.get(typeKey) as string)
    : quote(/^[\w$]*Error\b/.exec(textOf(stack) ?? "")?.[0] ?? "Error");
  const rest = new Map([...tree].filter(([key]) => key !== typeKey && key !== stackKey));
  const cause =
    depth < 16 ? errorOf(rest.get("cause") ?? gather(rest, "cause"), depth + 1) : undefined;
  if (cause) rest.set("cause", cause);
  const taken = (key: string): string => (key === "type" || key === "stack" ? `${key}_` : key);
  const others = [...rest].map(([key, value]): [string, Tree] => [taken(key), value]);
  return new Map([
    ["type", type],
    ["message", tree.get("message") as Tree],
    ["stack", stack],
    ...others,
  ]);
}

function takeCaller(fields: Branch): string | undefined {
  for (const key of CALLER_KEYS) {
    const place = fields.get(key);
    if (!(place instanceof Map)) continue;
    const inner = place.get("file");
    const [file, line] =
      inner instanceof Map ? [inner.get("name"), inner.get("line")] : [inner, place.get("line")];
    const isCaller = [...place.keys()].every((part) => /^(file|line|func|function)$/.test(part));
    if (!isCaller || textOf(file) === undefined || typeof line !== "string") continue;
    fields.delete(key);
    const where = `${textOf(file)?.split(/[/\\]/).slice(-2).join("/")}:${textOf(line) ?? line}`;
    const name = textOf(place.get("function") ?? place.get("func"));
    return name ? `${where} ${name}` : where;
  }
  return undefined;
}
