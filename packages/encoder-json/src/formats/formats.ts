import type { Fields } from "@teelog/core";
import { ECS } from "./ecs.js";
import type { Format } from "./format.js";
import { GCP } from "./gcp.js";

interface Host {
  readonly pid?: number;
  getBuiltinModule?(name: string): { hostname(): string };
}

function processFields(): Fields {
  const host = (globalThis as { process?: Host }).process;
  try {
    return { pid: host?.pid, hostname: host?.getBuiltinModule?.("node:os").hostname() };
  } catch {
    // Deno may withhold the host name.
    return { pid: host?.pid };
  }
}

export const FORMATS: Record<string, Format> = {
  default: {},
  zap: { config: () => ({ timeEncoder: "epoch", errorEncoder: "verbose" }) },
  pino: {
    config: () => ({
      timeKey: "time",
      nameKey: "name",
      stacktraceKey: "stack",
      levelEncoder: (level) => [10, 20, 30, 40, 50, 50][level + 2] ?? 60,
      timeEncoder: Math.floor,
    }),
    fields: processFields,
    renames: [["error", "err"]],
  },
  ecs: ECS,
  gcp: GCP,
};
