export * from "./chromium.js";
export * from "./lines.js";
export * from "./processes.js";
