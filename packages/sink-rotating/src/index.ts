export { type RotatingSink, rotatingSink } from "./rotating-sink.js";
export type { RotatingSinkOptions } from "./settings.js";
