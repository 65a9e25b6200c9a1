import { createSocket } from "node:dgram";
import { once } from "node:events";
import { join } from "node:path";
import { createLogger, defineEncoder, httpSink, socketSink, syslogSink } from "teelog";
import { expect, onTestFinished, test, vi } from "vitest";
import { runScript, tempDir } from "../../../tooling/test-kit/index.js";
import { httpReceiver, loggerOver, numbersIn, range, socketReceiver } from "./receivers.js";

test.for(["tcp", "unix"])(
  "over %s, what is logged during an outage arrives in order",
  async (scheme) => {
    const path = scheme === "unix" ? join(tempDir(), "in.sock") : undefined;
    const receiver = await socketReceiver({ path });
    const { log, faults, sink } = loggerOver(
      socketSink(path ? `unix:${path}` : `tcp://127.0.0.1:${receiver.port}`, {
        flushTimeout: "20s",
      }),
    );
    log.info("before", { n: 0 });
    await vi.waitUntil(() => receiver.text);
    await receiver.stop();
    for (const n of range(20_000).slice(1)) log.info("during", { n });
    await new Promise((resume) => setTimeout(resume, 150));
    await receiver.start();
    await log.close();
    await vi.waitUntil(() => receiver.text.endsWith('"n":19999}\n'), 5000);
    expect(numbersIn(receiver.text)).toEqual(range(20_000));
    expect([sink.stats(), faults]).toEqual([{ written: 20_000, dropped: 0 }, []]);
  },
);

test.for([
  [
    "a socket",
    async (options) =>
      socketSink(`tcp://127.0.0.1:${(await socketReceiver({ reads: false })).port}`, options),
  ],
  ["HTTP", async (options) => httpSink((await httpReceiver(() => "never")).url, options)],
])(
  "when %s never answers, the queue is bounded, close() returns, and every line is counted",
  async ([, open]) => {
    const { log, faults, sink } = loggerOver(
      await open({ maxBuffered: "1MB", flushTimeout: "100ms" }),
    );
    const text = "x".repeat(1000);
    for (const n of range(50_000)) {
      log.info(text);
      if (n % 500 === 0) await new Promise(setImmediate);
    }
    const waiting = 50_000 - sink.stats().written - sink.stats().dropped;
    expect(waiting).toBeLessThanOrEqual(1000);
    expect(faults).toEqual([expect.stringContaining("maxBuffered")]);
    await log.close();
    expect(sink.stats().written + sink.stats().dropped).toBe(50_000);
  },
);

const ENDINGS = [
  ["just ends", 'log.info("last")', 0],
  ["has been idle", 'log.info("first"); setTimeout(() => log.info("last"), 300)', 0],
  ["logs a fatal entry", 'setInterval(() => {}, 1000); log.fatal("last")', 1],
  ["crashes", 'logCrashes(log); setTimeout(() => { throw new Error("last"); })', 1],
];

test.for(ENDINGS)(
  "a script that %s delivers its lines, and exits by itself",
  async ([, ending, status]) => {
    const [tcp, syslog, http] = [
      await socketReceiver(),
      await socketReceiver(),
      await httpReceiver(),
    ];
    const outputPaths = [
      `tcp://127.0.0.1:${tcp.port}`,
      `syslog+tcp://127.0.0.1:${syslog.port}`,
      `${http.url}#gzip`,
    ];
    const { code } = await runScript(`import { createLogger, logCrashes } from "teelog";
    const log = createLogger(${JSON.stringify({ outputPaths })}); ${ending}`);
    expect(code).toBe(status);
    await vi.waitFor(() =>
      expect([tcp.text, syslog.text, http.taken()]).toEqual(
        Array(3).fill(expect.stringContaining("last")),
      ),
    );
  },
);

test("a script whose receiver is down says what it lost, and exits", async () => {
  const receiver = await socketReceiver();
  await receiver.stop();
  const { code, stderr } = await runScript(`import { createLogger } from "teelog";
    createLogger({ outputPaths: ["tcp://127.0.0.1:${receiver.port}?flushTimeout=200ms"] }).info("lost");`);
  expect(code).toBe(0);
  expect(stderr).toMatch(/1 line.*ECONNREFUSED/);
});

test("syslog's severity follows the level, and a line break forges nothing", async () => {
  const receiver = await socketReceiver();
  const sink = syslogSink(`syslog+tcp://127.0.0.1:${receiver.port}`, {
    facility: "local0",
    appName: "my app",
    hostname: "h",
  });
  const { log } = loggerOver(
    sink,
    defineEncoder(({ message }) => message),
  );
  log.debug("é");
  log.warn("w");
  log.error("a\n<0>1 forged");
  await log.close();
  const frame = (priority, text) => {
    const message = `<${priority}>1 2026-12-21T09:51:23.500Z h my_app ${process.pid} - - ${text}`;
    return `${Buffer.byteLength(message)} ${message}`;
  };
  await vi.waitFor(() =>
    expect(receiver.text).toBe(frame(135, "é") + frame(132, "w") + frame(131, "a\\n<0>1 forged")),
  );
});

test("an oversized datagram is cut at a character, and marked", async () => {
  const server = createSocket("udp4");
  onTestFinished(() => void server.close());
  await once(server.bind(0, "127.0.0.1"), "listening");
  const { log } = loggerOver(syslogSink(`syslog+udp://127.0.0.1:${server.address().port}`));
  for (const start of ["", "a", "ab", "abc"]) {
    log.info(start + "🙂".repeat(1000));
    const [datagram] = await once(server, "message");
    expect(datagram.length).toBeLessThanOrEqual(2048);
    expect(`${datagram}`).toMatch(/🙂\[Truncated\]$/u);
  }
  await log.close();
});

test.for([
  ["tcp://127.0.0.1", "needs a host and a port"],
  ["tcp://me:hunter2@127.0.0.1:1", "takes no user or password"],
  ["tcp://127.0.0.1:1?servername=x", "needs a URL with tls"],
  ["tcp://127.0.0.1:1?retries=3", "retries"],
  ["syslog+udp://127.0.0.1?facility=kitchen", "unknown facility"],
  ["http://me:hunter2@127.0.0.1:1#format=xml", "format must be"],
  ["http://me:hunter2@127.0.0.1:99999", /URL/],
])("%s throws at set-up, without its password", ([url, cause]) => {
  const open = () => createLogger({ outputPaths: [url] });
  expect(open).toThrow(cause);
  expect(open).not.toThrow("hunter2");
});

test("an app's own tcp and http schemes win", async () => {
  const { stdout } = await runScript(`import { createLogger, registerSink } from "teelog";
    for (const scheme of ["tcp", "http"]) registerSink(scheme, () => ({ write: () => console.log(scheme) }));
    createLogger({ outputPaths: ["tcp://127.0.0.1:1", "http://127.0.0.1:1"] }).info("hi");`);
  expect(stdout).toBe("tcp\nhttp\n");
});
