import { put } from "./errors.js";
import type { Conversion, ValueWriter } from "./value-writer.js";

/** The keys and array indexes that lead from the root to a value. */
export type Path = readonly (string | number)[];

/** How a builder departs from a plain copy. */
export interface TreeHooks {
  defers(kind: "lazy" | "atLevel"): boolean;
  /** Returns the value to hold in place of `plain`, the stand-in for `source`. */
  restore(kind: Conversion, source: unknown, plain: unknown, path: Path): unknown;
  /** Returns the value to hold in place of a finished member or item. */
  replace?: ((value: unknown, path: Path) => unknown) | undefined;
}

type Container = Record<string | number, unknown>;

/** Builds a detached tree of arrays and objects from what a walker reports. */
export class TreeBuilder implements ValueWriter {
  readonly #hooks: TreeHooks | undefined;
  /** The open containers, outermost first. */
  readonly #open: object[];
  /** The key in use in each open container. */
  readonly #keys: (string | number)[] = [0];
  #size = 0;

  constructor(root: object, hooks?: TreeHooks) {
    this.#open = [root];
    this.#hooks = hooks;
  }

  size(): number {
    return this.#size;
  }

  key(name: string): void {
    this.#size += name.length + 4;
    this.#keys[this.#open.length - 1] = name;
  }

  item(): void {
    this.#size += 1;
    this.#keys[this.#open.length - 1] = (this.#top() as unknown as unknown[]).length;
  }

  string(value: string): void {
    this.#add(value, value.length + 2);
  }

  number(value: number): void {
    this.#add(value, 4);
  }

  literal(value: boolean | null): void {
    this.#add(value, 4);
  }

  open(isArray: boolean): number {
    return this.#open.push(isArray ? [] : {}) - 1;
  }

  close(): void {
    this.finishMembers();
    this.#add(this.#open.pop(), 2);
  }

  discard(mark: number): void {
    this.#open.length = mark;
  }

  defers(kind: "lazy" | "atLevel"): boolean {
    return this.#hooks?.defers(kind) ?? false;
  }

  converted(kind: Conversion, source: unknown): void {
    if (!this.#hooks) return;
    const path = this.#keys.slice(0, this.#open.length);
    const plain = this.#top()[path.at(-1) as string];
    this.#add(this.#hooks.restore(kind, source, plain, path), 0);
  }

  /** Offers each member of the innermost container to the `replace` hook. */
  finishMembers(): void {
    const replace = this.#hooks?.replace;
    if (!replace) return;
    const container = this.#top();
    const last = this.#open.length - 1;
    const path = this.#keys.slice(0, last + 1);
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      path[last] = key;
      container[key] = replace(container[key], path);
    }
  }

  #top(): Container {
    return this.#open[this.#open.length - 1] as Container;
  }

  #add(value: unknown, size: number): void {
    this.#size += size;
    put(this.#top(), this.#keys[this.#open.length - 1] as string, value);
  }
}
