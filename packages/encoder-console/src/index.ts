export { type ConsoleEncoderConfig, consoleEncoder, consoleLayout } from "./console-encoder.js";
