import type { FileHandle } from "node:fs/promises";
import { handOver } from "@teelog/sink-file";
import { seal } from "./late-writes.js";
import { BUSY, withLock } from "./lock.js";
import { delay, fs, isMissing } from "./platform.js";

const CHUNK_BYTES = 256 * 1024;
const RETRY_MS = 10;

/**
 * Replaces a backup with its gzip, by way of the file `draft`. The source goes only once the archive
 * is durable, so a crash at any point leaves one of them whole.
 */
export async function compress(path: string, draft: string, lockPath: string): Promise<void> {
  let source: FileHandle | undefined;
  try {
    source = await fs.promises.open(path, fs.constants.O_RDWR | fs.constants.O_APPEND);
    const { fd } = source;
    for (let settled = false; !settled; ) {
      const length = await writeArchive(source, draft);
      const attempt = (): boolean | typeof BUSY =>
        withLock(lockPath, 0, () => replace(path, fd, draft, length));
      let outcome = attempt();
      for (; outcome === BUSY; outcome = attempt()) await delay(RETRY_MS);
      settled = outcome;
    }
  } catch (fault) {
    // Another process has compressed or deleted it first.
    if (!isMissing(fault)) throw fault;
  } finally {
    await source?.close();
    await fs.promises.rm(draft, { force: true });
  }
}

/** Returns how many bytes of the source went into the archive. */
async function writeArchive(source: FileHandle, draft: string): Promise<number> {
  const { createGzip } = process.getBuiltinModule("node:zlib");
  const { pipeline } = process.getBuiltinModule("node:stream/promises");
  const stats = await source.stat();
  const mode = stats.mode & 0o777;
  const archive = await fs.promises.open(draft, "w", mode);
  let length = 0;
  async function* read(): AsyncGenerator<Uint8Array> {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const { bytesRead } = await source.read(chunk, 0, CHUNK_BYTES, length);
      if (bytesRead === 0) return;
      length += bytesRead;
      yield chunk.subarray(0, bytesRead);
    }
  }
  async function write(chunks: AsyncIterable<Uint8Array>): Promise<void> {
    for await (const chunk of chunks) await archive.writeFile(chunk);
  }
  try {
    // The umask has narrowed the mode. A file system without modes may refuse, which is harmless.
    await archive.chmod(mode).catch(() => {});
    handOver(archive.fd, stats);
    await pipeline(read, createGzip({ chunkSize: CHUNK_BYTES }), write);
    await archive.sync();
  } finally {
    await archive.close();
  }
  return length;
}

/** Returns false if the source has grown, so that the archive must be written again. */
function replace(path: string, fd: number, draft: string, length: number): boolean {
  // An empty write waits for one that another process has under way.
  fs.writeSync(fd, "");
  const { nlink, size } = fs.fstatSync(fd);
  if (nlink === 0) return true;
  if (size !== length) return false;
  fs.renameSync(draft, `${path}.gz`);
  fs.unlinkSync(path);
  seal(fd, length);
  return true;
}
