import { put } from "./errors.js";
import type { Conversion, ValueWriter } from "./value-writer.js";

/** The keys and array indexes that lead from the root to a value. */
export type Path = readonly (string | number)[];

/** How a builder departs from a plain copy. Each `path` is reused. */
export interface TreeHooks {
  defers(kind: "lazy" | "atLevel"): boolean;
  /** Returns the value to hold in place of `plain`, the stand-in for `source`. */
  restore(kind: Conversion, source: unknown, plain: unknown, path: Path): unknown;
  /** Returns the value to hold in place of a finished member or item. */
  replace?: ((value: unknown, path: Path) => unknown) | undefined;
  /** Returns the key to hold a member under. */
  replaceKey?: ((key: string) => string) | undefined;
}

/** Builds a detached tree of arrays and objects from what a walker reports. */
export class TreeBuilder implements ValueWriter {
  readonly #hooks: TreeHooks | undefined;
  /** The open containers, outermost first. */
  readonly #open: object[];
  /** The key in use in each open container. */
  readonly #path: (string | number)[] = [""];
  #size = 0;
  /** The latest value. With hooks it is held back, because `converted` may yet follow. */
  #latest: unknown;
  #state: "stored" | "held" | "replaced" = "stored";
  /** How many keys had to be numbered to stay apart. */
  #clashes = 0;

  constructor(root: object, hooks?: TreeHooks) {
    this.#open = [root];
    this.#hooks = hooks;
  }

  size(): number {
    return this.#size;
  }

  key(name: string): void {
    this.finish();
    this.#size += name.length + 4;
    this.#path[this.#path.length - 1] = name;
  }

  item(): void {
    this.finish();
    this.#size += 1;
    this.#path[this.#path.length - 1] = (this.#top() as unknown[]).length;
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
    this.#path.push("");
    return this.#open.push(isArray ? [] : {}) - 1;
  }

  close(): void {
    this.finish();
    this.#path.pop();
    this.#add(this.#open.pop(), 2);
  }

  discard(mark: number): void {
    this.#state = "stored";
    this.#open.length = mark;
    this.#path.length = mark;
  }

  defers(kind: "lazy" | "atLevel"): boolean {
    return this.#hooks?.defers(kind) ?? false;
  }

  converted(kind: Conversion, source: unknown): void {
    if (!this.#hooks) return;
    // What a live helper stands for is replaced, never the helper, so that it stays live.
    if (kind === "atLevel") this.#replace();
    if (kind === "lazy") this.#state = "replaced";
    this.#latest = this.#hooks.restore(kind, source, this.#latest, this.#path);
  }

  /** Stores the value that is held back. A builder with hooks needs this after its walk. */
  finish(): void {
    if (this.#state === "stored") return;
    this.#replace();
    this.#state = "stored";
    const slot = this.#path[this.#path.length - 1] as string | number;
    if (typeof slot === "number") (this.#top() as unknown[]).push(this.#latest);
    else if (this.#latest !== undefined) put(this.#top(), this.#keyFor(slot), this.#latest);
  }

  #replace(): void {
    if (this.#state !== "held") return;
    const replace = this.#hooks?.replace;
    // If the hook throws, the value that it should have seen is not kept.
    this.#state = "stored";
    if (replace) this.#latest = replace(this.#latest, this.#path);
    this.#state = "replaced";
  }

  #keyFor(name: string): string {
    const wanted = this.#hooks?.replaceKey?.(name) ?? name;
    if (wanted === name) return name;
    let key = wanted;
    while (Object.hasOwn(this.#top(), key)) key = `${wanted} (${++this.#clashes + 1})`;
    return key;
  }

  #top(): object {
    return this.#open[this.#open.length - 1] as object;
  }

  #add(value: unknown, size: number): void {
    this.#size += size;
    this.#latest = value;
    this.#state = "held";
    if (!this.#hooks) this.finish();
  }
}
