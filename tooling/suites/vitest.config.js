import { defineConfig } from "vitest/config";
import base from "../vitest.config.js";

// Each of these needs more than Node, which its script in .ci/suites installs.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["tooling/suites/*.test.ts"],
    testTimeout: 240_000,
    hookTimeout: 600_000,
  },
});
