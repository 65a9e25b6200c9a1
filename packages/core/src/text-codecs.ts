type Codecs = Pick<typeof globalThis, "TextEncoder" | "TextDecoder">;

/**
 * Returns the platform's `TextEncoder` and `TextDecoder`. Jest's jsdom has none, and gets Node's.
 * Ask when one is needed, so that an import works where there are none at all.
 */
export function textCodecs(): Codecs {
  const host = (globalThis as { process?: { getBuiltinModule?(name: string): Codecs } }).process;
  return typeof TextEncoder === "function"
    ? globalThis
    : (host?.getBuiltinModule?.("node:util") ?? globalThis);
}
