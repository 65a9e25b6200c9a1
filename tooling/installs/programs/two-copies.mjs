// Usage: node two-copies.mjs <project>. Mixes our `import` of teelog with that project's `require`.
import assert from "node:assert";
import { createRequire } from "node:module";
import * as imported from "teelog";

const required = createRequire(`${process.argv[2]}/`)("teelog");
assert.notEqual(imported.Logger, required.Logger);

function mix(ours, theirs) {
  const level = new theirs.AtomicLevel("info");
  const log = ours.createLogger({ level, encoding: "json" });
  log.info("helpers", {
    took: theirs.duration(1500),
    lazy: theirs.lazy(() => 1),
    text: theirs.utf8(Buffer.from("hi")),
    detail: theirs.atLevel("debug", "hidden"),
  });

  log.debug("below the level");
  level.set("debug");
  log.debug("level");

  const library = theirs.getLogger("library");
  const undo = ours.replaceGlobal(log);
  library.info("global");
  undo();
  library.info("after the undo");

  theirs.withContext({ requestId: "a1" }, () => {
    ours.addContext({ userId: 7 });
    log.info("context");
  });

  const other = theirs.createLogger({ encoding: "json" });
  for (let n = 0; n < 4; n++) (n % 2 ? log : other).info("order", { n });
}

mix(imported, required);
mix(required, imported);
