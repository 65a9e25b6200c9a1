import { callModes, type Fields, type Logger, Scope } from "@teelog/core";
import { toFields } from "./arguments.js";
import type { ChildOptions, Dialect, Formatters } from "./dialect.js";
import { addLevels, type LevelMapping, levelOf, readLevel, STANDARD_LEVELS } from "./levels.js";
import { LoweredCore } from "./lowered-core.js";
import { addSerializers, DEFAULT_SERIALIZERS, serialize } from "./serializers.js";
import type { Serializers } from "./types.js";

/** A threshold that was set on a logger, or else the way to its parent's. */
interface Threshold {
  value: number | undefined;
  readonly parent: Threshold | undefined;
}

const NO_FORMATTERS: Formatters = {};
/** Options of pino's `child` that the plain facade would miss, with what to do in their place. */
const ADVICE = {
  redact: "wrap the logger's core in redact()",
  formatters: "configure the encoder, or wrap the core in transform()",
  customLevels: "use trace, debug, info, warn, error or fatal",
};

/** All that one logger with pino's interface knows. */
export class State {
  // Declared only, since a server makes one for each request.
  declare log: Logger;
  declare readonly dialect: Dialect | undefined;
  declare readonly threshold: Threshold;
  declare readonly levels: LevelMapping;
  declare readonly serializers: Serializers;
  declare readonly formatters: Formatters;
  declare readonly prefix: string | undefined;
  declare readonly depth: number;
  declare bindings: Scope;
  /** `log` for entries below its core's threshold, made when there is one. */
  declare lowered: Logger | undefined;

  /** Throws at a bad option. Frameworks pass options of their own, so an unknown one is no mistake. */
  constructor(log: Logger, options: ChildOptions, dialect: Dialect | undefined, parent?: State) {
    const { level, serializers, msgPrefix, customLevels, formatters, redact } = options;
    if (!dialect && (redact || formatters || customLevels)) refuse(options);
    const levels = parent?.levels ?? dialect?.levels ?? STANDARD_LEVELS;
    this.log = redact && dialect ? dialect.redact(log, redact) : log;
    this.dialect = dialect;
    this.levels = customLevels ? addLevels(levels, customLevels) : levels;
    // As in pino, an empty level is no level.
    const value = level || level === 0 ? readLevel(level, this.levels, !!dialect) : undefined;
    this.threshold = { value, parent: parent?.threshold };
    this.serializers = addSerializers(
      parent?.serializers ?? dialect?.serializers ?? DEFAULT_SERIALIZERS,
      serializers,
    );
    this.formatters = formattersOf(parent?.formatters ?? NO_FORMATTERS, formatters);
    this.prefix = msgPrefix ? (parent?.prefix ?? "") + msgPrefix : parent?.prefix;
    this.depth = parent ? parent.depth + 1 : 0;
    this.bindings = parent?.bindings ?? Scope.of();
    this.lowered = undefined;
  }

  /** The threshold that was set here or on a parent, as pino's number. */
  get chosen(): number | undefined {
    let link = this.threshold;
    while (link.value === undefined && link.parent !== undefined) link = link.parent;
    return link.value;
  }

  bind(bindings: object): void {
    const { isDiscreet } = callModes;
    callModes.isDiscreet = true;
    try {
      const { dialect, formatters } = this;
      const given = dialect
        ? dialect.bindable(formatters.bindings?.(bindings as Fields) ?? (bindings as Fields))
        : toFields(bindings);
      const fields = serialize(given, this.serializers);
      this.bindings = this.bindings.with(fields);
      // A snapshot follows our value rules, and a dialect's encoder has its own.
      this.log = this.log.with(dialect ? fields : this.bindings.latest);
      this.lowered = undefined;
    } finally {
      callModes.isDiscreet = isDiscreet;
    }
  }

  /** Without a dialect: the logger that takes entries of this level, if they are wanted. */
  loggerFor(value: number, threshold: number | undefined): Logger | undefined {
    if (threshold !== undefined && value < threshold) return undefined;
    if (this.log.enabled(levelOf(value))) return this.log;
    if (threshold === undefined) return undefined;
    this.lowered ??= this.log.withOptions({ wrapCore: (core) => new LoweredCore(core) });
    return this.lowered;
  }

  isEnabled(value: number): boolean {
    const { dialect, chosen } = this;
    if (dialect) return chosen !== Infinity && dialect.passes(value, chosen as number);
    return value !== Infinity && this.loggerFor(value, chosen)?.enabled(levelOf(value)) === true;
  }

  /** The threshold in force: without a dialect, it may be the core's. */
  get levelValue(): number {
    const { chosen } = this;
    if (this.dialect) return chosen as number;
    return (
      Object.values(this.levels.values).find((value) => this.loggerFor(value, chosen)) ?? Infinity
    );
  }
}

/** As in pino, a child inherits the formatter of entries, and not that of bindings. */
function formattersOf(inherited: Formatters, own: Formatters | undefined): Formatters {
  if (!own && !inherited.bindings) return inherited;
  return { bindings: own?.bindings, log: own?.log ?? inherited.log };
}

function refuse(options: ChildOptions): never {
  const [name, advice] = Object.entries(ADVICE).find(([key]) => (options as Fields)[key]) ?? [];
  throw new TypeError(`child: no option "${name}"; ${advice}`);
}
