import fc from "fast-check";

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 200),
});

for (const name of ["LOG_LEVEL", "NO_COLOR", "FORCE_COLOR"]) delete process.env[name];
