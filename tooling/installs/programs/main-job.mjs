import { createLogger, duration, loadConfig, rotatingSink, withContext } from "teelog";

async function main() {
  const log = createLogger(loadConfig("config.yaml"));
  log.debug("starting", { password: "hunter2" });
  await withContext({ requestId: "a1" }, async () => {
    await new Promise((resume) => setTimeout(resume));
    log
      .named("db")
      .with({ shard: 3 })
      .info("query done", { took: duration(41.5) });
  });
  log.error("failed", new TypeError("boom", { cause: new Error("é 😀") }));

  const sink = rotatingSink("logs/turns.log");
  const rotating = createLogger({ outputPaths: [sink] });
  rotating.info("before");
  await sink.rotate();
  rotating.info("after");
  await rotating.close();

  log.info("left for the exit");
}

main();
