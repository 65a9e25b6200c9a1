import { ByteBuffer, type Sink, textCodecs } from "@teelog/core";
import {
  type CheckOptions,
  checkContract,
  expectMethods,
  expectThat,
  type Rules,
  show,
} from "./rules.js";
import { entryOf } from "./samples.js";

/** A sink, and a way to see what has reached its destination. */
export interface SinkSubject {
  readonly sink: Sink;
  /** Returns all that has arrived so far. Without it, the rules of delivery are not tried. */
  read?(): string | Uint8Array | Promise<string | Uint8Array>;
}

/**
 * Tries the rules of the `Sink` contract, each on a new sink with an empty destination. Rejects
 * with an Error that names the broken ones.
 */
export function checkSink(
  factory: () => Sink | SinkSubject | Promise<Sink | SinkSubject>,
  options: CheckOptions = {},
): Promise<void> {
  const create = async (): Promise<Trial> => {
    const made = await factory();
    const isSubject = (made as SinkSubject)?.sink && !(made as Sink).write;
    return new Trial(isSubject ? (made as SinkSubject) : { sink: made as Sink });
  };
  const dispose = ({ sink }: Trial): unknown => sink.close?.();
  return checkContract({ noun: "sink", rules: RULES, create, dispose }, options);
}

const RULES: Rules<Trial> = {
  "it has the methods of a Sink"({ sink }) {
    expectMethods(sink, ["write"], ["writeBorrowed", "flush", "close", "reportTo"]);
  },

  async "after flush, every line has arrived whole, once and in order"(trial) {
    for (let count = 0; count < 300; count++) trial.write(`line ${count}: é 漢 🙂`);
    trial.write("long ".repeat(20_000));
    trial.write("last");
    await trial.sink.flush?.();
    await trial.expectArrived();
  },

  async "it goes on after a flush"(trial) {
    await trial.sink.flush?.();
    for (const message of ["first", "second"]) {
      trial.write(message);
      await trial.sink.flush?.();
      await trial.expectArrived();
    }
  },

  async "a flush during another waits for the lines too"(trial) {
    trial.write("first");
    const first = trial.sink.flush?.();
    trial.watch(first);
    trial.write("second");
    trial.watch(trial.sink.flush?.());
    await trial.sink.flush?.();
    await trial.expectArrived();
    await first;
  },

  async "a line may be a view into a larger buffer, and is left unchanged"(trial) {
    const line = trial.line("view");
    const memory = new Uint8Array(line.length + 16).fill(0x21);
    memory.set(line, 8);
    const before = memory.join();
    trial.watch(trial.sink.write(memory.subarray(8, -8), entryOf("view")));
    await trial.sink.flush?.();
    await trial.expectArrived();
    expectThat(memory.join() === before, "the bytes were changed");
  },

  async "writeBorrowed copies what it keeps"(trial) {
    if (!trial.sink.writeBorrowed) return;
    const buffer = new ByteBuffer();
    for (const message of ["the first line", "second"]) {
      buffer.length = 0;
      buffer.writeBytes(trial.line(message));
      trial.sink.writeBorrowed(buffer, entryOf(message));
      buffer.bytes.fill(0x21);
    }
    await trial.sink.flush?.();
    await trial.expectArrived();
  },

  async "close delivers what is buffered"(trial) {
    trial.write("buffered");
    await (trial.sink.close ? trial.sink.close() : trial.sink.flush?.());
    await trial.expectArrived();
  },

  async "close may be repeated, and flush may follow it"({ sink }) {
    await Promise.all([sink.close?.(), sink.close?.()]);
    await sink.close?.();
    await sink.flush?.();
  },

  async "a line after close is written or reported, never thrown"(trial) {
    const { sink } = trial;
    let reported = false;
    sink.reportTo?.(() => {
      reported = true;
    });
    await sink.close?.();
    trial.write("late");
    await sink.flush?.();
    trial.expectNoRejection();
    // A sink without `reportTo` may have reported it in a way that cannot be seen from here.
    if (sink.reportTo && !reported) await trial.expectArrived();
  },
};

/** A sink under test, and what it has been given. */
class Trial {
  readonly sink: Sink;
  readonly #subject: SinkSubject;
  #expected = "";
  readonly #rejections: unknown[] = [];

  constructor(subject: SinkSubject) {
    this.sink = subject.sink;
    this.#subject = subject;
  }

  /** Returns a JSON line, which from now on is expected at the destination. */
  line(message: string): Uint8Array {
    const text = `${JSON.stringify({ level: "info", msg: message })}\n`;
    this.#expected += text;
    return new (textCodecs().TextEncoder)().encode(text);
  }

  write(message: string): void {
    this.watch(this.sink.write(this.line(message), entryOf(message)));
  }

  /** Notes the rejection of a result that nobody awaits. */
  watch(result: unknown): void {
    Promise.resolve(result).catch((fault) => this.#rejections.push(fault));
  }

  expectNoRejection(): void {
    const [fault] = this.#rejections;
    if (this.#rejections.length > 0) throw fault;
  }

  async expectArrived(): Promise<void> {
    const found = await this.#subject.read?.();
    this.expectNoRejection();
    if (!this.#subject.read) return;
    const lines = (
      typeof found === "string" ? found : new (textCodecs().TextDecoder)().decode(found)
    ).split("\n");
    const wanted = this.#expected.split("\n");
    for (let at = 0; at < Math.max(lines.length, wanted.length); at++) {
      if (lines[at] === wanted[at]) continue;
      const [got, sent] = [lines[at], wanted[at]].map((line) => (line ? show(line) : "nothing"));
      const reason = got === sent ? "the line endings differ" : `found ${got}, expected ${sent}`;
      expectThat(false, `at line ${at + 1}, ${reason}`);
    }
  }
}
