import { once } from "node:events";
import { levelHandler } from "@teelog/adapter-http";
import { AtomicLevel } from "@teelog/core";
import { captureLogger } from "@teelog/tooling/test-kit";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { head, serve } from "./serve.js";

const JSON_TYPE = "application/json";
const FORM = "application/x-www-form-urlencoded";
const padded = (bytes) => '{"level":"debug","pad":"'.padEnd(bytes - 2, "x").concat('"}');

async function setUp(options, mount = (handler) => handler) {
  const level = new AtomicLevel();
  const served = await serve(mount(levelHandler(level, options)));
  const ask = async (method, type = JSON_TYPE, body = undefined, query = "") => {
    const init = { method, body, headers: { "content-type": type }, duplex: "half" };
    const response = await fetch(served.url + query, init);
    return [response.status, await response.json()];
  };
  return { ...served, level, ask };
}

describe.each([
  ["node:http", undefined],
  ["Express", (handler) => express().use(handler)],
  ["body parsers", (handler) => express().use(express.json(), express.urlencoded(), handler)],
  ["a raw parser", (handler) => express().use(express.raw({ type: "*/*" }), handler)],
])("with %s", (_, mount) => {
  test.each([
    [JSON_TYPE, '{"level":"DEBUG"}', "", "debug"],
    ["text/plain", '{"level":"warn:db=debug"}', "", "warn:db=debug"],
    [`${FORM}; charset=utf-8`, "level=error", "?level=debug", "error"],
    [FORM, "level=warn:db=debug", "", "warn:db=debug"],
    [FORM, undefined, "?level=debug", "debug"],
  ])("PUT of %s %s %s", async (type, body, query, level) => {
    const { ask } = await setUp({}, mount);
    expect(await ask("GET")).toEqual([200, { level: "info" }]);
    expect(await ask("PUT", type, body, query)).toEqual([200, { level }]);
    expect(await ask("GET")).toEqual([200, { level }]);
  });

  test.each([
    [JSON_TYPE, '{"level":"loud"}', 'unknown level "loud"'],
    [JSON_TYPE, '{"level":"debug:db=loud"}', 'bad part "db=loud"'],
    [JSON_TYPE, '{"level":["debug"]}', "must specify"],
    [JSON_TYPE, "{}", "must specify"],
    [JSON_TYPE, "", "must specify"],
    ["text/plain", "null", "must specify"],
    ["text/plain", "{", "malformed request body"],
    [FORM, "level=", "must specify"],
  ])("PUT of %s %s is refused", async (type, body, error) => {
    const { ask, level } = await setUp({}, mount);
    expect(await ask("PUT", type, body)).toEqual([400, { error: expect.stringContaining(error) }]);
    expect(`${level}`).toBe("info");
  });

  test.each([
    ["declared", (text) => text],
    ["chunked", (text) => new Blob([text]).stream()],
  ])("a %s body may have 16 KiB and no more", async (_, toBody) => {
    const { ask, level } = await setUp({}, mount);
    const [status] = await ask("PUT", JSON_TYPE, toBody(padded(16_385)));
    expect([status, `${level}`]).toEqual([413, "info"]);
    expect(await ask("PUT", JSON_TYPE, toBody(padded(16_384)))).toEqual([200, { level: "debug" }]);
  });
});

test("a change reaches the loggers that use the level", async () => {
  const { ask, level } = await setUp();
  const { log, records } = captureLogger({ level });
  log.named("db").debug("before");
  await ask("PUT", FORM, "level=info:db=debug");
  log.named("db").debug("after");
  expect(records()).toMatchObject([{ msg: "after" }]);
});

test("other methods get 405", async () => {
  const { url } = await setUp();
  const response = await fetch(url, { method: "POST" });
  expect([response.status, response.headers.get("allow")]).toEqual([405, "GET, PUT"]);
  expect(await response.json()).toEqual({ error: "Only GET and PUT are supported." });
});

test.each([
  [async () => true, 200, "debug"],
  [async () => false, 403, "info"],
  [() => "yes", 403, "info"],
  [() => Promise.reject(new Error("secret detail")), 500, "info"],
])("authorize %s gives %i", async (authorize, status, after) => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const { ask, level } = await setUp({ authorize });
  const answers = [await ask("GET"), await ask("PUT", FORM, "level=debug")];
  expect([answers[0][0], answers[1][0], `${level}`]).toEqual([status, status, after]);
  expect(JSON.stringify(answers)).not.toContain("secret");
  expect(printed).toHaveBeenCalledTimes(status === 500 ? 2 : 0);
  printed.mockRestore();
});

test("a body that breaks off changes nothing", async () => {
  let handled;
  const { raw, server, level } = await setUp({}, (handler) => (req, res) => {
    handled = handler(req, res);
  });
  const socket = raw(`${head("PUT /", `content-type: ${FORM}`, "content-length: 99")}level=debug`);
  await once(server, "request");
  socket.destroy();
  await handled;
  expect(`${level}`).toBe("info");
});

test("a bad argument throws", () => {
  expect(() => levelHandler("info")).toThrow("must be an AtomicLevel");
  expect(() => levelHandler(new AtomicLevel(), { authorise() {} })).toThrow("unknown option");
  expect(() => levelHandler(new AtomicLevel(), { authorize: true })).toThrow("must be a function");
});
