import { setImmediate } from "node:timers/promises";
import { defineCore, defineEncoder, mergeFields, toPlain, wrapEncoder } from "@teelog/core";
import { jsonEncoder } from "@teelog/encoder-json";
import { checkCore, checkEncoder, checkSink } from "@teelog/testing";
import { describe, expect, test } from "vitest";

const fail = () => {
  throw new Error("boom");
};

describe("checkSink", () => {
  /** A correct buffering sink, some of whose methods `change` replaces. */
  const sinkWith = (change) => () => {
    const [queue, arrived] = [[], []];
    const flush = () => void arrived.push(...queue.splice(0));
    const sink = { write: (line) => void queue.push(line), flush, close: flush };
    return { sink: { ...sink, ...change(sink, queue) }, read: () => Buffer.concat(arrived) };
  };
  const slowly = (flush) => () => setImmediate().then(flush);

  test("passes a correct one, and one that it cannot read", async () => {
    await expect(
      checkSink(sinkWith(({ flush }) => ({ flush: slowly(flush) }))),
    ).resolves.toBeUndefined();
    await expect(checkSink(() => ({ write() {} }))).resolves.toBeUndefined();
  });

  test.each([
    ["it has the methods of a Sink: flush is not a function", () => ({ flush: true })],
    [
      "whole, once and in order: at line 1, found nothing",
      ({ flush }) => ({ flush: () => void slowly(flush)() }),
    ],
    [
      "whole, once and in order: at line 1",
      (_, queue) => ({ write: (line) => void queue.unshift(line) }),
    ],
    [
      "whole, once and in order: at line 301",
      ({ write }) => ({ write: (line) => write(line.subarray(0, 4096)) }),
    ],
    ['whole, once and in order: it threw "boom"', () => ({ write: async () => fail() })],
    [
      "a view into a larger buffer",
      ({ write }) => ({ write: (line) => write(Buffer.from(line.buffer)) }),
    ],
    [
      "the bytes were changed",
      ({ write }) => ({ write: (line) => write(line.slice(), line.fill(0)) }),
    ],
    [
      "writeBorrowed copies",
      ({ write }) => ({ writeBorrowed: (out) => write(out.bytes.subarray(0, out.length)) }),
    ],
    ["close delivers what is buffered", () => ({ close() {} })],
    [
      "a flush during another",
      ({ flush }) => {
        let busy;
        const done = () => {
          busy = flush();
        };
        return {
          flush() {
            if (busy) return undefined;
            busy = setImmediate().then(done);
            return busy;
          },
        };
      },
    ],
    [
      "close may be repeated",
      (sink) => ({
        close() {
          this.close = fail;
          sink.close();
        },
      }),
    ],
    [
      "a line after close is written or reported",
      (sink) => ({
        reportTo() {},
        close() {
          this.write = () => {};
          sink.close();
        },
      }),
    ],
  ])("says: %s", async (message, change) => {
    await expect(checkSink(sinkWith(change))).rejects.toThrow(message);
  });

  test("gives up on one that hangs", async () => {
    const hanging = sinkWith(() => ({ flush: () => new Promise(() => {}) }));
    await expect(checkSink(hanging, { timeout: 20 })).rejects.toThrow("did not finish in 20 ms");
  });
});

describe("checkCore", () => {
  /** A correct wrapper, some of whose methods `change` replaces. */
  const wrapperWith = (change) => {
    const wrap = (inner) => ({
      ...inner,
      with: (fields) => wrap(inner.with(fields)),
      ...change(inner, wrap),
    });
    return wrap;
  };
  const writing = (write) => (inner) => ({
    check(entry) {
      const writer = inner.check(entry);
      return writer && { write: (entry, fields) => write(writer, entry, fields, inner) };
    },
  });

  test("passes a correct one", async () => {
    await expect(checkCore(wrapperWith(() => ({})))).resolves.toBeUndefined();
  });

  test.each([
    ["it has the methods of a Core", () => ({ with() {} })],
    [
      "check declines what enabled refuses",
      (inner) => ({ check: (entry) => inner.check({ ...entry, level: 0 }) }),
    ],
    [
      "check writes nothing",
      (inner) => ({ check: (entry) => inner.check(entry)?.write(entry, {}) }),
    ],
    [
      "checks no level again",
      writing((_, entry, fields, inner) => inner.check(entry)?.write(entry, fields)),
    ],
    ["with adds to the child alone", (inner, wrap) => ({ with: () => wrap(inner) })],
    [
      "changes nothing that it is given",
      writing((writer, entry, fields) => writer.write(entry, Object.assign(fields, { x: 1 }))),
    ],
    [
      "costs only itself",
      writing((writer, entry, fields) => writer.write(entry, JSON.parse(JSON.stringify(fields)))),
    ],
    [
      "passes symbol keys on",
      writing((writer, entry, fields) => writer.write(entry, toPlain(fields))),
    ],
    ["close did not reach the core beneath", () => ({ close() {} })],
    ["flush did not wait", (inner) => ({ flush: () => void inner.flush() })],
    ["a promise only while work is in flight", (inner) => ({ flush: async () => inner.flush() })],
    ["has reportTo passes it on", () => ({ reportTo() {} })],
    [
      "asks the core beneath about each entry",
      (inner) => {
        let writer;
        return {
          check(entry) {
            writer ??= inner.check(entry);
            return entry.level < 0 ? undefined : writer;
          },
        };
      },
    ],
  ])("says: %s", async (message, change) => {
    await expect(checkCore(wrapperWith(change))).rejects.toThrow(message);
  });

  test("names the one rule that a core which keeps the caller's objects breaks", async () => {
    const factory = () => {
      const kept = [];
      const core = defineCore({ write: ({ message }, fields) => kept.push({ message, fields }) });
      return { core, read: () => kept };
    };
    await expect(checkCore(factory)).rejects.toThrow(
      /^The core breaks a rule of the contract:\n- with and write take the fields as they are now: user of "write" is .*changed-later.*$/,
    );
  });
});

describe("checkEncoder", () => {
  const json = jsonEncoder();
  const around = (decorate) => wrapEncoder(json, decorate);
  const holding = (context, merge) => ({
    with: (fields) => holding(merge(context, fields), merge),
    encode: (entry, fields, out) => json.encode(entry, merge(context, fields), out),
  });

  test.each([
    ["it has the methods of an Encoder", { encode() {} }],
    ["does not end in a newline", jsonEncoder({ skipLineEnding: true })],
    [
      "leaves earlier bytes alone",
      around((entry, fields, out, next) => next(entry, fields, Object.assign(out, { length: 0 }))),
    ],
    [
      "with adds to the child alone",
      { with: () => json, encode: (...args) => json.encode(...args) },
    ],
    [
      "lend gives the sink what encode writes",
      { ...holding({}, mergeFields), with: () => ({ ...holding({}, mergeFields), lend() {} }) },
    ],
    ["with takes the fields as they are now", holding({}, mergeFields)],
    ["a later field replaces an earlier one", holding({}, (old, added) => mergeFields(added, old))],
    ["costs only itself", defineEncoder((entry, fields) => JSON.stringify([entry, fields]))],
    ["follows the value rules", defineEncoder((entry, fields) => JSON.stringify([entry, fields]))],
    [
      "cannot forge an entry",
      defineEncoder((entry, fields) => entry.message + JSON.stringify(toPlain(fields))),
    ],
    [
      "valid UTF-8",
      around((entry, fields, out, next) => next(entry, fields, out, out.writeByte(0xff))),
    ],
  ])("says: %s", async (message, encoder) => {
    await expect(checkEncoder(() => encoder)).rejects.toThrow(message);
  });
});
