export * from "./lines.js";
export * from "./processes.js";
