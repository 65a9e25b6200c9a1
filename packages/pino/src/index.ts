import { EventEmitter } from "node:events";
import type * as serializers from "pino-std-serializers";
import loadedSerializers from "pino-std-serializers";
import { createPino, type Platform } from "./create.js";
import { destination } from "./destination.js";
import { multistream } from "./multistream.js";
import { levels, stdTimeFunctions, symbols, version } from "./statics.js";
import { transport } from "./transport.js";
import type * as types from "./types.js";

/** pino's own package of serializers, so that errors and requests have its very shapes. */
const stdSerializers: typeof serializers = loadedSerializers as never;

const node: Platform = {
  base: () => ({ pid: process.pid, hostname: process.getBuiltinModule("node:os").hostname() }),
  serializeError: stdSerializers.err,
  mapRequest: stdSerializers.mapHttpRequest,
  mapResponse: stdSerializers.mapHttpResponse,
  emitter: EventEmitter.prototype,
};

const isStream = (value: types.Loose): boolean =>
  typeof value === "string" || typeof value?.write === "function";

function create<Custom extends string = never, Only extends boolean = boolean>(
  options?: types.LoggerOptions<Custom, Only> | types.DestinationStream,
  stream?: types.DestinationStream,
): types.Logger<Custom, Only>;
function create(first?: types.Loose, second?: types.Loose): unknown {
  const [options, given] = isStream(first) ? [{}, first] : [first ?? {}, second];
  if (options.transport) {
    if (given) throw new Error("only one of option.transport or stream can be specified");
    if (isStream(options.transport)) {
      throw new Error(
        "option.transport do not allow stream, please pass to option directly. e.g. pino(transport)",
      );
    }
    const levels = options.useOnlyCustomLevels
      ? options.customLevels
      : { ...pino.levels.values, ...options.customLevels };
    return createPino(options, transport({ levels, ...options.transport }), node);
  }
  return createPino(
    options,
    typeof given === "object" && given ? given : destination(given ?? 1),
    node,
  );
}

/** The type of `pino`: a function with the statics of pino 10. */
interface Pino extends Statics {
  <Custom extends string = never, Only extends boolean = boolean>(
    options?: types.LoggerOptions<Custom, Only> | types.DestinationStream,
    stream?: types.DestinationStream,
  ): types.Logger<Custom, Only>;
  readonly pino: typeof pino;
  readonly default: typeof pino;
}

const statics = {
  destination,
  multistream,
  transport,
  stdSerializers,
  stdTimeFunctions,
  levels,
  symbols,
  version,
};
type Statics = typeof statics;

/** Returns a logger with the interface and the lines of pino. It writes to standard output by default. */
const pino = Object.assign(create, statics, { pino: create, default: create }) as Pino;

declare namespace pino {
  export type BaseLogger = types.BaseLogger;
  export type Bindings = types.Bindings;
  export type ChildLoggerOptions<Custom extends string = never> = types.ChildLoggerOptions<Custom>;
  export type Destination = types.Destination;
  export type DestinationOptions = types.DestinationOptions;
  export type DestinationStream = types.DestinationStream;
  export type DestinationStreamWithMetadata = types.DestinationStreamWithMetadata;
  export type Level = types.Level;
  export type LevelChangeEventListener<
    Custom extends string = never,
    Only extends boolean = boolean,
  > = types.LevelChangeEventListener<Custom, Only>;
  export type LevelMapping = types.LevelMapping;
  export type LevelOrString = types.LevelOrString;
  export type LevelWithSilent = types.LevelWithSilent;
  export type LevelWithSilentOrString = types.LevelWithSilentOrString;
  export type LogDescriptor = types.LogDescriptor;
  export type LogEvent = types.LogEvent;
  export type LogFn = types.LogFn;
  export type LogFnFields = types.LogFnFields;
  export type Logger<Custom extends string = never, Only extends boolean = boolean> = types.Logger<
    Custom,
    Only
  >;
  export type LoggerExtras<
    Custom extends string = never,
    Only extends boolean = boolean,
  > = types.LoggerExtras<Custom, Only>;
  export type LoggerOptions<
    Custom extends string = never,
    Only extends boolean = boolean,
  > = types.LoggerOptions<Custom, Only>;
  export type MixinFn<Custom extends string = never> = types.MixinFn<Custom>;
  export type MixinMergeStrategyFn = types.MixinMergeStrategyFn;
  export type MultiStreamOptions = types.MultiStreamOptions;
  export type MultiStreamRes<Name = Level> = types.MultiStreamRes<Name>;
  export type OnChildCallback<Custom extends string = never> = types.OnChildCallback<Custom>;
  export type redactOptions = types.redactOptions;
  export type SerializedError = types.SerializedError;
  export type SerializedRequest = types.SerializedRequest;
  export type SerializedResponse = types.SerializedResponse;
  export type SerializerFn = types.SerializerFn;
  export type StreamEntry<Name = Level> = types.StreamEntry<Name>;
  export type TimeFn = types.TimeFn;
  export type TransportBaseOptions<Options = Bindings> = types.TransportBaseOptions<Options>;
  export type TransportMultiOptions<Options = Bindings> = types.TransportMultiOptions<Options>;
  export type TransportPipelineOptions<Options = Bindings> =
    types.TransportPipelineOptions<Options>;
  export type TransportSingleOptions<Options = Bindings> = types.TransportSingleOptions<Options>;
  export type TransportTargetOptions<Options = Bindings> = types.TransportTargetOptions<Options>;
  export type WriteFn = types.WriteFn;
}

export default pino;
export type {
  BaseLogger,
  Bindings,
  ChildLoggerOptions,
  Destination,
  DestinationOptions,
  DestinationStream,
  DestinationStreamWithMetadata,
  Level,
  LevelChangeEventListener,
  LevelMapping,
  LevelOrString,
  LevelWithSilent,
  LevelWithSilentOrString,
  LogDescriptor,
  LogEvent,
  LogFn,
  LogFnFields,
  Logger,
  LoggerExtras,
  LoggerOptions,
  MixinFn,
  MixinMergeStrategyFn,
  MultiStreamOptions,
  MultiStreamRes,
  OnChildCallback,
  redactOptions,
  SerializedError,
  SerializedRequest,
  SerializedResponse,
  SerializerFn,
  StreamEntry,
  TimeFn,
  TransportBaseOptions,
  TransportMultiOptions,
  TransportPipelineOptions,
  TransportSingleOptions,
  TransportTargetOptions,
  WriteFn,
} from "./types.js";
export {
  destination,
  levels,
  multistream,
  pino,
  stdSerializers,
  stdTimeFunctions,
  symbols,
  transport,
  version,
};
