// The network sinks against Debian's rsyslog and ClickHouse, on loopback.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createLogger } from "teelog";
import { expect, test, vi } from "vitest";
import { parseLines, start, tempDir } from "../test-kit/index.js";
import { freePort } from "./app.js";

const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);
const PATIENCE = { timeout: 60_000, interval: 100 };

/** Starts a server, waits until it listens, and gives a function that stops it. */
async function serve(command, args, port) {
  const { child, done } = start(command, args, { env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  await vi.waitFor(async () => {
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect");
    socket.destroy();
  }, PATIENCE);
  return () => child.kill("SIGTERM") && done;
}

function loggerTo(url) {
  const faults = [];
  return {
    log: createLogger(
      { outputPaths: [url] },
      { onError: ({ message }) => void faults.push(message) },
    ),
    faults,
  };
}

function makeCertificates(folder) {
  const request = (name, ...more) => {
    const files = ["-keyout", `${name}.key`, "-out", `${name}.pem`];
    execFileSync(
      "openssl",
      ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", `/CN=${name}`, ...files, ...more],
      { cwd: folder, stdio: "pipe" },
    );
  };
  request("ca");
  for (const name of ["server", "client"])
    request(name, "-CA", "ca.pem", "-CAkey", "ca.key", "-addext", "subjectAltName=IP:127.0.0.1");
}

async function rsyslog(protocol) {
  const folder = tempDir();
  const port = await freePort();
  const at = (name) => join(folder, name);
  if (protocol === "tls") makeCertificates(folder);
  const tls = `global(DefaultNetstreamDriverCAFile="${at("ca.pem")}" DefaultNetstreamDriverCertFile="${at("server.pem")}" DefaultNetstreamDriverKeyFile="${at("server.key")}")
    module(load="imtcp" StreamDriver.Name="ossl" StreamDriver.Mode="1" StreamDriver.AuthMode="x509/certvalid")`;
  writeFileSync(
    at("conf"),
    `global(workDirectory="${folder}")
    ${protocol === "tls" ? tls : 'module(load="imtcp")'}
    module(load="imudp")
    input(type="imudp" address="127.0.0.1" port="${port}" ruleset="app")
    input(type="imtcp" address="127.0.0.1" port="${port}" ruleset="app")
    template(name="line" type="string" string="{\\"as\\":\\"%syslogfacility-text%.%syslogseverity-text% %app-name%\\",\\"line\\":%msg%}\\n")
    ruleset(name="app") { action(type="omfile" file="${at("out.log")}" template="line") }`,
  );
  const launch = () => serve("rsyslogd", ["-n", "-f", at("conf"), "-i", at("pid")], port);
  const received = () =>
    existsSync(at("out.log")) ? parseLines(readFileSync(at("out.log"), "utf8")) : [];
  return { port, at, launch, received };
}

test.for(["tcp", "tls", "udp"])(
  "rsyslog takes every line over %s, also across a restart",
  async (protocol) => {
    const { port, at, launch, received } = await rsyslog(protocol);
    const pems =
      protocol === "tls"
        ? `&ca=${at("ca.pem")}&cert=${at("client.pem")}&key=${at("client.key")}`
        : "";
    const { log, faults } = loggerTo(
      `syslog+${protocol}://127.0.0.1:${port}?facility=local0&appName=shop&flushTimeout=60s${pems}`,
    );
    const count = protocol === "udp" ? 50 : 10_000;
    const stop = await launch();
    log.warn("two\nlines é", { n: 0 });
    for (const n of range(1, count)) log.info("before", { n });
    await vi.waitFor(() => expect(received()).toHaveLength(count), PATIENCE);
    await stop();
    // UDP cannot tell that nothing listens until a datagram is gone.
    if (protocol === "udp") await launch();
    for (const n of range(count, 2 * count)) log.info("after", { n });
    if (protocol !== "udp") await launch();
    await log.close();
    await vi.waitFor(() => expect(received()).toHaveLength(2 * count), PATIENCE);
    expect(
      received()
        .map(({ line }) => line.n)
        .sort((a, b) => a - b),
    ).toEqual(range(0, 2 * count));
    expect(received().find(({ line }) => line.n === 0)).toMatchObject({
      as: "local0.warning shop",
      line: { msg: "two\nlines é" },
    });
    expect(faults).toEqual([]);
  },
);

test("a certificate that no trusted authority signed gets no line", async () => {
  const { port, launch, received } = await rsyslog("tls");
  await launch();
  const { log, faults } = loggerTo(`syslog+tls://127.0.0.1:${port}?flushTimeout=1s`);
  log.info("secret");
  await log.close();
  expect(faults).toEqual([expect.stringContaining("certificate")]);
  expect(received()).toEqual([]);
});

test("ClickHouse takes 100,000 lines exactly once, though it is restarted midway", async () => {
  const folder = tempDir();
  const port = await freePort();
  writeFileSync(
    join(folder, "config.xml"),
    `<yandex>
    <logger><level>error</level><console>1</console></logger>
    <listen_host>127.0.0.1</listen_host><http_port>${port}</http_port><keep_alive_timeout>3</keep_alive_timeout>
    <path>${folder}/</path><mark_cache_size>5368709120</mark_cache_size>
    <users><default><password>hunter2</password><networks><ip>127.0.0.1</ip></networks><profile>default</profile><quota>default</quota></default></users>
    <profiles><default/></profiles><quotas><default/></quotas></yandex>`,
  );
  const launch = () =>
    serve("clickhouse-server", [`--config-file=${join(folder, "config.xml")}`], port);
  const query = async (body) =>
    (
      await fetch(`http://127.0.0.1:${port}/?password=hunter2`, {
        method: "POST",
        body,
        headers: { connection: "close" },
      })
    ).text();
  const stop = await launch();
  expect(
    await query(
      "CREATE TABLE logs (level String, ts String, msg String, n UInt32) ENGINE = MergeTree ORDER BY ts",
    ),
  ).toBe("");
  const insert = "query=INSERT INTO logs FORMAT JSONEachRow&input_format_skip_unknown_fields=1";
  const { log, faults } = loggerTo(
    `http://default:hunter2@127.0.0.1:${port}/?${insert}#gzip&maxBuffered=32MB&flushTimeout=60s`,
  );
  let restarted: unknown;
  for (const n of range(0, 100_000)) {
    log.info("served é", { n, other: true });
    if (n % 1000 === 0) await sleep(50);
    if (n === 30_000) restarted = stop().then(launch);
  }
  await restarted;
  await log.close();
  expect(await query("SELECT count(), uniqExact(n), any(msg) FROM logs")).toBe(
    "100000\t100000\tserved é\n",
  );
  expect(faults.filter((fault) => !fault.includes("lines wait"))).toEqual([]);
});
