import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as Sentry from "@sentry/node";
import { sentryCore, sentryScope } from "@teelog/adapter-sentry";
import { start, tempDir, workspaceRoot } from "@teelog/tooling/test-kit";
import { expect, test } from "vitest";

test.each([
  [() => sentryCore(), /must be your SDK/],
  [() => sentryCore({ level: "warn" }), /must be your SDK/],
  [() => sentryCore(Sentry, { dsn: "" }), /unknown option "dsn"/],
  [() => sentryCore(Sentry, { tags: { region: "eu" } }), /list of field names/],
  [() => sentryCore(Sentry, { breadcrumbLevel: "loud" }), /loud/],
  [() => sentryCore({ ...Sentry, logger: undefined }, { logs: true }), /Sentry.logger/],
  [() => sentryScope({ tag: {} }), /unknown option "tag"/],
  [() => sentryScope({ fingerprint: "a" }), /array of strings/],
  [() => sentryScope({ scope: {} }), /must be a Scope/],
])("bad option %# throws", (action, message) => {
  expect(action).toThrow(message);
});

test("each SDK fits the types", async () => {
  const cwd = tempDir();
  const home = join(workspaceRoot, "packages/adapter-sentry");
  symlinkSync(join(home, "node_modules"), join(cwd, "node_modules"));
  const uses = ["@sentry/node", "@sentry/browser", "sentry-node-10"].map(
    (name, n) => `import * as Sentry${n} from "${name}";
      sentryCore(Sentry${n}, { logs: true });
      sentryScope({ scope: Sentry${n}.getIsolationScope(), user: {} as Sentry${n}.User });`,
  );
  writeFileSync(
    join(cwd, "app.mts"),
    `import { sentryCore, sentryScope } from ${JSON.stringify(join(home, "dist/esm/index.js"))};
    ${uses.join("\n")}
    // @ts-expect-error
    sentryCore({});`,
  );
  const flags = "--noEmit --strict --skipLibCheck --module nodenext app.mts".split(" ");
  const tsc = start(join(workspaceRoot, "node_modules/.bin/tsc"), flags, { cwd });
  expect(await tsc.done).toMatchObject({ code: 0, stdout: "" });
});
