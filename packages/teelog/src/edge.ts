export * from "./everywhere.js";
export { createLogger } from "./platforms/edge.js";
export {
  fileSink,
  loadConfig,
  logCrashes,
  rotatingSink,
  stderrSink,
  stdoutSink,
  streamSink,
} from "./platforms/without-node.js";
