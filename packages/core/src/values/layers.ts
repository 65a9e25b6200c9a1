import type { Entry, EntryWriter, Fields, Layers } from "../contracts.js";
import { copySymbols, mayHave, mayHaveIndex } from "./fields.js";
import { Helper } from "./helper.js";
import type { Scope } from "./scope.js";
import type { Screen } from "./screen.js";
import { copyFields } from "./snapshot.js";

const NO_KEYS: readonly string[] = [];

/** A namespace and what it holds. */
interface Inner {
  readonly key: string;
  readonly layers: FieldLayers;
}

export class FieldLayers implements Layers {
  // Declared only, so that each is filled once.
  declare readonly scope: Scope | undefined;
  declare readonly fields: Fields;
  declare readonly screen: Screen | undefined;
  /** Set when `fields` has nothing but a namespace. */
  declare readonly inner: Inner | undefined;
  declare copy: Fields | undefined;

  constructor(scope: Scope | undefined, fields: Fields, screen?: Screen, inner?: Inner) {
    this.scope = scope;
    this.fields = fields;
    this.screen = screen;
    this.inner = inner;
    this.copy = undefined;
  }

  get scopeKeys(): readonly string[] {
    return this.scope === undefined ? NO_KEYS : this.scope.keys;
  }

  has(key: string): boolean {
    return mayHave(this.fields, key) || this.scopeKeys.includes(key);
  }

  merged(): Fields {
    this.copy ??= this.screen
      ? copyFields(this.#flatten(), undefined, this.screen)
      : this.#flatten();
    return this.copy;
  }

  /** Returns these layers over a scope. */
  over(scope: Scope): FieldLayers {
    return follows(this.fields, scope)
      ? new FieldLayers(scope, this.fields, undefined, this.inner)
      : new FieldLayers(undefined, scope.under(this.merged()));
  }

  /** Returns these layers inside a namespace. */
  under(key: string): FieldLayers {
    const fields = { [key]: new Helper("namespace", this) };
    return new FieldLayers(undefined, fields, undefined, { key, layers: this });
  }

  /** Returns these layers behind a screen, which sees what an earlier one has left. */
  behind(screen: Screen): FieldLayers {
    if (this.screen) return new FieldLayers(undefined, this.merged(), screen);
    return new FieldLayers(this.scope, this.fields, screen, this.inner);
  }

  /** Symbol keys rise out of a namespace to the top, where cores look. */
  #flatten(): Fields {
    const levels: FieldLayers[] = [];
    for (let at: FieldLayers | undefined = this; at; at = at.inner?.layers) levels.push(at);
    return levels.reduceRight((members: Fields, { scope, fields, inner }) => {
      const own = inner ? copySymbols(members, { [inner.key]: members }) : fields;
      return scope ? scope.under(own) : own;
    }, this.fields);
  }
}

/** Whether a merge would put all of `fields` after the scope's: no key is in both, or is an index. */
function follows(fields: Fields, scope: Scope): boolean {
  for (const key of scope.keys) if (mayHave(fields, key)) return false;
  return !mayHaveIndex(fields);
}

/** Hands layers to a writer, merged if that is all it knows. */
export function writeLayers(writer: EntryWriter, entry: Entry, layers: Layers): unknown {
  return writer.writeLayers
    ? writer.writeLayers(entry, layers)
    : writer.write(entry, layers.merged());
}
