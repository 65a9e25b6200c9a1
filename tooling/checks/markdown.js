import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const FENCED = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2$/gm;
const LINK = /\]\(<?([^)\s>]+)|^\[[^\]]+\]: (\S+)|\b(?:src|href)="([^"]+)"/gm;

const lineAt = (text, index) => text.slice(0, index).split("\n").length;
const withoutBlocks = (text) => text.replace(FENCED, (block) => block.replace(/.+/g, ""));

/** The TypeScript blocks of a page, each with the number of its first line. */
export function codeBlocks(page) {
  const text = readFileSync(page, "utf8");
  return [...text.matchAll(FENCED)]
    .filter(([, , , language]) => language === "ts" || language === "typescript")
    .map((match) => ({ line: lineAt(text, match.index) + 1, code: match[4] }));
}

/** The relative links of a page that lead to no file, or to no heading, as "line: target". */
export function brokenLinks(page) {
  const text = withoutBlocks(readFileSync(page, "utf8")).replace(/`[^`\n]*`/g, "");
  return [...text.matchAll(LINK)].flatMap((match) => {
    const target = match[1] ?? match[2] ?? match[3];
    return leadsSomewhere(page, target) ? [] : [`${lineAt(text, match.index)}: ${target}`];
  });
}

function leadsSomewhere(page, target) {
  if (/^[a-z]+:/.test(target)) return true;
  const [path, anchor] = target.split("#");
  const file = path ? join(dirname(page), decodeURI(path)) : page;
  if (!existsSync(file)) return false;
  return !anchor || !file.endsWith(".md") || anchorsOf(file).includes(anchor);
}

/** As GitHub makes them of headings. */
function anchorsOf(page) {
  const headings = withoutBlocks(readFileSync(page, "utf8")).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}
