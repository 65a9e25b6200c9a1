export { type ConsoleEncoderConfig, consoleEncoder } from "./console-encoder.js";
