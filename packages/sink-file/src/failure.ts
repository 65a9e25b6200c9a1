export function codeOf(fault: unknown): string | undefined {
  return (fault as { code?: string } | undefined)?.code;
}

/** Returns an error that says what failed and why, and keeps the system's `code`. */
export function failure(what: string, cause: unknown): Error {
  const reason = (cause as Error | undefined)?.message ?? String(cause);
  return Object.assign(new Error(`${what}: ${reason}`, { cause }), { code: codeOf(cause) });
}
