import { runInNewContext } from "node:vm";
import { runScript, workspaceRoot } from "@teelog/tooling/test-kit";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** Bundles a program for browsers, runs it with nothing of Node, and gives its console calls. */
async function runBundled(body) {
  const contents = `
    import { consoleCore, createConsole, redirectConsole } from "@teelog/adapter-console-redirect";
    import { duration, Logger } from "@teelog/core";
    const log = new Logger(consoleCore({ level: "trace" }));
    ${body}`;
  const stdin = { contents, resolveDir: workspaceRoot };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false });
  const calls = [];
  const names = ["debug", "info", "warn", "error", "log"];
  const methods = names.map((name) => [name, (...args) => void calls.push([name, ...args])]);
  const globals = { console: Object.fromEntries(methods), performance, TextEncoder, TextDecoder };
  runInNewContext(outputFiles[0].text, globals);
  return calls;
}

test("consoleCore picks a method, and passes a copy of the fields and a real Error", async () => {
  const calls = await runBundled(`
    const cart = { items: 1, took: duration(1500), user: { toLog: () => 7, password: "p" } };
    log.trace("a");
    log.named("shop").with({ page: 2 }).info("b", { cart });
    cart.items = 2;
    log.warn("c");
    log.dpanic("d", new TypeError("boom"));`);
  expect(calls).toEqual([
    ["debug", "a"],
    ["info", "[shop] b", { page: 2, cart: { items: 1, took: 1.5, user: 7 } }],
    ["warn", "c"],
    ["error", "d", expect.anything()],
  ]);
  expect(calls[3][2].stack).toMatch(/^TypeError: boom\n {4}at /);
});

test("the console is redirected and formatted without Node", async () => {
  const calls = await runBundled(`
    const undo = redirectConsole(log);
    console.log("%c%s has %d, %i, %f and %o %%", "color: red", "Ann", "2", 3.9, "1.5x", [1n], null);
    console.warn({ a: 1 }, "%s", function f() {}, undefined);
    console.log("%s %s", 1);
    console.count();
    undo();
    console.log("real");
    createConsole(log).dir("x");`);
  expect(calls).toEqual([
    ["info", 'Ann has 2, 3, 1.5 and ["1"] % null'],
    ["warn", '{"a":1} %s [Function: f] undefined'],
    ["info", "1 %s"],
    ["info", "default: 1", { count: 1 }],
    ["log", "real"],
    ["info", "x"],
  ]);
});

test("text given to consoleCore stays text on a real console", async () => {
  const { stdout } = await runScript(String.raw`
    import { consoleCore } from "@teelog/adapter-console-redirect";
    import { Logger } from "@teelog/core";
    const log = new Logger(consoleCore());
    log.info("5%% %s");
    log.info("5%% %s %c", { a: 1 });
    log.named("n\nforged").info("m\nforged\x1b[2J", new Error("e\nforged\x1b[2J"));`);
  const [first, second, third, ...rest] = stdout.trimEnd().split("\n");
  expect([first, second]).toEqual(["5%% %s", "5%% %s %c { a: 1 }"]);
  expect(third).toContain(String.raw`[n\nforged] m\nforged\u001b[2J `);
  expect(rest.filter((line) => !line.startsWith("    "))).toEqual([]);
  expect(stdout).not.toContain("\x1b");
});
