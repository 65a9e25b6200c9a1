import type { Core } from "../contracts.js";

/** A core that takes nothing. */
export const nopCore: Core = {
  enabled: () => false,
  with: () => nopCore,
  check: () => undefined,
  flush() {},
  close() {},
};
