// The teelog command on a file of request lines, beside pino-pretty and jq.
import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Comparison, Suite } from "../comparison.js";
import { newFolder, source } from "../files.js";
import { poolJson } from "../lines/data.js";
import { countLines } from "../log-files.js";
import { median } from "../statistics.js";

const BIN = source("../../packages/teelog/bin/teelog.js");
const TEELOG = `"${process.execPath}" "${BIN}"`;
const PRETTY = `"${process.execPath}" "${source("../node_modules/pino-pretty/bin.js")}"`;

/** In pino's format, the only one that all three read. */
function requestLog(bytes: number): string {
  const path = join(newFolder(), "requests.json");
  const pool: Record<string, unknown>[] = JSON.parse(
    poolJson("method path status bytes took userId requestId"),
  );
  for (let count = 0; (statSync(path, { throwIfNoEntry: false })?.size ?? 0) < bytes; ) {
    const lines = pool.map(({ method, path: url, ...rest }) => {
      const head = {
        level: 30,
        time: 1_797_846_683_500 + 7 * count++,
        pid: 4182,
        hostname: "web-1",
      };
      return `${JSON.stringify({ ...head, req: { method, url: `${url}/${count}` }, ...rest, msg: "request completed" })}\n`;
    });
    appendFileSync(path, lines.join(""));
  }
  return path;
}

function timeOf(command: string): { seconds: number; lines: number } {
  const folder = newFolder();
  const start = performance.now();
  execFileSync("sh", ["-c", `${command} > "${join(folder, "out.log")}"`]);
  const result = { seconds: (performance.now() - start) / 1000, lines: countLines(folder) };
  rmSync(folder, { recursive: true });
  return result;
}

export const viewer: Suite = async (rounds) => {
  const file = requestLog(100e6);
  const compare = (
    work: string,
    target: number,
    ...commands: [ours: string, theirs: string]
  ): Comparison => {
    const runs = Array.from({ length: rounds }, () => commands.map(timeOf));
    const counts = new Set(runs.flat().map(({ lines }) => lines));
    if (counts.size > 1 || counts.has(0))
      throw new Error(`${work}: the two printed ${[...counts]} lines`);
    const [ours = 0, theirs = 0] = [0, 1].map((side) =>
      median(runs.map((run) => run[side]?.seconds)),
    );
    return { work, target, ours, theirs, unit: "s" };
  };
  return [
    compare(
      "`teelog` printing 100 MB, against `pino-pretty -S`",
      6,
      `${TEELOG} < "${file}"`,
      `${PRETTY} -S < "${file}"`,
    ),
    compare(
      "`teelog -o json --where`, against jq",
      3,
      `${TEELOG} -o json -w 'status>=400' "${file}"`,
      `jq -c 'select(.status >= 400)' "${file}"`,
    ),
  ];
};

/** Peak memory in MiB, on 100 MB and on 1 GB. */
export function viewerMemory(): { call: string; small: number; large: number }[] {
  const files = [100e6, 1e9].map(requestLog);
  const report = join(newFolder(), "peak");
  const probe = `import { writeFileSync } from "node:fs";
    process.on("exit", () => writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS / 1024)));`;
  const results = [[], ["--stats", "--by", "req.url"]].map((flags) => {
    const [small = 0, large = 0] = files.map((file) => {
      execFileSync(
        process.execPath,
        ["--import", `data:text/javascript,${encodeURIComponent(probe)}`, BIN, ...flags, file],
        { stdio: "ignore" },
      );
      return Number(readFileSync(report, "utf8"));
    });
    return { call: ["teelog", ...flags].join(" "), small, large };
  });
  for (const file of files) rmSync(file);
  return results;
}
