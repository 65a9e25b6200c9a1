// The parts that @teelog/pino is built from.
export type { Call, ChildOptions, Dialect } from "./dialect.js";
export { dialectFacade } from "./facade.js";
export { format } from "./format.js";
export { levelOf, mappingOf, pinoNumber } from "./levels.js";
export { isRequest, isResponse, serialize } from "./serializers.js";
