export { otelContext, traceFields } from "./context.js";
export { type OtelCoreOptions, otelCore } from "./otel-core.js";
