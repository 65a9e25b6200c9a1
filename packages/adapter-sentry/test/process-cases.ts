import { createRequire } from "node:module";
import { runScript } from "@teelog/tooling/test-kit";
import { describe, expect, test } from "vitest";
import { startReceiver } from "./receiver.js";
import { messages } from "./set-up.js";

/** What needs a process of its own: exits, and the order of start-up. */
export function processCases(specifier) {
  async function run(body, answer) {
    const receiver = await startReceiver(answer);
    const result = await runScript(`
      import { createRequire } from "node:module";
      import { redirectConsole } from "@teelog/adapter-console-redirect";
      import { sentryCore } from "@teelog/adapter-sentry";
      import { Logger } from "@teelog/core";
      import { redact } from "@teelog/redact";
      const path = ${JSON.stringify(createRequire(import.meta.url).resolve(specifier))};
      const Sentry = createRequire(import.meta.url)(path);
      const init = (options) => Sentry.init({ ...options, dsn: "${receiver.dsn}", spotlight: false });
      const onError = (error) => process.stdout.write(error.message + "\\n");
      const log = new Logger(redact(sentryCore(Sentry)), { onError });
      ${body}`);
    return { ...receiver, ...result };
  }

  describe("a process", () => {
    test("that ends by itself delivers its burst, and reports what came before init", async () => {
      const { code, stdout, events } = await run(`
        for (const message of ["early", "early again"]) {
          log.error(message);
          await log.flush();
        }
        init();
        for (let n = 0; n < 70; n++) log.error("m");`);
      expect([code, events().length]).toEqual([0, 70]);
      expect(stdout).toMatch(/^Sentry misses events: call Sentry.init.*\n$/);
    });

    test.each([
      "const undo = redirectConsole(log); init(); console.debug(secret); undo();",
      "init(); const undo = redirectConsole(both); console.log(secret); undo();",
      'init(); both.debug("m", secret); both.info("m", secret);',
    ])("shows no secret in the SDK's console breadcrumbs: %s", async (steps) => {
      const { events } = await run(`
        const { consoleCore } = await import("@teelog/adapter-console-redirect");
        const { tee } = await import("@teelog/core");
        const both = new Logger(tee(consoleCore({ level: "debug" }), log.core));
        const secret = { password: ["plum", 41].join("-") };
        ${steps}
        Sentry.captureException(new Error("direct"));
        await Sentry.flush(2000);`);
      expect(events()).toHaveLength(1);
      expect(JSON.stringify(events())).not.toContain("plum-41");
    });

    test("gets one notice of what an old SDK lacks", async () => {
      const { stderr } = await run(
        'for (const _ of "ab") sentryCore({ ...Sentry, SDK_VERSION: "10.20.0" }, { logs: true });',
      );
      expect(stderr).toMatch(/^teelog: Sentry 10.20.0 .*enableLogs.*101st.*normalizeDepth.*\n$/);
    });

    test("delivers a fatal entry before it exits", async () => {
      const { code, events } = await run('init(); await log.fatal("m", new Error("boom"));');
      expect(code).toBe(1);
      expect(events()).toMatchObject([{ level: "fatal", message: "m" }]);
    });

    test("exits at fatal although the server never answers", async () => {
      const { code, stdout } = await run('init(); await log.fatal("m");', { status: 0 });
      expect([code, stdout]).toEqual([1, "flush did not finish in 2000 ms\n"]);
    });

    test("that logs an error and throws it delivers both reports", async () => {
      const { events } = await run(
        'init(); const error = new Error("boom"); log.error("m", error); throw error;',
      );
      const levels = events().map((event) => event.level);
      expect(levels.sort()).toEqual(["error", "fatal"]);
    });

    test.each([
      ["before", "redirectConsole(log); init(options);"],
      ["after", "init(options); redirectConsole(log);"],
    ])("that redirects the console %s init has no echo or loop", async (_, setUp) => {
      const { code, stdout, events, bodies } = await run(`
        const options = { debug: true, beforeSend: (event) => (console.error("sending"), event) };
        ${setUp}
        console.log("step");
        console.log("sent Bearer " + "hunter".repeat(3));
        console.error("a");
        log.error("b");`);
      expect(code).toBe(0);
      expect(stdout).not.toMatch(/Sentry missed|dropped an entry/);
      expect(messages(events()).sort()).toEqual(["a", "b"]);
      expect(messages(events()[0].breadcrumbs)).toEqual(["step", expect.stringMatching(/^sent/)]);
      expect(bodies.join()).not.toContain("hunterhunter");
    });
  });
}
