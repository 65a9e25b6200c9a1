import { nopCore } from "../cores/nop-core.js";
import { Emitter } from "./emitter.js";
import { DEFAULT_SETTINGS } from "./settings.js";

/** Stands in for the logger of a method that was passed as a callback, and reports each entry. */
export const DETACHED = /* @__PURE__ */ new Emitter(
  {
    ...nopCore,
    enabled: () => true,
    // The message stays out of the report, since no redaction has seen it.
    check() {
      throw new Error("an entry was lost: pass (x) => log.info(x) as a callback, not log.info");
    },
  },
  "",
  DEFAULT_SETTINGS,
);
