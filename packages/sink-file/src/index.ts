// The parts that @teelog/sink-stderr and @teelog/sink-rotating are built from.
export type { Batch } from "./batch.js";
export { BatchingSink, type Output, type Report } from "./batching-sink.js";
export { Descriptor } from "./descriptor.js";
export { expandPath } from "./expand-path.js";
export { type FileSink, type FileSinkOptions, fileSink } from "./file-sink.js";
export type { BufferOptions, LocalSink, LocalSinkOptions, SinkStats } from "./local-sink.js";
export { LogFile } from "./log-file.js";
export { handOver } from "./open-file.js";
export { StandardSink } from "./standard-sink.js";
export { Tally } from "./tally.js";
export { parseDuration, parseSize } from "./units.js";
