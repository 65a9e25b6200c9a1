import { SCENARIOS } from "../lines/scenarios.js";
import { whole } from "./format.js";

const SERIES = [
  ["teelog", "teelog", "#0b7a75"],
  ["pinoBatch", "pino, batched", "#e0a030"],
  ["pinoBuffered", "pino, buffered", "#9aa4ad"],
];
const [WIDTH, LABELS, BARS, BAR, GAP, TOP] = [720, 170, 480, 12, 14, 62];

const text = (x, y, content, more = "") => `<text x="${x}" y="${y}"${more}>${content}</text>`;
const box = (x, y, width, fill) =>
  `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 1}" fill="${fill}"/>`;

/** Returns an SVG of lines a second, by scenario. */
export function chart({ scenarios, node }) {
  const rateOf = (results, logger) => 1e6 / results[logger].ns;
  const rates = Object.values(scenarios).flatMap((all) =>
    SERIES.map(([name]) => rateOf(all, name)),
  );
  const scale = BARS / Math.max(...rates);
  const step = SERIES.length * BAR + GAP;
  const legend = SERIES.map(
    ([, title, fill], at) =>
      box(LABELS + at * 130, 36, BAR, fill) + text(LABELS + at * 130 + 18, 46, title),
  );
  const groups = Object.entries(scenarios).flatMap(([name, all], row) => [
    text(LABELS - 10, TOP + row * step + 22, SCENARIOS[name].title, ' text-anchor="end"'),
    ...SERIES.map(([logger, , fill], at) => {
      const [rate, y] = [rateOf(all, logger), TOP + row * step + at * BAR];
      const label = text(
        Math.round(LABELS + rate * scale + 5),
        y + 10,
        whole(rate),
        ' font-size="10"',
      );
      return box(LABELS, y, rate * scale, fill) + label;
    }),
  ]);
  const height = TOP + Object.keys(scenarios).length * step;
  const title = `Thousands of lines a second to a file, Node ${node}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(LABELS, 22, title, ' font-size="14" font-weight="bold"'),
    ...legend,
    ...groups,
    "</svg>\n",
  ].join("\n");
}
