import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

/** Reads every file in the folder, and compares it with what each run of a writer had flushed. */
export function audit(folder, runs) {
  const result = { flushed: 0, foundOnce: 0, halfLines: 0, archives: 0, problems: [] };
  const counts = new Map(runs.map((run) => [run.id, new Uint8Array(run.share)]));

  for (const name of readdirSync(folder)) {
    for (const line of linesOf(folder, name, result)) {
      try {
        const { writer, n } = JSON.parse(line);
        counts.get(writer)[n]++;
      } catch {
        result.halfLines++;
      }
    }
  }

  for (const { id, from, flushed } of runs) {
    result.flushed += flushed - from;
    counts.get(id).forEach((count, n) => {
      const isCovered = n >= from && n < flushed;
      if (isCovered && count === 1) result.foundOnce++;
      else if (isCovered || count > 1) result.problems.push(`${id}: line ${n} is there ${count}×`);
    });
  }
  if (result.halfLines > runs.filter((run) => run.killed).length) {
    result.problems.push("there are more half lines than kills");
  }
  return result;
}

function linesOf(folder, name, result) {
  // The lock of a killed writer stays until somebody needs it.
  if (name.startsWith(".app.log.lock")) return [];
  let bytes = readFileSync(join(folder, name));
  if (name.endsWith(".log.gz")) {
    try {
      bytes = gunzipSync(bytes);
      result.archives++;
    } catch (error) {
      result.problems.push(`${name} does not open: ${error.message}`);
      return [];
    }
  } else if (name !== "app.log") {
    result.problems.push(`${name} was left behind`);
  }
  return bytes.toString().split("\n").filter(Boolean);
}
