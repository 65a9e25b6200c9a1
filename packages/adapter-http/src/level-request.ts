import type { IncomingMessage } from "node:http";

const MAX_BODY_BYTES = 16 << 10;

/** A request that is answered with this status and message. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const tooLarge = (): Refusal => new Refusal(413, "the request body is larger than 16 KiB");

/** Returns the level or spec that a PUT asks for, from JSON or a form. Rejects with a `Refusal`. */
export async function requestedLevel(req: IncomingMessage & { body?: unknown }): Promise<string> {
  if (Number(req.headers["content-length"]) > MAX_BODY_BYTES) throw tooLarge();
  // A body parser may have come first.
  const body = req.readableEnded ? parsedBody(req.body) : await readBody(req);
  const isForm = /^application\/x-www-form-urlencoded\b/i.test(req.headers["content-type"] ?? "");
  const inQuery = (): unknown => inForm(req.url?.match(/\?(.*)/)?.[1] ?? "");
  let level: unknown;
  if (typeof body !== "string") level = levelIn(body);
  else if (body) level = isForm ? inForm(body) : inJson(body);
  if (isForm) level ??= inQuery();
  if (typeof level !== "string" || !level) {
    throw new Refusal(400, 'must specify logging level, as in {"level":"debug"}');
  }
  return level;
}

const levelIn = (body: unknown): unknown => (body as { level?: unknown } | null)?.level;
const inForm = (text: string): unknown => new URLSearchParams(text).get("level");

function inJson(text: string): unknown {
  try {
    return levelIn(JSON.parse(text));
  } catch (cause) {
    throw new Refusal(400, `malformed request body: ${(cause as Error).message}`);
  }
}

/** What a parser left behind: text or an object. A chunked body had no length to check before. */
function parsedBody(parsed: unknown = ""): unknown {
  const body = Buffer.isBuffer(parsed) ? parsed.toString() : parsed;
  const text = typeof body === "string" ? body : JSON.stringify(body);
  if (Buffer.byteLength(text) > MAX_BODY_BYTES) throw tooLarge();
  return body;
}

async function readBody(req: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Destroying the request would take the connection, and the answer with it.
  for await (const data of req.iterator({ destroyOnReturn: false })) {
    const chunk = Buffer.from(data);
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
