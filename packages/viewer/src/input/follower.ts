// Follows a path through rotation. Names and inodes change or come back, and a backup may be packed
// by the time it is seen, so a file is known by how its content starts.
import { type Chunks, END_OF_FILE } from "./chunks.js";
import { type History, openHistory } from "./history.js";
import { NEWLINE } from "./lines.js";
import type { OpenLog } from "./open-log.js";

/** A writer goes on with a renamed file until it notices, so the last few stay open. */
const MAX_LINGERING = 4;
/** A name with a rotating sink's stamp stays with its backup. */
const STAMP = /T\d\d-\d\d-\d\d\.\d{3}(?!.*[/\\])/;

export class Follower {
  readonly #path: string;
  #current: OpenLog | undefined;
  /** The newest backup that has been read, or was there from the start. */
  #newest: Pick<OpenLog, "path" | "head"> | undefined;
  readonly #lingering: OpenLog[] = [];

  constructor(path: string, live: OpenLog | undefined, newest: OpenLog | undefined) {
    this.#path = path;
    this.#current = live;
    this.#newest = newest;
  }

  /** Gives what has been written since the last look. */
  async *look(): Chunks {
    const current = this.#current;
    if (!current?.isMidLine) yield* this.#lateLines();
    if (current && current.offset > 0) yield* current.content();
    // Of a file that was empty, only the backups tell whether it has been filled and emptied again.
    const first = current?.peek();
    const { backups, live } = this.#history();
    if (current && first && backups.length === 0 && (!live || current.isSameFile(live))) {
      live?.close();
      if (current.offset > 0 || first.length === 0) return;
      yield current.pass(first);
      yield* current.content();
      return;
    }
    yield* this.#catchUp(backups, live);
  }

  #history(): History {
    const newest = this.#newest;
    const history = openHistory(this.#path, (backup) => {
      if (!newest || !STAMP.test(newest.path))
        return newest !== undefined && backup.isSameLog(newest.head);
      return (
        STAMP.test(backup.path) &&
        backup.path.replace(/\.gz$/, "") <= newest.path.replace(/\.gz$/, "")
      );
    });
    if (isCopyUnderWay(history)) history.backups.pop()?.close();
    return history;
  }

  async *#catchUp(backups: OpenLog[], live: OpenLog | undefined): Chunks {
    const old = this.#current;
    this.#current = live;
    this.#newest = backups.at(-1) ?? this.#newest;
    let unread = backups;
    if (old && !old.isSameFile(live) && old.peek()) {
      // It was renamed, and stays readable whatever has become of its name.
      old.readHead();
      yield* old.content();
      const copy = backups.find((backup) => backup.isSameFile(old) || backup.isSameLog(old.head));
      unread = backups.filter((backup) => backup !== copy);
      copy?.close();
      this.#linger(old);
    } else if (old) {
      const copy =
        old.offset > 0 ? backups.find((backup) => backup.isSameLog(old.head)) : undefined;
      const isIntact = old.offset > 0 && old.peek() !== undefined;
      if (isIntact) this.#current = old;
      (isIntact ? live : old)?.close();
      if (copy && !isIntact) yield* copy.content(old.offset);
      unread = backups.filter((backup) => backup !== copy);
      copy?.close();
    }
    for (const backup of unread) {
      yield END_OF_FILE;
      yield* backup.content();
      this.#linger(backup);
    }
    if (this.#current !== old) yield END_OF_FILE;
  }

  #linger(file: OpenLog): void {
    if (file.isPacked) file.close();
    else if (this.#lingering.push(file) > MAX_LINGERING) this.#lingering.shift()?.close();
  }

  *#lateLines(): Generator<Buffer, void> {
    for (const file of this.#lingering) {
      for (let bytes = file.peek(); bytes?.includes(NEWLINE); bytes = file.peek()) {
        yield file.pass(bytes.subarray(0, bytes.lastIndexOf(NEWLINE) + 1));
      }
    }
  }
}

/** logrotate's copytruncate has copied the file, or begun to, and not yet emptied it. */
export function isCopyUnderWay({ backups, live }: History): boolean {
  const copy = backups.at(-1);
  if (!copy || !live || copy.isPacked || STAMP.test(copy.path) || copy.size > live.size)
    return false;
  const end = Math.max(copy.size - 256, 0);
  const last = copy.bytesAt(end, 256);
  return copy.isSameLog(live.head) && live.bytesAt(end, last.length).equals(last);
}
