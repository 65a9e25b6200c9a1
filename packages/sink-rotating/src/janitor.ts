import type { Report } from "@teelog/sink-file";
import type { Backup, Backups } from "./backups.js";
import { compress } from "./compress.js";
import { GRACE_MS } from "./late-writes.js";
import { isRunning, signature } from "./owner.js";
import { delay, fs, isMissing } from "./platform.js";
import type { Settings } from "./settings.js";

/** A draft that has not grown for this long is not being written, whoever has its pid now. */
const DRAFT_PATIENCE_MS = 60_000;

/** Deletes and compresses backups in the background, one round at a time. */
export class Janitor {
  /** The round in progress, and any that follow it. It never rejects. */
  work: Promise<void> | undefined;
  #again = false;
  readonly #backups: Backups;
  readonly #settings: Settings;
  readonly #report: Report;

  constructor(backups: Backups, settings: Settings, report: Report) {
    this.#backups = backups;
    this.#settings = settings;
    this.#report = report;
  }

  /** Has the folder tidied soon. */
  request(): void {
    const { compress, maxAge, maxBackups } = this.#settings;
    if (!compress && maxAge === Infinity && maxBackups === Infinity) return;
    this.#again = true;
    this.work ??= this.#run();
  }

  async #run(): Promise<void> {
    // Leaves the log call that asked, and lets a new logger name its `onError`.
    await undefined;
    while (this.#again) {
      this.#again = false;
      await this.#attempt("cannot list old logs", () => this.#tidy());
    }
    this.work = undefined;
  }

  async #tidy(): Promise<void> {
    const { maxAge, maxBackups } = this.#settings;
    const kept: Backup[] = [];
    for (const backup of this.#backups.list()) {
      const isExpired = kept.length >= maxBackups || this.#backups.ageOf(backup) > maxAge;
      if (isExpired) await this.#remove(backup.path, `${backup.path}.gz`);
      else if (backup.exists) kept.push(backup);
      if (isExpired || !backup.isPlain) await this.#removeDrafts(backup);
    }
    const plain = this.#settings.compress ? kept.filter((backup) => backup.isPlain) : [];
    // Timers may fire a little early.
    if (plain.length > 0) await delay(GRACE_MS + 5);
    for (const backup of plain) {
      await this.#attempt(`cannot compress ${backup.path}`, () => this.#compress(backup));
      // Retention comes first: it may spare the work on the rest, and the disk may be filling.
      if (this.#again && (maxBackups < Infinity || maxAge < Infinity)) return;
    }
  }

  async #compress({ stamp }: Backup): Promise<void> {
    // Other processes have been at work since the round began.
    const backup = this.#backups.list().find((listed) => listed.stamp === stamp);
    if (!backup?.isPlain) return;
    for (const { path, owner } of backup.drafts) {
      const running = isRunning(owner);
      if (running === false) await this.#remove(path);
      const changed = fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      if (running && Date.now() - changed < DRAFT_PATIENCE_MS) return;
    }
    const draft = this.#backups.draftPath(backup, signature());
    await compress(backup.path, draft, this.#backups.lockPath);
    await this.#removeDrafts(backup);
  }

  #removeDrafts(backup: Backup): Promise<void> {
    return this.#remove(...backup.drafts.map((draft) => draft.path));
  }

  async #remove(...paths: string[]): Promise<void> {
    for (const path of paths) {
      await this.#attempt(`cannot delete ${path}`, () => unlink(path));
    }
  }

  async #attempt(what: string, action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (fault) {
      this.#report(what, fault);
    }
  }
}

async function unlink(path: string): Promise<void> {
  try {
    await fs.promises.unlink(path);
  } catch (fault) {
    if (!isMissing(fault)) throw fault;
  }
}
