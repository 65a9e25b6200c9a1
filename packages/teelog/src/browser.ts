export * from "./everywhere.js";
export { createLogger } from "./platforms/browser.js";
export * from "./platforms/without-node.js";
