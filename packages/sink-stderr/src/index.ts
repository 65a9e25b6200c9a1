export { type StdioSink, stderrSink, stdoutSink } from "./stdio-sink.js";
export { type StreamSink, type StreamSinkOptions, streamSink } from "./stream-sink.js";
