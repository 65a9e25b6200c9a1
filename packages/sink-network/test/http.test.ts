import { createLogger, httpSink } from "teelog";
import { expect, test } from "vitest";
import { httpReceiver, loggerOver, numbersIn, range } from "./receivers.js";

async function send(url, options, count = 100) {
  const { log, faults, sink } = loggerOver(httpSink(url, { flushTimeout: "20s", ...options }));
  for (const n of range(count)) log.info("line", { n });
  await log.close();
  return { faults, ...sink.stats() };
}

test("lines go in batches, gzipped, with headers and basic authentication", async () => {
  const { url, requests, taken } = await httpReceiver();
  const result = await send(`${url.replace("//", "//me:p%40ss@")}/in?table=logs`, {
    gzip: true,
    batchSize: "2kB",
    headers: { "x-team": "shop" },
  });
  expect(result).toEqual({ faults: [], written: 100, dropped: 0 });
  expect(numbersIn(taken())).toEqual(range(100));
  expect(requests.length).toBeGreaterThan(2);
  const headers = {
    authorization: `Basic ${btoa("me:p@ss")}`,
    "x-team": "shop",
    "content-encoding": "gzip",
  };
  expect(requests[0]).toMatchObject({ url: "/in?table=logs", headers });
});

test.for([
  ["a broken connection", (res) => res.destroy()],
  ["a time-out", () => "never"],
  ["429", (res) => res.writeHead(429).end()],
  ["503", (res) => res.writeHead(503).end()],
])("after %s it tries again, and keeps the order", async ([, fail]) => {
  const { url, taken } = await httpReceiver((res, _, count) =>
    count === 2 || count === 3 ? fail(res) : undefined,
  );
  expect(await send(url, { batchSize: "2kB", timeout: "1s" })).toEqual({
    faults: [],
    written: 100,
    dropped: 0,
  });
  expect(numbersIn(taken())).toEqual(range(100));
});

test("Retry-After is honoured, also while close() waits", async () => {
  const { url, requests } = await httpReceiver((res, _, count) =>
    count === 1 ? res.writeHead(429, { "retry-after": "1" }).end() : undefined,
  );
  expect(await send(url)).toMatchObject({ written: 100 });
  expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(990);
});

test("another 4xx drops the batch, and is reported once with its reply and no credential", async () => {
  const { url, requests } = await httpReceiver((res, { headers, url }) =>
    res.writeHead(401).end(`who is ${headers.authorization} ${headers["x-key"]} ${url}`),
  );
  const { faults, ...counts } = await send(
    `${url.replace("//", "//me:hunter2@")}/?token=t0ps3cret`,
    { batchSize: "2kB", headers: { "x-key": "k3y-k3y" } },
  );
  expect(counts).toEqual({ written: 0, dropped: 100 });
  expect(numbersIn(requests.map(({ body }) => body).join(""))).toEqual(range(100));
  expect(faults).toEqual([expect.stringContaining("401: who is")]);
  expect(faults[0]).not.toMatch(
    new RegExp(`hunter2|t0ps3cret|k3y|${btoa("me:hunter2").slice(0, 10)}`),
  );
});

test("a 413 splits the batch, down to the one line that is too large", async () => {
  const { url, taken } = await httpReceiver((res, { body }) =>
    body.length > 1000 ? res.writeHead(413).end() : undefined,
  );
  const { log, sink, faults } = loggerOver(httpSink(url));
  for (const n of range(50)) log.info(n === 7 ? "x".repeat(2000) : "line", { n });
  await log.close();
  expect(numbersIn(taken())).toEqual(range(50).filter((n) => n !== 7));
  expect(sink.stats()).toEqual({ written: 49, dropped: 1 });
  expect(faults[0]).toContain("413");
});

test("a redirect takes credentials along only within their origin", async () => {
  const other = await httpReceiver();
  const first = await httpReceiver((res, { url }) =>
    res.writeHead(307, { location: url === "/" ? "/moved" : other.url }).end(),
  );
  await send(first.url.replace("//", "//me:hunter2@"), { headers: { "x-key": "k3y-k3y" } });
  expect(first.requests[1].headers).toMatchObject({
    "x-key": "k3y-k3y",
    authorization: expect.any(String),
  });
  expect(
    Object.keys(other.requests[0].headers).filter((name) => /x-key|authorization/.test(name)),
  ).toEqual([]);
  expect(numbersIn(other.taken())).toEqual(range(100));
});

test("a URL in a config can ask for Loki's push", async () => {
  const { url, requests } = await httpReceiver();
  const log = createLogger(
    { outputPaths: [`${url}/loki/api/v1/push#format=loki&label.job=shop&header.X-Scope-OrgID=7`] },
    { clock: () => 1000 },
  );
  log.info("same");
  log.info("same");
  await log.close();
  const line = '{"level":"info","ts":"1970-01-01T00:00:01.000Z","msg":"same"}';
  expect(requests).toMatchObject([
    {
      url: "/loki/api/v1/push",
      headers: { "content-type": "application/json", "x-scope-orgid": "7" },
    },
  ]);
  expect(JSON.parse(requests[0].body)).toEqual({
    streams: [
      {
        stream: { job: "shop" },
        values: [
          ["1000000000", line],
          ["1000000001", line],
        ],
      },
    ],
  });
});
