import { escapeControls, Level } from "@teelog/core";
import type { Options } from "../call/options.js";
import { fieldReader } from "../rows/filter.js";
import { pathReader } from "../rows/paths.js";
import { ABSENT, type Row } from "../rows/row.js";
import type { RowTaker } from "./printer.js";
import { Tally } from "./tally.js";
import { Timeline } from "./timeline.js";

const TOP = 10;
const TOP_VALUES = 20;
const BAR_CELLS = 40;
const ERROR_KEYS = ["error", "err", "exception"].map((key) => ({
  message: pathReader(`${key}.message`),
  type: pathReader(`${key}.type`),
  name: pathReader(`${key}.name`),
  whole: pathReader(key),
}));

/** What `--stats` counts. Its memory does not grow with the input. */
export class Stats implements RowTaker {
  readonly #options: Options;
  readonly #readValue: ((row: Row) => string | undefined) | undefined;
  readonly #timeline = new Timeline();
  readonly #levels = new Tally();
  readonly #messages = new Tally();
  readonly #errors = new Tally();
  readonly #values = new Tally();
  #entries = 0;
  #others = 0;

  constructor(options: Options) {
    this.#options = options;
    this.#readValue = options.by === undefined ? undefined : fieldReader(options.by);
  }

  take(row: Row): void {
    if (!row.isEntry) {
      this.#others++;
      return;
    }
    this.#entries++;
    const isError = (row.severity?.rank ?? Level.Info) >= Level.Error;
    const message = row.textOf(row.message);
    const error =
      (row.hasForeignParts ? errorIn(row) : undefined) ?? (isError ? message : undefined);
    this.#levels.add(row.severity?.label ?? "(none)");
    this.#messages.add(message);
    if (error !== undefined) this.#errors.add(error);
    if (this.#readValue) this.#values.add(this.#readValue(row) ?? "(none)");
    if (row.time !== ABSENT) this.#timeline.add(row.moment, isError);
  }

  report(): string {
    const { by, output } = this.#options;
    const lists: [key: string, title: string, tally: Tally, length: number][] = [
      ["levels", "Levels", this.#levels, TOP_VALUES],
      ["values", `By ${by}`, this.#values, TOP_VALUES],
      ["messages", "Commonest messages", this.#messages, TOP],
      ["errors", "Commonest errors", this.#errors, TOP],
    ];
    if (output === "json") {
      const counts = lists.map(([key, , tally, length]) => [
        key,
        tally.top(length).map(([value, count]) => ({ value, count })),
      ]);
      const timeline = this.#timeline.bars().map((bar) => ({ ...bar, start: new Date(bar.start) }));
      return `${escapeControls(JSON.stringify({ entries: this.#entries, otherLines: this.#others, ...Object.fromEntries(counts), timeline }))}\n`;
    }
    const parts = [
      [this.#summary()],
      ...lists.map(([, title, tally, length]) => this.#list(title, tally, length)),
      this.#chart(),
    ];
    return parts
      .filter((lines) => lines.length > 0)
      .map((lines) => `${lines.map(escapeControls).join("\n")}\n`)
      .join("\n");
  }

  #summary(): string {
    const { first, last } = this.#timeline;
    const span =
      first <= last
        ? `, from ${this.#clock(first)} to ${this.#clock(last)}${this.#options.local ? "" : " UTC"}`
        : "";
    const others =
      this.#others > 0 ? `, and ${this.#others} other ${this.#others > 1 ? "lines" : "line"}` : "";
    return `${this.#entries} ${this.#entries === 1 ? "entry" : "entries"}${span}${others}`;
  }

  #list(title: string, tally: Tally, length: number): string[] {
    const width = `${this.#entries}`.length + 2;
    const share = (count: number): string =>
      `${((100 * count) / this.#entries).toFixed(1)}%`.padStart(6);
    const rows = tally
      .top(length)
      .map(([text, count]) => `${`${count}`.padStart(width)}  ${share(count)}  ${text}`);
    const caveat =
      tally.slack > 0
        ? ` (too many to count exactly: each may be up to ${tally.slack} higher)`
        : "";
    return rows.length > 0 ? [title + caveat, ...rows] : [];
  }

  #chart(): string[] {
    const bars = this.#timeline.bars();
    const highest = Math.max(...bars.map((bar) => bar.count));
    const cells = (count: number): number => Math.ceil((count * BAR_CELLS) / highest);
    const rows = bars.map(({ start, count, errors }) => {
      const bar = "█".repeat(cells(errors)).padEnd(cells(count), "░").padEnd(BAR_CELLS);
      return `  ${this.#clock(start)}  ${bar}  ${count}${errors > 0 ? ` (${errors})` : ""}`;
    });
    return rows.length > 0
      ? [`Entries ░ and errors █ in each ${spanOf(this.#timeline.width)}`, ...rows]
      : [];
  }

  #clock(time: number): string {
    const offset = this.#options.local ? new Date(time).getTimezoneOffset() * 60_000 : 0;
    return new Date(time - offset).toISOString().slice(0, -5).replace("T", " ");
  }
}

function errorIn({ members }: Row): string | undefined {
  for (const read of ERROR_KEYS) {
    const message = read.message(members);
    const text =
      message === undefined
        ? read.whole(members)
        : [read.type(members) ?? read.name(members), message].filter(Boolean).join(": ");
    if (text && text !== "null" && text !== "false") return text;
  }
  return undefined;
}

function spanOf(width: number): string {
  const units = [
    [864e5, "day"],
    [36e5, "hour"],
    [6e4, "minute"],
    [1e3, "second"],
  ] as const;
  const [size, name] = units.find(([each]) => width >= each) ?? units[3];
  return width === size ? name : `${width / size} ${name}s`;
}
