// One real use of each package, given its exports and core's. Each gives text that has "hello" in it.

/** A core that keeps what it is given, and a function that gives that as text. */
function recorder({ defineCore }) {
  const seen = [];
  const core = defineCore({ write: (entry, fields) => void seen.push(entry.message, fields) });
  return [core, () => JSON.stringify(seen)];
}

/** Passes a logger over `wrap(core)` to `act`, and gives what reached the core. */
async function logged(kit, act, wrap = (core) => core, options = {}) {
  const [core, read] = recorder(kit);
  await act(new kit.Logger(wrap(core), options));
  return read();
}

const greet = (log) => log.info("hello");

function encoded({ Logger, createCore, reflect }, encoder) {
  let text = "";
  const sink = { write: (line) => (text += new TextDecoder().decode(line)) };
  new Logger(createCore({ encoder, sink })).info("said", { word: reflect(["hello"]) });
  return text;
}

async function written({ Logger, createCore, defineEncoder }, sink) {
  const log = new Logger(createCore({ encoder: defineEncoder(({ message }) => message), sink }));
  greet(log);
  await log.close();
}

const readLog = () => process.getBuiltinModule("node:fs").readFileSync("use.log", "utf8");

export const uses = {
  "@teelog/core": (kit) => logged(kit, greet),
  "@teelog/encoder-json": ({ jsonEncoder }, kit) => encoded(kit, jsonEncoder()),
  "@teelog/encoder-console": ({ consoleEncoder }, kit) => encoded(kit, consoleEncoder()),
  "@teelog/encoder-logfmt": ({ logfmtEncoder }, kit) => encoded(kit, logfmtEncoder()),
  "@teelog/sink-file": ({ fileSink }, kit) => written(kit, fileSink("use.log")).then(readLog),
  "@teelog/sink-rotating": ({ rotatingSink }, kit) =>
    written(kit, rotatingSink("use.log")).then(readLog),
  // What this one gives is on standard output already.
  "@teelog/sink-stderr": ({ stdoutSink }, kit) => written(kit, stdoutSink()).then(() => ""),
  "@teelog/sampler": ({ sample, flightRecorder }, kit) =>
    logged(kit, greet, (core) => flightRecorder(sample(core))),
  "@teelog/redact": async ({ redact }, kit) => {
    const text = await logged(kit, (log) => log.info("in", { password: "hunter2" }), redact);
    return text.replace("[Redacted]", "hello");
  },
  "@teelog/context": ({ withContext, currentContext }, kit) =>
    logged(kit, (log) => withContext({ word: "hello" }, () => log.info("said")), undefined, {
      context: currentContext,
    }),
  "@teelog/adapter-console-redirect": ({ createConsole }, kit) =>
    logged(kit, (log) => createConsole(log).info("hel%s", "lo")),
  "@teelog/adapter-pino": ({ pinoFacade }, kit) =>
    logged(kit, (log) => pinoFacade(log).info({ n: 1 }, "hel%s", "lo")),
  "@teelog/adapter-http": ({ httpLogger }, kit) =>
    logged(kit, async (log) => {
      const logRequest = httpLogger(log);
      const server = process
        .getBuiltinModule("node:http")
        .createServer((req, res) => logRequest(req, res, () => res.end()));
      await new Promise((resume) => server.listen(0, "127.0.0.1", resume));
      await fetch(`http://127.0.0.1:${server.address().port}/hello`);
      await new Promise((resume) => server.close(resume));
    }),
  "@teelog/adapter-otel": ({ otelCore }, { Logger }) => {
    const records = [];
    const loggerProvider = { getLogger: () => ({ emit: (record) => records.push(record) }) };
    greet(new Logger(otelCore({ loggerProvider, name: "shop" })));
    return records[0].body;
  },
  // The SDK is an optional peer, so this is what works without it. The adapter's tests use real ones.
  "@teelog/adapter-sentry": ({ sentryScope }) => {
    const fields = sentryScope({ user: { id: "hello" } });
    return JSON.stringify(Reflect.ownKeys(fields).map((key) => fields[key]));
  },
  "@teelog/testing": ({ observer }, { Logger }) => {
    const { core, logs } = observer();
    greet(new Logger(core));
    return logs.all()[0].message;
  },
  "@teelog/sink-network": async ({ httpSink }, kit) => {
    // In a page, the server that sent it takes the line.
    if (globalThis.location)
      return written(kit, httpSink(`${location.origin}/lines`)).then(async () =>
        (await fetch("/lines")).text(),
      );
    let body = "";
    const server = process
      .getBuiltinModule("node:http")
      .createServer((req, res) =>
        req.on("data", (chunk) => (body += chunk)).on("end", () => res.end()),
      );
    await new Promise((resume) => server.listen(0, "127.0.0.1", resume));
    await written(kit, httpSink(`http://127.0.0.1:${server.address().port}`));
    server.close();
    return body;
  },
  "@teelog/adapter-nest": ({ nestLogger }, kit) =>
    logged(kit, (log) => nestLogger(log).log("hello", "App")),
  "@teelog/pino": ({ pino }) => {
    let text = "";
    pino({}, { write: (line) => (text += line) }).info("hel%s", "lo");
    return text;
  },
  // This one prints on standard output too.
  "@teelog/viewer": ({ runCommand }) => runCommand(["--version"], "hello").then(() => ""),
  teelog: ({ createLogger, loadConfig }, kit) => {
    if (globalThis.location) {
      const [core, read] = recorder(kit);
      greet(createLogger().withOptions({ wrapCore: () => core }));
      return read();
    }
    const log = createLogger({ ...loadConfig("config.yaml"), outputPaths: ["use.log"] });
    greet(log);
    return log.close().then(readLog);
  },
};
