export { type FlightRecorderOptions, flightRecorder } from "./flight-recorder.js";
export { type RateLimitOptions, rateLimit } from "./rate-limit.js";
export { type SampleOptions, sample } from "./sample.js";
