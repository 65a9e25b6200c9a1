import type { Sink } from "teelog";

export const directWrites = { microseconds: 0 };

/** Returns a sink to standard output with the default buffering, which times its writes of a single line. */
export async function timedStdout(): Promise<Sink> {
  const { BatchingSink, Descriptor } = await import("@teelog/sink-file");
  class Timed extends Descriptor {
    override write(batch: Parameters<InstanceType<typeof Descriptor>["write"]>[0]): void {
      const start = performance.now();
      super.write(batch);
      if (batch.count === 1) directWrites.microseconds += (performance.now() - start) * 1000;
    }
  }
  return new BatchingSink({}, () => new Timed(1, "stdout"));
}
