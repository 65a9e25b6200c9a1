export { consoleLayout } from "./console-encoder.js";
