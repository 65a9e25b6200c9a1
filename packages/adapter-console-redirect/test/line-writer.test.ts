import { spawn } from "node:child_process";
import { finished, pipeline } from "node:stream/promises";
import { lineWriter } from "@teelog/adapter-console-redirect";
import { captureLogger } from "@teelog/tooling/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";

const MAX = 65_536;

async function feed(text, size) {
  const { log, records } = captureLogger();
  const writer = lineWriter(log);
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += size) writer.write(bytes.subarray(at, at + size));
  await finished(writer.end());
  return records();
}

test("a child's output becomes entries, with no caller, its last line included", async () => {
  const { log, records } = captureLogger({ caller: true, stackLevel: "warn" });
  const child = spawn(process.execPath, [
    "-e",
    String.raw`process.stdout.write("a\r\n\n\x1b[2Jé")`,
  ]);
  await pipeline(child.stdout, lineWriter(log.named("child"), "warn"));
  const common = { level: "warn", logger: "child", ts: expect.any(String) };
  expect(records()).toEqual(["a", "", "\x1b[2Jé"].map((msg) => ({ ...common, msg })));
});

test("the entries do not depend on where the chunks end", async () => {
  const line = fc.string({ unit: fc.constantFrom("a", "é", "€", "😀") });
  const ending = fc.constantFrom("\n", "\r\n");
  await fc.assert(
    fc.asyncProperty(fc.array(line), ending, fc.integer({ min: 1, max: 9 }), async (...drawn) => {
      const [lines, end, size] = drawn;
      const records = await feed(lines.map((text) => text + end).join(""), size);
      expect(records.map((record) => record.msg)).toEqual(lines);
    }),
  );
});

test.each([1001, 1e7])("a long line comes in whole characters, from chunks of %i", async (size) => {
  const long = `a${"😀".repeat(MAX)}`;
  const records = await feed(`${long}\n${"€".repeat(MAX)}\r\n`, size);
  expect(records.map(({ msg, partial }) => [msg.length, partial])).toEqual([
    [MAX - 1, true],
    [MAX, true],
    [2, undefined],
    [MAX, undefined],
  ]);
  expect(records[0].msg + records[1].msg + records[2].msg).toBe(long);
});

test("an endless line is written as it grows, and its rest when the stream is destroyed", () => {
  const { log, records } = captureLogger();
  const writer = lineWriter(log);
  writer.write("x".repeat(MAX * 2 + 10));
  expect(records()).toHaveLength(2);
  writer.destroy();
  expect(records()[2].msg).toBe("x".repeat(10));
});

test("a character cut off by the end is marked", async () => {
  const { log, records } = captureLogger();
  await finished(lineWriter(log).end(Buffer.from("a€").subarray(0, 3)));
  expect(records()[0].msg).toBe("a\ufffd");
});
