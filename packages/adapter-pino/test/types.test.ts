import { join } from "node:path";
import { start, workspaceRoot } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

test("a Fastify app over the facade type-checks", async () => {
  const tsc = join(workspaceRoot, "node_modules/.bin/tsc");
  const result = await start(tsc, ["-p", join(import.meta.dirname, "types")]).done;
  expect(result).toMatchObject({ code: 0, stdout: "" });
});
