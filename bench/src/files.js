import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A folder for this run, removed at exit. */
export const scratch = mkdtempSync(join(tmpdir(), "teelog-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The path of a file, given relative to bench/src. */
export const source = (name) => fileURLToPath(new URL(name, import.meta.url));
