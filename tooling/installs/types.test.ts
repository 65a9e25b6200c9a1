import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { packages } from "../scripts/workspace.js";
import { projectWith, typeCheck } from "./projects.js";

const names = packages.map(({ name }) => name);

test.for([
  ["nodenext", "app.mts"],
  ["nodenext", "app.cts"],
  ["bundler", "app.ts"],
])("the types of every package are right under %s, in %s", async ([resolution, file]) => {
  const project = projectWith(...names, "@types/node");
  const imports = names.map((name, index) => `import * as package${index} from "${name}";\n`);
  writeFileSync(join(project, file), imports.join("") + readFileSync(join(project, "typed.ts")));
  await typeCheck(project, resolution, file);
});
