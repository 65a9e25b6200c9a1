export { type SentryCoreOptions, sentryCore } from "./sentry-core.js";
export { type SentryScopeOptions, sentryScope } from "./sentry-scope.js";
