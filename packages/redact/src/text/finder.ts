import type { Place } from "@teelog/core";
import { findInCommands } from "../commands.js";
import type { Settings } from "../options.js";
import type { KeyTest } from "../secret-keys.js";
import { findNamedValues } from "./named-values.js";
import { findByShape, findEncodedKeys, MIN_ENCODED_KEY } from "./shapes.js";
import { merge, type Span, scan } from "./spans.js";
import { findInObjects } from "./written-objects.js";

/**
 * Text without any of these holds none of the built-in kinds, and most text has none. The marks share
 * one class and then look back, which V8 scans for twice as fast as a choice between them.
 */
const HINT = /[-:=@[{\r](?<=[=@[{\r]|:(?![\d/])|["']:|(?:^|[ -])-)|eyJ|bearer|auth /i;

type Hides = (slot: string | number, place: Place) => boolean;

/** Finds the secrets inside text, in time linear in its length. */
export class SecretFinder {
  readonly #patterns: readonly RegExp[];
  readonly #defaults: boolean;
  readonly #isSecret: KeyTest;

  constructor({ patterns, defaults }: Settings, isSecret: KeyTest) {
    this.#patterns = patterns;
    this.#defaults = defaults;
    this.#isSecret = isSecret;
  }

  /** Whether `find` could find anything. This is all that most text costs. */
  mayHold(text: string): boolean {
    return this.#patterns.length > 0 || text.length >= MIN_ENCODED_KEY || HINT.test(text);
  }

  /** Returns the secrets in order, none overlapping. `hides` judges objects written in the text. */
  find(text: string, hides: Hides | undefined): Span[] {
    const spans: Span[] = [];
    if (this.#defaults && HINT.test(text)) {
      findByShape(text, spans);
      findNamedValues(text, this.#isSecret, spans);
      findInCommands(text, this.#isSecret, spans);
    }
    if (this.#defaults && text.length >= MIN_ENCODED_KEY) findEncodedKeys(text, spans);
    if (hides && (text.includes("{") || text.includes("["))) findInObjects(text, hides, spans);
    for (const pattern of this.#patterns) scan(text, pattern, spans, (match) => match[0]);
    return spans.length > 1 ? merge(spans) : spans;
  }
}
