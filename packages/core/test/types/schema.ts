import { duration, Logger, lazy, nopCore } from "@teelog/core";

interface Schema {
  userId: string;
  took: number;
}
interface Order {
  id: number;
}
declare const order: Order;

const log = new Logger<Schema>(nopCore);
log.info("free keys stay free", { userId: "u", other: [1] });
log.info("helpers stand for their values", { userId: lazy(() => "u"), took: duration(1) });
log.info("a value of an interface type", order);
log.error(new Error("first"), { userId: "u" });
log.error("second", new Error("e"));
export const loose: Logger = log;

// @ts-expect-error: a known key keeps its type
log.info("m", { userId: 1 });
// @ts-expect-error: also inside lazy
log.info("m", { userId: lazy(() => 1) });
// @ts-expect-error: and in with
log.with({ took: "slow" });
// @ts-expect-error: and in children
log.named("n").with({}).warn("m", { userId: 1 });
// @ts-expect-error: and through check
log.check("info", "m")?.write({ userId: 1 });
// @ts-expect-error: pino's order
log.info({ userId: "u" }, "m");
// @ts-expect-error: pino's order, with an error
log.error(new Error("e"), "m");
// @ts-expect-error: an extra argument
log.info("m", {}, {});
// @ts-expect-error: a printf argument
log.info("hello %s", "world");
// @ts-expect-error: no such level
log.log("loud", "m");

export const exited: Promise<void> = log.sugar().fatalf("%d", 1);

export async function scoped(): Promise<void> {
  await using local = new Logger(nopCore);
  local.info("m");
}
