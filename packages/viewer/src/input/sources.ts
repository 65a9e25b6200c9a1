import { createReadStream, fstatSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Options } from "../call/options.js";
import type { Filter } from "../rows/filter.js";
import { CHUNK_BYTES, type Chunks, END_OF_FILE, unpacked } from "./chunks.js";
import { Follower, isCopyUnderWay } from "./follower.js";
import { type History, openHistory } from "./history.js";
import { OpenLog } from "./open-log.js";
import { startOfTail } from "./tail.js";

/** Standard input, or a file with its backups. */
export interface Source {
  readonly name: string;
  /** Whether a later round may find more. */
  readonly canGrow: boolean;
  /** How many bytes the first round has read, and will read; NaN if that is not known. */
  progress(): [done: number, total: number];
  /** Gives what there is by now, and has not been given. */
  more(): Chunks;
}

/** Whether another program writes standard input. */
export function isInputLive(): boolean {
  const input = fstatSync(0);
  return input.isFIFO() || input.isSocket();
}

/** Throws if the file cannot be read. */
export function openSource(name: string, options: Options, accepts: Filter): Source {
  if (name === "-") return streamSource("standard input", process.stdin);
  const stats = statSync(name, { throwIfNoEntry: !options.backups });
  if (stats?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
  if (stats && !stats.isFile())
    return streamSource(name, createReadStream(name, { highWaterMark: CHUNK_BYTES }));
  return fileSource(name, stats ? realpathSync(name) : resolve(name), options, accepts);
}

function streamSource(name: string, stream: AsyncIterable<Buffer>): Source {
  let done = 0;
  async function* counted(): AsyncGenerator<Buffer, void> {
    for await (const chunk of stream) {
      done += chunk.length;
      yield chunk;
    }
  }
  const chunks = unpacked(counted());
  return { name, canGrow: false, progress: () => [done, Number.NaN], more: () => chunks };
}

function fileSource(name: string, path: string, options: Options, accepts: Filter): Source {
  const { backups, live } = openFiles(path, options);
  const follower =
    options.follow && !live?.isPacked ? new Follower(path, live, backups.at(-1)) : undefined;
  const start =
    live && options.tail !== undefined ? startOfTail(live, options.tail, accepts) : undefined;
  if (start !== undefined) live?.seek(start);
  const earlier = options.backups && start === undefined ? backups : [];
  for (const backup of backups) if (!earlier.includes(backup)) backup.close();
  const files = live ? [...earlier, live] : earlier;
  const total = files.reduce((sum, file) => sum + file.size, 0);

  async function* all(): Chunks {
    for (const backup of earlier) {
      yield* backup.content();
      yield END_OF_FILE;
      backup.close();
    }
    if (follower) yield* follower.look();
    else if (live) yield* live.content();
  }
  let first: Chunks | undefined = all();
  return {
    name,
    canGrow: follower !== undefined,
    progress: () => [files.reduce((sum, file) => sum + file.offset, 0), total],
    more() {
      const chunks = first ?? follower?.look() ?? unpacked([]);
      first = undefined;
      return chunks;
    },
  };
}

/** To follow a file, the newest backup must be known, so that a newer one stands out. */
function openFiles(path: string, options: Options): History {
  if (!options.backups && !options.follow) return { backups: [], live: new OpenLog(path) };
  const seen = new Set<string>();
  const history = openHistory(
    path,
    (backup) => !options.backups && !seen.has(backup.path) && seen.add(backup.path).size > 2,
  );
  if (isCopyUnderWay(history)) history.backups.pop()?.close();
  return history.live || history.backups.length > 0
    ? history
    : { backups: [], live: new OpenLog(path) };
}
