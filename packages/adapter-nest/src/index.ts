export { type NestLogger, nestLogger } from "./nest-logger.js";
