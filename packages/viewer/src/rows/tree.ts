// JSON as a tree, for the few lines that must be changed. Leaves keep their source, digits and all.
import { escapeControls } from "@teelog/core";

/** A leaf is its JSON. A key is its text. */
export type Tree = string | Tree[] | Branch;
export type Branch = Map<string, Tree>;

const STRING_OR_SPACE = /"[^"\\]*(?:\\.[^"\\]*)*"|[ \t\r]+/g;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^[\]{},:"]+/g;

export const quote = (text: string): string => escapeControls(JSON.stringify(text));

/** The text of a leaf that is a string. */
export function textOf(tree: Tree | undefined): string | undefined {
  return typeof tree === "string" && tree.startsWith('"') ? JSON.parse(tree) : undefined;
}

/** Returns valid JSON with no spaces between tokens, and with escapes for controls and nothing else. */
export function tidy(json: string): string {
  const plain = (token: string): string =>
    token[0] !== '"' ? "" : /\\[u/]/.test(token) ? JSON.stringify(JSON.parse(token)) : token;
  return escapeControls(json.replace(STRING_OR_SPACE, plain));
}

/** Takes a tidy object. Of two equal keys, the later gets a number, so that both values stay. */
export function parse(json: string): Branch {
  const tokens = json.matchAll(TOKEN);
  const next = (): string => tokens.next().value?.[0] as string;
  function value(token: string): Tree {
    if (token === "[") {
      const items: Tree[] = [];
      for (let item = next(); item !== "]"; item = next()) items.push(value(item));
      return items;
    }
    if (token !== "{") return token;
    const branch: Branch = new Map();
    for (let key = next(); key !== "}"; key = next()) {
      const name: string = key.includes("\\") ? JSON.parse(key) : key.slice(1, -1);
      branch.set(branch.has(name) ? `${name}_${branch.size + 1}` : name, value(next()));
    }
    return branch;
  }
  return value(next()) as Branch;
}

export function stringify(tree: Tree): string {
  if (typeof tree === "string") return tree;
  if (Array.isArray(tree)) return `[${tree.map(stringify).join(",")}]`;
  return `{${[...tree].map(([key, value]) => `${quote(key)}:${stringify(value)}`).join(",")}}`;
}

/**
 * Returns a tree with only the members at `paths`, or else without them; the tree itself if that
 * changes nothing. A dot in a path may part two keys, or belong to one.
 */
export function pick(
  tree: Branch | Tree[],
  paths: readonly string[],
  keeps: boolean,
): Branch | Tree[] {
  const picked: [string, Tree][] = [];
  let isChanged = false;
  for (const [slot, value] of tree.entries()) {
    const key = `${slot}`;
    const isNamed = paths.some((path) => key === path || key.startsWith(`${path}.`));
    const within = paths
      .filter((path) => path.startsWith(`${key}.`))
      .map((path) => path.slice(key.length + 1));
    let kept: Tree | undefined = isNamed === keeps ? value : undefined;
    if (!isNamed && within.length > 0 && typeof value !== "string") {
      const inner = pick(value, within, keeps);
      kept = keeps && inner.keys().next().done ? undefined : inner;
    }
    if (kept !== undefined) picked.push([key, kept]);
    isChanged ||= kept !== value;
  }
  if (!isChanged) return tree;
  return Array.isArray(tree) ? picked.map(([, value]) => value) : new Map(picked);
}
