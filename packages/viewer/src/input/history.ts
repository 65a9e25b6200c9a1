// The backups that a rotating sink or logrotate has made of a file.
import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { OpenLog } from "./open-log.js";

/** A file with its backups, as they were at one moment. Whoever takes it closes the files. */
export interface History {
  /** Oldest first. */
  readonly backups: OpenLog[];
  readonly live: OpenLog | undefined;
}

const literal = (text: string): string => text.replace(/\W/g, "\\$&");

/** Returns the paths of the backups, oldest first. Of one that is both plain and packed, the plain form. */
export function backupPaths(path: string): string[] {
  const { dir, base, name, ext } = parse(path);
  const [whole, stem, extension] = [base, name, ext].map(literal);
  const names = new Set(readdirSync(dir));
  const kinds = [
    {
      pattern: `${stem}-(\\d{4}-\\d\\d-\\d\\dT\\d\\d-\\d\\d-\\d\\d\\.\\d{3})${extension}`,
      order: 1,
    },
    {
      pattern: `${whole}[-.](\\d{4}-?\\d\\d-?\\d\\d[\\d_-]*)|${stem}-(\\d{4}-?\\d\\d-?\\d\\d[\\d_-]*)${extension}`,
      order: 1,
    },
    // logrotate's highest number is the oldest.
    { pattern: `${whole}\\.(\\d{1,5})`, order: -1 },
  ].map(({ pattern, order }) => {
    const backup = new RegExp(`^(?:${pattern})(\\.gz)?$`);
    const plain = (entry: string): string => entry.replace(/\.gz$/, "");
    return [...names]
      .filter((entry) => backup.test(entry) && (entry === plain(entry) || !names.has(plain(entry))))
      .sort((a, b) => order * (plain(a).length - plain(b).length || (a < b ? -1 : 1)))
      .map((entry) => join(dir, entry));
  });
  const changed = (paths: string[]): number =>
    statSync(paths.at(-1) as string, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return kinds
    .filter((paths) => paths.length > 0)
    .sort((a, b) => changed(a) - changed(b))
    .flat();
}

/** Opens a file and its backups, from the newest back to the one before which `isKnown` stops. Empty ones are left out. */
export function openHistory(path: string, isKnown: (backup: OpenLog) => boolean): History {
  for (;;) {
    const paths = backupPaths(path);
    const live = openIfThere(path);
    const backups: OpenLog[] = [];
    let hasMoved = false;
    for (const each of paths.toReversed()) {
      const backup = openIfThere(each);
      const isOld = backup !== undefined && backup.head.length > 0 && isKnown(backup);
      if (backup && backup.head.length > 0 && !isOld) backups.unshift(backup);
      else backup?.close();
      if (isOld) break;
    }
    // A rotation in between may have left the same names on other files.
    for (const file of live ? [...backups, live] : backups) {
      const now = openIfThere(file.path);
      hasMoved ||= !file.isSameFile(now);
      now?.close();
    }
    if (!hasMoved && `${backupPaths(path)}` === `${paths}`) return { backups, live };
    for (const file of [...backups, live]) file?.close();
  }
}

function openIfThere(path: string): OpenLog | undefined {
  try {
    return new OpenLog(path);
  } catch (fault) {
    if ((fault as { code?: string }).code === "ENOENT") return undefined;
    throw fault;
  }
}
