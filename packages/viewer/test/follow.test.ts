import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, closeSync, openSync, renameSync, writeFileSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { runScript } from "../../../tooling/test-kit/index.js";
import { entries, entry, fileWith, numbersOf, range, watch } from "./command.js";

async function follow(file, ...args) {
  const { child, done, shows } = watch(["-f", "-o", "json", ...args, file]);
  const sees = (n) => shows(`"n":${n}}`);
  return {
    sees,
    /** Keeps it from looking while `work` is done. */
    async asleep(work) {
      child.kill("SIGSTOP");
      await work();
      child.kill("SIGCONT");
    },
    async numbersUpTo(n) {
      await sees(n);
      child.kill("SIGINT");
      const { code, stdout, stderr } = await done;
      expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
      return numbersOf(stdout.trim().split("\n"));
    },
  };
}

const writeRotating = (file, from, to) =>
  runScript(`
    import { createLogger } from "teelog";
    const log = createLogger({ outputPaths: [${JSON.stringify(`rotating:${file}?maxSize=8KB&compress=true`)}] });
    for (let n = ${from}; n < ${to}; n++) {
      log.info("m", { n });
      if (n % 50 === 0) await new Promise((resume) => setTimeout(resume, 5));
    }
    await log.close();`);

test("through our rotation with compression, awake and asleep", async () => {
  const file = fileWith(entries(0, 5));
  const follower = await follow(file, "-n", "2");
  await follower.sees(4);
  await writeRotating(file, 5, 6000);
  await follower.asleep(() => writeRotating(file, 6000, 8000));
  expect(await follower.numbersUpTo(7999)).toEqual(range(3, 8000));
});

const hasLogrotate = spawnSync("logrotate", ["--version"]).status === 0;

test
  .runIf(hasLogrotate || process.env.CI)
  .for([
    "create",
    "create\ncompress",
    "copytruncate",
    "copytruncate\ncompress",
    "create\ncompress\ndelaycompress",
  ])("through logrotate's %j, one rotation and several at a time", async (directives) => {
  const file = fileWith(entries(0, 3));
  const folder = dirname(file);
  fileWith(entry(99), "app.log.1", folder);
  writeFileSync(join(folder, "conf"), `${file} {\nrotate 20\n${directives}\n}\n`, { mode: 0o644 });
  const rotate = () =>
    execFileSync("logrotate", ["-f", "-s", join(folder, "state"), join(folder, "conf")]);
  let next = 3;
  const write = (count) => {
    appendFileSync(file, entries(next, next + count));
    next += count;
  };
  const follower = await follow(file);
  await follower.sees(2);
  for (const [rotations, linesAfter] of [
    [1, 30],
    [3, 0],
    [2, 1],
    [1, 0],
  ]) {
    const work = () => {
      for (let done = 0; done < rotations; done++) {
        write(5);
        rotate();
      }
      write(linesAfter);
    };
    await follower.asleep(work);
    await follower.sees(next - 1);
    work();
    await follower.sees(next - 1);
  }
  expect(await follower.numbersUpTo(next - 1)).toEqual(range(0, next));
});

test("a writer that goes on with the renamed file is still heard, and a half line waits for its end", async () => {
  const file = fileWith(entry(0) + entry(1).slice(0, 20));
  const fd = openSync(file, "a");
  const follower = await follow(file);
  await follower.sees(0);
  writeSync(fd, entry(1).slice(20));
  renameSync(file, `${file}.1`);
  writeFileSync(file, entry(2));
  await follower.sees(2);
  writeSync(fd, entry(3));
  closeSync(fd);
  expect(await follower.numbersUpTo(3)).toEqual([0, 1, 2, 3]);
});

test("a file that is written anew, with no backup, is read from its start", async () => {
  const file = fileWith(entries(0, 2));
  const follower = await follow(file);
  await follower.sees(1);
  await follower.asleep(() => writeFileSync(file, entries(2, 9)));
  expect(await follower.numbersUpTo(8)).toEqual(range(0, 9));
});
