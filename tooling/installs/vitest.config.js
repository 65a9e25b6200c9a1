import { defineConfig } from "vitest/config";
import base from "../vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["tooling/installs/*.test.ts"],
    globalSetup: ["tooling/installs/set-up.ts"],
    testTimeout: 300_000,
  },
});
