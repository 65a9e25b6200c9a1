export * from "./everywhere.js";
export { createLogger } from "./platforms/edge.js";
export * from "./platforms/without-node.js";
