import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    include: ["{packages/*,bench,examples,tooling}/test/**/*.test.ts"],
    setupFiles: ["tooling/test-kit/setup.ts"],
    testTimeout: 60_000,
    hookTimeout: 180_000,
    // Tests run the built packages, loaded by Node as a user's program would load them.
    server: { deps: { external: [/\/dist\//] } },
  },
});
