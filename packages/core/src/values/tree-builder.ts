import { put } from "./errors.js";
import type { Conversion, Slot, ValueWriter } from "./value-writer.js";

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
  readonly #path: Slot[] = [""];
  /** Where each open container but the root started. */
  readonly #starts: number[] = [];
  /** The latest value. With hooks it is held back, because `converted` may yet follow. */
  #latest: unknown;
  #state: "stored" | "held" | "replaced" = "stored";
  /** How many keys had to be numbered to stay apart. */
  #clashes = 0;

  constructor(root: object, hooks?: TreeHooks) {
    this.#open = [root];
    this.#hooks = hooks;
  }

  slot(at: number, slot: Slot): number {
    this.finish();
    const starts = this.#starts;
    while (starts.length > 0 && (starts[starts.length - 1] as number) > at) this.#leave();
    this.#path[starts.length] = slot;
    return at + (typeof slot === "string" ? slot.length + 4 : 1);
  }

  string(at: number, value: string): number {
    this.#add(value);
    return at + value.length + 2;
  }

  number(at: number, value: number): number {
    this.#add(value);
    return at + 4;
  }

  literal(at: number, value: boolean | null): number {
    this.#add(value);
    return at + 4;
  }

  open(at: number, isArray: boolean): void {
    this.#starts.push(at);
    this.#path.push("");
    this.#open.push(isArray ? [] : {});
  }

  close(at: number): number {
    this.finish();
    this.#add(this.#leave());
    return at + 2;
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
    const slot = this.#path[this.#path.length - 1] as Slot;
    if (typeof slot === "number") (this.#top() as unknown[])[slot] = this.#latest;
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

  #leave(): object | undefined {
    this.#starts.pop();
    this.#path.pop();
    return this.#open.pop();
  }

  #add(value: unknown): void {
    this.#latest = value;
    this.#state = "held";
    if (!this.#hooks) this.finish();
  }
}
