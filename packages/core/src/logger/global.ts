import { state } from "../call/state.js";
import { demand } from "../options.js";
import { Follower } from "./follower.js";
import { Logger, SOURCE } from "./logger.js";

/** Returns a logger for a library. It and its children are silent until `replaceGlobal`. */
export function getLogger(name?: string): Logger {
  return Logger.from<object>(new Follower((emitter) => emitter)).named(name ?? "");
}

/** Makes `logger` the one behind `getLogger`, for loggers obtained earlier too. Returns an undo. */
export function replaceGlobal<Schema>(logger: Logger<Schema>): () => void {
  demand(logger?.[SOURCE], "The global logger", "a Logger");
  const previous = state.global;
  state.global = logger[SOURCE].current();
  return () => {
    state.global = previous;
  };
}
