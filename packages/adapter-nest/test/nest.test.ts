import "reflect-metadata";
import { Controller, Get, Module, Logger as NestLogger } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { nestLogger } from "@teelog/adapter-nest";
import { expect, onTestFinished, test } from "vitest";
import { captureLogger } from "../../../tooling/test-kit/index.js";

async function appWith(logger) {
  class Cart {
    open() {
      throw new RangeError("no stock");
    }
  }
  class Shop {}
  Get()(Cart.prototype, "open", Object.getOwnPropertyDescriptor(Cart.prototype, "open"));
  Controller()(Cart);
  Module({ controllers: [Cart] })(Shop);
  const app = await NestFactory.create(Shop, { logger });
  onTestFinished(() => app.close());
  await app.listen(0, "127.0.0.1");
  return app;
}

test("Nest's own lines and a handler's error arrive, named for their context", async () => {
  const { log, records } = captureLogger();
  const app = await appWith(nestLogger(log));
  expect((await fetch(await app.getUrl())).status).toBe(500);
  expect(records()).toContainEqual(
    expect.objectContaining({
      level: "info",
      logger: "NestApplication",
      msg: "Nest application successfully started",
    }),
  );
  expect(records().at(-1)).toMatchObject({
    level: "error",
    logger: "ExceptionsHandler",
    msg: "no stock",
    error: { type: "RangeError" },
  });
});

test("each of Nest's call shapes keeps all that it was given, and fatal does not exit", async () => {
  const { log, records } = captureLogger();
  await appWith(nestLogger(log));
  const before = records().length;
  const logger = new NestLogger("Cart");
  logger.verbose("v");
  logger.log("paid", { total: 3 }, 7);
  logger.warn({ message: "low", left: 1 });
  logger.error("failed", new TypeError("bad").stack);
  logger.fatal("down");
  expect(records().slice(before)).toMatchObject([
    { level: "trace", logger: "Cart", msg: "v" },
    { level: "info", msg: "paid", total: 3, args: [7] },
    { level: "warn", msg: "low", left: 1 },
    { level: "error", logger: "Cart", msg: "failed", error: { type: "TypeError", message: "bad" } },
    { level: "fatal", msg: "down" },
  ]);
});

test("a plain Logger keeps Nest's messages too", async () => {
  const { log, records, faults } = captureLogger();
  await appWith(log);
  new NestLogger("Cart").warn("low");
  expect(records().map(({ msg }) => msg)).toEqual(
    expect.arrayContaining(["Nest application successfully started", "low"]),
  );
  expect(faults).toEqual([]);
});
