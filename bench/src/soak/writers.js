import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const program = fileURLToPath(new URL("writer.js", import.meta.url));

/** Runs one writer process, and kills it soon after it has flushed the line `killAt`. */
export function runWriter({ signal, killAt = Infinity, ...job }) {
  const run = { ...job, flushed: job.from, killed: false, memory: [], problems: [] };
  if (signal.aborted) return run;
  const child = spawn(process.execPath, ["--expose-gc", program, JSON.stringify(job)], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const kill = () => child.kill("SIGKILL");
  signal.addEventListener("abort", kill);

  createInterface({ input: child.stdout }).on("line", (text) => {
    const { flushed, memory, fault } = JSON.parse(text);
    if (memory) run.memory.push(memory);
    if (fault) run.problems.push(`writer ${job.id} reported: ${fault}`);
    if (flushed === undefined) return;
    run.flushed = flushed;
    if (flushed >= killAt) setTimeout(kill, Math.random() * 10);
  });

  return new Promise((resolve) => {
    child.on("close", (code, signalName) => {
      signal.removeEventListener("abort", kill);
      run.killed = signalName === "SIGKILL";
      if (!run.killed && code !== 0) {
        run.problems.push(`writer ${job.id} ended with ${signalName ?? code}`);
      }
      resolve(run);
    });
  });
}
