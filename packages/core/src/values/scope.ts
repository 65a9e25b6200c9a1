import type { Fields } from "../contracts.js";
import { keysOf, mergeFields, NO_FIELDS, symbolsOf } from "./fields.js";
import { overlay } from "./overlay.js";
import { put, read } from "./properties.js";
import { snapshot } from "./snapshot.js";
import type { Ready } from "./walk/walkable.js";

/** A longer chain is folded into one link, so that `log = log.with(…)` in a loop does not grow. */
const MAX_LINKS = 64;
const NOTHING_READY: readonly Ready[] = [];

/** Its subclass adds a private field to any object, which costs far less than a WeakMap. */
class Host {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this makes `object` the subclass's `this`.
    return object;
  }
}

class Owned extends Host {
  readonly #scope: Scope;

  constructor(fields: Fields, scope: Scope) {
    super(fields);
    this.#scope = scope;
  }

  static scopeOf(fields: object): Scope | undefined {
    return #scope in fields ? fields.#scope : undefined;
  }
}

/** Fields that many entries share, as they were when they were added. It never changes. */
export class Scope {
  /** @internal */
  walks: number | undefined = 0;
  /** @internal */
  ready: readonly Ready[] = NOTHING_READY;
  readonly #own: Fields;
  readonly #parent: Scope | undefined;
  readonly #links: number;
  #fields: Fields | undefined;
  #keys: readonly string[] | undefined;
  /** The latest result of `without`. */
  #reduced: { readonly owner: object; readonly rest: Scope | undefined } | undefined;

  private constructor(own: Fields, parent?: Scope) {
    this.#own = own;
    this.#parent = parent;
    this.#links = parent ? parent.#links + 1 : 1;
  }

  /** Returns the scope whose `fields` these are, or else one that takes them uncopied; none by default. */
  static of(fields: Fields = NO_FIELDS): Scope {
    const owner = Owned.scopeOf(fields);
    if (owner) return owner;
    const scope = new Scope(fields);
    scope.#fields = fields;
    scope.walks = undefined;
    return scope;
  }

  /** All its fields as one frozen object, in which later ones win. */
  get fields(): Fields {
    if (this.#fields === undefined) {
      const fields = this.#parent ? overlay(...this.#additions()) : this.#own;
      this.#fields = Object.freeze(new Owned(fields, this) as unknown as Fields);
    }
    return this.#fields;
  }

  /** The snapshot that the last `with` took. */
  get latest(): Fields {
    return this.#own;
  }

  /** @internal */
  get keys(): readonly string[] {
    this.#keys ??= keysOf(this.fields);
    return this.#keys;
  }

  /** Returns a scope with a snapshot of `fields` added. */
  with(fields: Fields): Scope {
    const own = snapshot(fields);
    if (this.#own === NO_FIELDS) return new Scope(own);
    return new Scope(own, this.#links < MAX_LINKS ? this : new Scope(mergeFields(this.fields)));
  }

  /** Returns its fields merged with `fields`, which win unless they are left out of the line. */
  under(fields: Fields): Fields {
    return overlay(this.fields, fields);
  }

  /** @internal Returns this scope without the keys that `owner` has; undefined if none is left. */
  without<Owner extends object>(
    owner: Owner,
    has: (key: PropertyKey, owner: Owner) => boolean,
  ): Scope | undefined {
    if (this.#reduced?.owner !== owner)
      this.#reduced = { owner, rest: this.#reduce((key) => has(key, owner)) };
    return this.#reduced.rest;
  }

  #reduce(isTaken: (key: PropertyKey) => boolean): Scope | undefined {
    const { fields } = this;
    const all = [...this.keys, ...symbolsOf(fields)];
    const kept = all.filter((key) => !isTaken(key));
    if (kept.length === all.length) return this;
    if (kept.length === 0) return undefined;
    const rest = {};
    for (const key of kept) put(rest, key, read(fields, key));
    return this.walks === undefined ? Scope.of(rest) : new Scope(rest);
  }

  /** Returns a core or an encoder that has been given each addition in turn, through its `with`. */
  bind<Target extends { with(fields: Fields): Target }>(target: Target): Target {
    return this.#additions().reduce((bound: Target, fields) => bound.with(fields), target);
  }

  #additions(): Fields[] {
    const additions: Fields[] = [];
    for (let link: Scope | undefined = this; link; link = link.#parent) {
      if (link.#own !== NO_FIELDS) additions.push(link.#own);
    }
    return additions.reverse();
  }
}
