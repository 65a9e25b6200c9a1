/** Turns the value of a top-level field into what is written. */
// biome-ignore lint/suspicious/noExplicitAny: each serializer declares the type that it is given.
export type Serializer = (value: any) => unknown;

export type Serializers = Readonly<Record<string, Serializer>>;

/** Options of `pinoFacade` and of `child`. */
export interface PinoFacadeOptions {
  /** A threshold that replaces the inherited one, in either direction. */
  readonly level?: string | number;
  /** Added to the inherited serializers, by the key of the field that each is for. */
  readonly serializers?: Serializers;
  /** Put before each message, after the inherited prefix. */
  readonly msgPrefix?: string;
}

/** pino's call shapes. Arguments after the message fill in `%s %d %i %f %j %o %O`. */
export interface LogMethod {
  (message: string, ...args: unknown[]): void;
  (fieldsOrError: unknown, message?: string, ...args: unknown[]): void;
}

/** A teelog logger with the interface of pino's. */
export interface PinoFacade {
  trace: LogMethod;
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
  /** Logs and flushes. As in pino, it does not exit. */
  fatal: LogMethod;
  /** Does nothing. */
  silent: LogMethod;
  /** The threshold: the one that was set here or on a parent, else the logger's own. */
  level: string;
  /** The threshold as pino's number. */
  readonly levelVal: number;
  /** pino's numbers by name, and its names by number. */
  readonly levels: {
    readonly values: Readonly<Record<string, number>>;
    readonly labels: Readonly<Record<number, string>>;
  };
  /** The serializers in force. Fastify prefers them to its own. */
  readonly serializers: Serializers;
  /** What is put before each message. */
  readonly msgPrefix: string | undefined;
  /** Whether entries of this level can be taken; false for an unknown one. */
  isLevelEnabled(level: string): boolean;
  /** Returns a child that adds `bindings`, serialized, to each entry. Throws at a bad option. */
  child(bindings: object, options?: PinoFacadeOptions): PinoFacade;
  /** Returns a copy of what `child` and `setBindings` have bound. */
  bindings(): Record<string, unknown>;
  /** Adds fields to this facade's later entries, and to those of its later children. */
  setBindings(bindings: object): void;
  /** Writes what is buffered, then calls `done`. */
  flush(done?: (error?: Error) => void): void;
}
