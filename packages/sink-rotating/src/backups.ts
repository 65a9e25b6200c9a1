import { fromWallClock, toWallClock } from "./calendar.js";
import { fs, isMissing, paths } from "./platform.js";

/** One rotated file. After a crash it may exist both plain and compressed. */
export interface Backup {
  /** The time in its name, read as UTC. */
  readonly stamp: number;
  /** The path of the plain form. The compressed one adds `.gz`. */
  readonly path: string;
  isPlain: boolean;
  /** Archives that are being written, or were left unfinished. */
  readonly drafts: { readonly path: string; readonly owner: string }[];
  exists: boolean;
}

const STAMP = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3})$/;
const STAMP_LENGTH = "2026-01-02T03-04-05.678".length;
const DRAFT = /^\.(.+)\.gz\.([^.]+)\.[^.]+\.tmp$/;

/** Names and finds the files that belong to one log, and no others. */
export class Backups {
  readonly lockPath: string;
  readonly #folder: string;
  readonly #prefix: string;
  readonly #extension: string;
  readonly #localTime: boolean;

  constructor(path: string, localTime: boolean) {
    const { dir, base, name, ext } = paths.parse(path);
    this.lockPath = paths.join(dir, `.${base}.lock`);
    this.#folder = dir;
    this.#prefix = `${name}-`;
    this.#extension = ext;
    this.#localTime = localTime;
  }

  /** Lists the backups, newest first. One that does not exist has only left drafts behind. */
  list(): Backup[] {
    const found = new Map<string, Backup>();
    for (const entry of this.#fileNames()) {
      const [, drafted, owner] = DRAFT.exec(entry) ?? [];
      const name =
        drafted ?? (Number.isNaN(this.#stampOf(entry)) ? entry.replace(/\.gz$/, "") : entry);
      const stamp = this.#stampOf(name);
      if (Number.isNaN(stamp)) continue;
      const path = paths.join(this.#folder, name);
      const backup = found.get(name) ?? { stamp, path, isPlain: false, drafts: [], exists: false };
      found.set(name, backup);
      if (owner) backup.drafts.push({ path: paths.join(this.#folder, entry), owner });
      backup.exists ||= !owner;
      backup.isPlain ||= entry === name;
    }
    return [...found.values()].sort((a, b) => b.stamp - a.stamp);
  }

  /** Returns a path that sorts after every backup, whatever the clock says. Hold the lock. */
  nextPath(): string {
    const newest = this.list()[0]?.stamp ?? -Infinity;
    const stamp = Math.max(toWallClock(Date.now(), this.#localTime), newest + 1);
    const text = new Date(stamp).toISOString().slice(0, -1).replaceAll(":", "-");
    return paths.join(this.#folder, this.#prefix + text + this.#extension);
  }

  /** Returns a hidden path, which no other process or thread uses, for an unfinished archive. */
  draftPath(backup: Backup, owner: string): string {
    const unique = Math.random().toString(36).slice(2, 10);
    return paths.join(this.#folder, `.${paths.basename(backup.path)}.gz.${owner}.${unique}.tmp`);
  }

  /** Returns how many milliseconds ago a backup was rotated. */
  ageOf(backup: Backup): number {
    const age = Date.now() - fromWallClock(backup.stamp, this.#localTime);
    if (age >= 0) return age;
    // One name from a wrong clock pushes all later ones into the future, but not their files' times.
    const file = backup.isPlain ? backup.path : `${backup.path}.gz`;
    return Date.now() - (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  }

  #fileNames(): string[] {
    try {
      const entries = fs.readdirSync(this.#folder, { withFileTypes: true });
      return entries.filter((entry) => entry.isFile()).map((entry) => entry.name);
    } catch (fault) {
      if (isMissing(fault)) return [];
      throw fault;
    }
  }

  /** Gives NaN for any name but that of a plain backup. */
  #stampOf(name: string): number {
    const start = this.#prefix.length;
    const text = name.slice(start, start + STAMP_LENGTH);
    if (name !== this.#prefix + text + this.#extension || !STAMP.test(text)) return Number.NaN;
    return Date.parse(text.replace(STAMP, "$1:$2:$3Z"));
  }
}
