import loadParser from "../yaml-parser.cjs";

/** Twice what the largest file could hold without aliases. */
const MAX_EXPANDED_SIZE = 2 << 20;
/** A line up to its value. Text pasted from a web page often has no-break spaces there. */
const LINE_START = /^[ \xa0]*(?:-[ \xa0]+)?(?:[\w.-]+:[ \xa0]+)?/gm;

/** Parses one YAML document. Merge keys work, and aliases as long as what they stand for is small. */
export function parseYaml(text: string): unknown {
  const { loadAll, CORE_SCHEMA, mergeTag, intCoreTag, YAMLException } = loadParser();
  // A 64-bit id does not fit in a number, so it is read as text, which is how a bigint is logged.
  const exactIntegers: typeof intCoreTag = {
    ...intCoreTag,
    resolve(source, ...rest) {
      const value = intCoreTag.resolve(source, ...rest);
      return typeof value === "number" && !Number.isSafeInteger(value) ? (source as never) : value;
    },
  };
  const spaced = text.replace(LINE_START, (start) => start.replaceAll("\xa0", " "));
  let documents: unknown[];
  try {
    documents = loadAll(spaced, { schema: CORE_SCHEMA.withTags(mergeTag, exactIntegers) });
  } catch (cause) {
    if (!(cause instanceof YAMLException) || !cause.mark) throw cause;
    const { line } = cause.mark;
    const content = text.split("\n")[line]?.trim().slice(0, 80);
    throw new SyntaxError(`${cause.reason} at line ${line + 1}${content ? `: ${content}` : ""}`);
  }
  const [document, ...others] = documents.filter((found) => found !== null);
  if (others.length > 0) throw new SyntaxError("there are several YAML documents; keep one");
  if (expandedSize(document, new Map()) > MAX_EXPANDED_SIZE) {
    throw new RangeError("its aliases expand to over 2 MiB; nest fewer of them");
  }
  return document;
}

/** The parser shares what an alias names, so its cost would only show once the value is walked. */
function expandedSize(value: unknown, known: Map<object, number>): number {
  if (typeof value !== "object" || value === null) return String(value).length;
  let size = known.get(value);
  if (size === undefined) {
    // A value that is met again before it is measured holds itself.
    known.set(value, Number.POSITIVE_INFINITY);
    const parts = Array.isArray(value) ? value : Object.entries(value).flat();
    size = parts.reduce((sum: number, part) => sum + expandedSize(part, known), 1) as number;
    known.set(value, size);
  }
  return size;
}
