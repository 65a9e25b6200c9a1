import { createReporter, type Limits, type Place, type Reporter, type Screen } from "@teelog/core";
import { Censor } from "./censor.js";
import { isAttachedPassword, isRedisAuth, isSecretArgument } from "./commands.js";
import type { Settings } from "./options.js";
import { followsName, isSecretPair, namesSecret } from "./pairs.js";
import { endsSomePath, matchesAny, type Path } from "./paths.js";
import { type KeyTest, secretKeyTest } from "./secret-keys.js";
import { SecretFinder } from "./text/finder.js";

type Slot = string | number;
type Verdict = ReturnType<Screen["judge"]>;

/** What is known of a key, wherever it stands. */
class Known {
  /** The key that followed this one last time. Keys tend to come in one order. */
  next: Known = this;

  constructor(
    readonly key: string,
    /** Undefined if it depends on the place. */
    readonly verdict: Verdict | undefined,
    /** The key to write in its place, if it holds a secret itself. */
    readonly standIn: string | undefined,
  ) {}
}

const MAX_CACHED_KEYS = 4096;
const MAX_CACHED_KEY_LENGTH = 128;
const NO_PATH: Path = [];
/** Keys whose verdict depends on the members beside them. */
const PAIRED = /^(?:[vV]alue|args|auth)$/;

/** Decides what is hidden. One serves a core and all derived from it. */
export class Redactor implements Screen {
  readonly reporter: Reporter = createReporter();
  readonly limits: Limits | undefined;
  readonly #paths: readonly Path[];
  readonly #defaults: boolean;
  readonly #isSecret: KeyTest;
  readonly #finder: SecretFinder;
  readonly #censor: Censor;
  readonly #known = new Map<string, Known>();
  #latest: Known;

  constructor(settings: Settings) {
    this.limits = settings.limits;
    this.#paths = settings.paths;
    this.#defaults = settings.defaults;
    this.#isSecret = secretKeyTest(settings.keys, settings.defaults);
    this.#finder = new SecretFinder(settings, this.#isSecret);
    this.#censor = new Censor(settings.censor, this.reporter);
    this.#latest = this.#learn("");
  }

  judge(slot: Slot, place: Place): Verdict {
    if (typeof slot === "number") return this.#hides(slot, place, this.#paths);
    const latest = this.#latest;
    if (latest.next.key !== slot) latest.next = this.#known.get(slot) ?? this.#learn(slot);
    const known = latest.next;
    this.#latest = known;
    return known.verdict ?? verdictOf(this.#hides(slot, place, this.#paths), known.standIn);
  }

  text(text: string, slot?: Slot, place?: Place): string {
    return this.#finder.mayHold(text) ? this.#scrub(text, slot, place) : text;
  }

  censor(copy: () => unknown, slot: Slot, place: Place): unknown {
    return this.#censor.fixed ?? this.#censor.value(copy(), place.pathTo(slot));
  }

  #hides(slot: Slot, place: Place, paths: readonly Path[]): boolean {
    if (paths.length > 0 && matchesAny(paths, slot, place)) return true;
    const isSecret = this.#isSecret;
    if (typeof slot === "number") {
      const before = slot > 0 ? place.member(slot - 1) : undefined;
      if (typeof before !== "string") return false;
      if (followsName(slot, place) && namesSecret(before, place, slot, isSecret)) return true;
      return this.#defaults && isSecretArgument(slot, before, place, isSecret);
    }
    if (namesSecret(slot, place, slot, isSecret)) return true;
    if (slot === "value" || slot === "Value") return isSecretPair(place, slot, isSecret);
    if (!this.#defaults) return false;
    // ioredis keeps its password as `condition.auth`.
    return slot === "args" ? isRedisAuth(place) : slot === "auth" && place.slot === "condition";
  }

  #scrub(text: string, slot: Slot | undefined, place: Place | undefined): string {
    // An object in the message stands where fields would, so paths and `keys` always apply to it.
    const paths = place ? [] : this.#paths;
    const hides = (key: Slot, object: Place): boolean => this.#hides(key, object, paths);
    const isFlag =
      this.#defaults && typeof slot === "number" && place && isAttachedPassword(text, place);
    const secrets = this.#finder.find(text, this.#defaults || !place ? hides : undefined);
    if (isFlag) secrets.splice(0, secrets.length, [2, text.length]);
    if (secrets.length === 0) return text;
    return this.#censor.text(text, secrets, place?.pathTo(slot as Slot) ?? NO_PATH);
  }

  #learn(key: string): Known {
    const secrets = this.#finder.find(key, undefined);
    const clean = secrets.length > 0 ? this.#censor.text(key, secrets, NO_PATH) : key;
    const standIn = clean === key ? undefined : clean;
    const hides = this.#isSecret(key);
    const isFixed =
      hides === true || (hides === false && !PAIRED.test(key) && !endsSomePath(this.#paths, key));
    const known = new Known(key, isFixed ? verdictOf(hides === true, standIn) : undefined, standIn);
    if (this.#known.size >= MAX_CACHED_KEYS) this.#known.clear();
    if (key.length <= MAX_CACHED_KEY_LENGTH) this.#known.set(key, known);
    return known;
  }
}

function verdictOf(hides: boolean, standIn: string | undefined): Verdict {
  return standIn === undefined ? hides : { key: standIn, hides };
}
