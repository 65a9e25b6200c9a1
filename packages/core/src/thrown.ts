/** The built-in kind of a value, such as "Map". Unlike `instanceof`, it works across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is an Error, from this realm or another. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    if (typeof value !== "object") return false;
    if (value instanceof Error) return true;
    const tag = tagOf(value);
    return tag === "Error" || tag === "DOMException";
  } catch {
    return false;
  }
}

/** What happened, by whatever was thrown. Never throws. */
export function messageOf(thrown: unknown): string {
  try {
    return isError(thrown) ? String(thrown.message) || explain(thrown) : String(thrown);
  } catch {
    return "unreadable error";
  }
}

const MAX_QUOTED_ERRORS = 4;

/** An error with no message is known by its code or name, and by the errors that it holds. */
function explain(error: Error & { code?: unknown; errors?: unknown }): string {
  const held = Array.isArray(error.errors) ? error.errors.slice(0, MAX_QUOTED_ERRORS) : [];
  const reasons = [...held, error.cause].filter(isError).map(({ message }) => message);
  const label = typeof error.code === "string" ? error.code : String(error.name);
  return [label, reasons.filter(Boolean).join("; ")].filter(Boolean).join(": ");
}

/** The marker that stands for a value which threw when it was read. */
export function threw(thrown: unknown): string {
  return `[Threw: ${messageOf(thrown)}]`;
}

/** Sets how many frames a stack gets from now on; undefined for no stack at all. Never throws. */
export function limitFrames(count: number | undefined): void {
  try {
    (Error as { stackTraceLimit?: number | undefined }).stackTraceLimit = count;
  } catch {
    // A frozen Error keeps its limit. `Reflect.set` would not throw, but is many times slower.
  }
}
