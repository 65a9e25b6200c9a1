// What a walker needs of scopes and layers. Installed copies share these layouts, which may only grow.
import type { Fields } from "../../contracts.js";
import type { Screen } from "../screen.js";

export interface WalkableScope {
  readonly fields: Fields;
  readonly keys: readonly string[];
  /** How often it has been walked. Only a snapshot counts, since other fields may change. */
  walks: number | undefined;
  /** What walkers have made of it, to be repeated. */
  ready: readonly Ready[];
}

/** A scope's members as one walker wrote them under one screen. */
export interface Ready {
  readonly walker: object;
  readonly screen: Screen | undefined;
  readonly output: unknown;
  readonly length: number;
  readonly count: number;
}

/** A call's fields over a scope that has none of their keys. */
export interface WalkableLayers {
  readonly scope: WalkableScope | undefined;
  readonly fields: Fields;
  readonly screen: Screen | undefined;
}
