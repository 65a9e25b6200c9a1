export { pinoFacade } from "./facade.js";
export type { PinoFacade, PinoFacadeOptions } from "./types.js";
