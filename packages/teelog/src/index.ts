export { addContext, currentContext, withContext } from "@teelog/context";
export {
  AtomicLevel,
  atLevel,
  ByteBuffer,
  type Caller,
  type CheckedEntry,
  type ContextSource,
  type Core,
  type CoreDefinition,
  type CoreOptions,
  CoreWrapper,
  createCore,
  defineCore,
  defineEncoder,
  duration,
  type Encoder,
  type Entry,
  type EntryWriter,
  type ErrorEncoder,
  type ErrorHandler,
  escapeControls,
  type Fields,
  type FieldValue,
  filter,
  getLogger,
  hooks,
  increaseLevel,
  isError,
  Level,
  type LevelEnabler,
  type LevelName,
  type LevelOption,
  type Limits,
  Logger,
  type LoggerOptions,
  lazy,
  levelName,
  nopCore,
  parseLevel,
  type Rewrite,
  reflect,
  replaceGlobal,
  type SchemaFields,
  type Sink,
  type SugaredLogger,
  type SwappableCore,
  stack,
  stringer,
  swappableCore,
  type TerminalAction,
  tee,
  toPlain,
  transform,
  utf8,
  type ValueOptions,
  wrapEncoder,
} from "@teelog/core";
export { type ConsoleEncoderConfig, consoleEncoder } from "@teelog/encoder-console";
export { type EncoderConfig, type JsonEncoderConfig, jsonEncoder } from "@teelog/encoder-json";
export { logfmtEncoder } from "@teelog/encoder-logfmt";
export { type RedactOptions, redact } from "@teelog/redact";
export {
  type FlightRecorderOptions,
  flightRecorder,
  type RateLimitOptions,
  rateLimit,
  type SampleOptions,
  sample,
} from "@teelog/sampler";
export {
  type BufferOptions,
  type FileSink,
  type FileSinkOptions,
  fileSink,
  type LocalSink,
  type LocalSinkOptions,
  type SinkStats,
} from "@teelog/sink-file";
export { type RotatingSink, type RotatingSinkOptions, rotatingSink } from "@teelog/sink-rotating";
export {
  type StdioSink,
  type StreamSink,
  type StreamSinkOptions,
  stderrSink,
  stdoutSink,
  streamSink,
} from "@teelog/sink-stderr";
export type { Config, EncoderSettings, OutputConfig } from "./config/config.js";
export { developmentConfig, exampleConfig, productionConfig } from "./config/presets.js";
export { createLogger } from "./create-logger.js";
export { loadConfig } from "./file/load-config.js";
export { logCrashes } from "./log-crashes.js";
export { registerEncoder } from "./outputs/encoders.js";
export { registerSink } from "./outputs/sinks.js";
