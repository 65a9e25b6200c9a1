/** Where the real console is kept while the global one is redirected. Core reports faults to it. */
const REAL = Symbol.for("teelog.console");
/** How many redirects, by any copy of this package, share the kept console. */
const HOLDERS = Symbol.for("teelog.consoleHolders");

const realm = globalThis as { [REAL]?: Console & { [HOLDERS]: number } };

/** The console as it is without any redirect. */
export function realConsole(): Console {
  return realm[REAL] ?? console;
}

/** Keeps the console's present methods for `realConsole`, until every holder has let go. */
export function holdRealConsole(): () => void {
  realm[REAL] ??= Object.assign(copyOf(console), { [HOLDERS]: 0 });
  const kept = realm[REAL];
  kept[HOLDERS]++;
  return () => {
    if (--kept[HOLDERS] === 0) delete realm[REAL];
  };
}

/** A console with the methods that `source` has now, its own or, as in Jest, inherited ones. */
export function copyOf(source: Console): Console {
  return Object.assign(Object.create(Object.getPrototypeOf(source)), source);
}
