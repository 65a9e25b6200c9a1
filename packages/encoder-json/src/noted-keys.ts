import { type Context, hasKey, type Member } from "./context.js";

/** Top-level keys of the walk in progress, and where each starts. The lists are reused. */
export class NotedKeys {
  count = 0;
  /** The bits of all of them; see `bitsOf`. */
  mask = 0;
  // Each starts with an item, so that V8 never has to change its kind of elements.
  readonly #names: string[] = [""];
  readonly #starts: number[] = [0];

  clear(): void {
    this.count = this.mask = 0;
  }

  add(name: string, start: number, bits: number): void {
    const { count } = this;
    // A value that threw half written starts its slot again.
    const index = count > 0 && this.#starts[count - 1] === start ? count - 1 : count;
    this.#names[index] = name;
    this.#starts[index] = start;
    this.mask |= bits;
    this.count = index + 1;
  }

  /** Lists them after `earlier`, as members of a context whose bytes start at `base`. */
  after(earlier: Member | undefined, base: number): Member | undefined {
    let last = earlier;
    for (let index = 0; index < this.count; index++) {
      const start = (this.#starts[index] as number) - base;
      last = { name: this.#names[index] as string, start, earlier: last };
    }
    return last;
  }

  /** Returns those that `context` has too, if there is one. */
  foundIn(context: Context): Set<string> | undefined {
    let found: Set<string> | undefined;
    for (let index = 0; index < this.count; index++) {
      const name = this.#names[index] as string;
      if (hasKey(context, name)) found = (found ?? new Set<string>()).add(name);
    }
    return found;
  }
}
