export { addContext, currentContext, withContext } from "./context.js";
