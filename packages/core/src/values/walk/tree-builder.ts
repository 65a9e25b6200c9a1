import { put } from "../properties.js";
import type { Slot, ValueWriter } from "../value-writer.js";

/** The keys and array indexes that lead from the root to a value. */
export type Path = readonly (string | number)[];

/** Makes a builder keep types, as a snapshot does. Each `path` is reused. */
export interface Keeping {
  readonly callLazy?: boolean | undefined;
  readonly pinLazy?: boolean | undefined;
  /** Returns the value to hold in place of a finished member or item. */
  readonly replace?: ((value: unknown, path: Path) => unknown) | undefined;
  /** Returns the key to hold a member under. */
  readonly replaceKey?: ((key: string) => string) | undefined;
}

/** Builds a detached tree of arrays and objects from what a walker reports. */
export class TreeBuilder implements ValueWriter {
  readonly keeping: Keeping | undefined;
  /** The open containers, outermost first. */
  readonly #open: object[];
  /** The key in use in each open container. */
  readonly #path: Slot[] = [""];
  /** Where each open container but the root started. */
  readonly #starts: number[] = [];
  /** The latest value. When types are kept it is held back, because `restore` may yet follow. */
  #latest: unknown;
  #state: "stored" | "held" | "replaced" = "stored";
  /** How many keys had to be numbered to stay apart. */
  #clashes = 0;

  constructor(root: object, keeping?: Keeping) {
    this.#open = [root];
    this.keeping = keeping;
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
    return this.keeping !== undefined && !(kind === "lazy" && this.keeping.callLazy);
  }

  /**
   * Gives the latest value its type back. Of a helper that is decided later, `replace` sees what it
   * stands for, never the helper, so that it stays live.
   */
  restore(typed: (plain: unknown) => unknown, live?: "lazy" | "atLevel"): void {
    if (live === "atLevel") this.#replace();
    if (live === "lazy") this.#state = "replaced";
    this.#latest = typed(this.#latest);
  }

  /** Says that the null just written stands for no value, unless `replace` makes one of it. */
  restoreNothing(): void {
    this.#replace();
    this.#latest ??= undefined;
  }

  /** Stores the value that is held back. A builder that keeps types needs this after its walk. */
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
    const replace = this.keeping?.replace;
    // If the hook throws, the value that it should have seen is not kept.
    this.#state = "stored";
    if (replace) this.#latest = replace(this.#latest, this.#path);
    this.#state = "replaced";
  }

  #keyFor(name: string): string {
    const wanted = this.keeping?.replaceKey?.(name) ?? name;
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
    if (!this.keeping) this.finish();
  }
}
