// What only some platforms have is looked up at its use. Next warns at the very names in an edge bundle.

/** Loads one of Node's modules when a sink is made, so that the package itself loads anywhere. */
export function nodeModule<Module>(owner: string, name: string): Module {
  const host = (globalThis as { process?: { getBuiltinModule?(name: string): Module | undefined } })
    .process;
  const found = host?.getBuiltinModule?.(name);
  if (found) return found;
  throw new Error(`${owner} needs ${name}, which this platform lacks; use httpSink`);
}

export function afterTurn(callback: () => void): void {
  nodeModule<typeof import("node:timers")>("a socket", "node:timers").setImmediate(callback);
}

/** Returns what gzips bytes. Throws where the platform cannot. */
export function gzipper(): (bytes: Uint8Array) => Promise<Uint8Array> {
  const Compression: typeof CompressionStream | undefined = Reflect.get(
    globalThis,
    "CompressionStream",
  );
  if (!Compression) throw new Error("httpSink: this platform cannot compress; leave gzip off");
  return async (bytes) => {
    const stream = new Response(bytes as never).body?.pipeThrough(new Compression("gzip"));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  };
}
