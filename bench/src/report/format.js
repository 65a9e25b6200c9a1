/** Returns a Markdown table. The first column is text, and the others are aligned right. */
export function table(heads, rows) {
  const rule = heads.map((_, at) => (at === 0 ? "---" : "--:"));
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(heads), `|${rule.join("|")}|`, ...rows.map(line)].join("\n");
}

export const whole = (value) => Math.round(value).toLocaleString("en-US");

/** Rounded down, so that a ratio never seems to reach a target that it misses. */
export const times = (ratio) => `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`;

export const percent = (share) => `${share < 0 ? "−" : "+"}${Math.round(Math.abs(share) * 100)}%`;

export const withSpread = (text, { spread }) => `${text} ±${Math.round(spread * 100)}%`;

export const nanoseconds = (result) => withSpread(whole(result.ns), result);

export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
