export { type CoreSubject, checkCore } from "./checks/check-core.js";
export { checkEncoder } from "./checks/check-encoder.js";
export { checkSink, type SinkSubject } from "./checks/check-sink.js";
export type { CheckOptions } from "./checks/rules.js";
export { type ManualClock, manualClock } from "./manual-clock.js";
export { type ObservedEntry, type ObservedLogs, observer } from "./observer.js";
export { type TestLoggerOptions, type TestOutput, testLogger } from "./test-logger.js";
