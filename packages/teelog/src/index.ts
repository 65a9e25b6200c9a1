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
export * from "./everywhere.js";
export { loadConfig } from "./file/load-config.js";
export { logCrashes } from "./platforms/log-crashes.js";
export { createLogger } from "./platforms/node.js";
