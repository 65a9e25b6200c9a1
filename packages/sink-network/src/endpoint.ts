import { textCodecs } from "@teelog/core";

const MAX_REDIRECTS = 5;
const MAX_REPLY_LENGTH = 200;
/** A shorter secret would blank out parts of ordinary words. */
const MIN_SECRET_LENGTH = 4;

export interface Answer {
  readonly status: number;
  /** The start of the reply. */
  readonly reply: string;
  /** What `Retry-After` asks for, in milliseconds. */
  readonly retryAfter: number | undefined;
}

/** A URL that takes POST requests, with the credentials that only its own origin may see. */
export class Endpoint {
  /** The origin alone, since a path or a query may hold a token. */
  readonly name: string;
  readonly #url: URL;
  readonly #content: Record<string, string>;
  readonly #headers: Headers;
  readonly #secrets: string[];

  /** `content` has the headers that describe the body. Throws at a bad header, without quoting it. */
  constructor(
    given: URL,
    content: Record<string, string>,
    headers: Readonly<Record<string, string>>,
  ) {
    const url = new URL(given);
    const [user, password] = [url.username, url.password].map(decoded);
    const basic = btoa(
      String.fromCharCode(...new (textCodecs().TextEncoder)().encode(`${user}:${password}`)),
    );
    this.#headers = new Headers(
      user || password ? { ...content, authorization: `Basic ${basic}` } : content,
    );
    for (const [name, value] of Object.entries(headers)) {
      try {
        if (value === undefined) throw new TypeError();
        this.#headers.set(name, value);
      } catch {
        throw new TypeError(
          `httpSink: the header "${name}" needs a valid name, and a value on one line`,
        );
      }
    }
    const inHeaders = Object.values(headers).flatMap((value) => [
      `${value}`,
      `${value}`.replace(/^\w+ /, ""),
    ]);
    const inQuery = [...url.searchParams].filter(([name]) =>
      /pass|key|token|secret|sig|auth/i.test(name),
    );
    const secrets = [
      basic,
      password || user,
      url.password,
      ...inHeaders,
      ...inQuery.map(([, value]) => value),
    ];
    this.#secrets = secrets.filter(
      (secret): secret is string => !!secret && secret.length >= MIN_SECRET_LENGTH,
    );
    url.username = url.password = url.hash = "";
    this.name = url.origin;
    this.#url = url;
    this.#content = content;
  }

  /** Rejects when there is no answer. Neither the answer nor the error holds a credential. */
  async post(body: Uint8Array, signal: AbortSignal): Promise<Answer> {
    try {
      const response = await this.#follow(body, signal);
      const { status, headers } = response;
      const reply = this.#scrub(await startOf(response))
        .replace(/\s+/g, " ")
        .trim();
      return {
        status,
        reply: reply.slice(0, MAX_REPLY_LENGTH),
        retryAfter: delayIn(headers.get("retry-after")),
      };
    } catch (fault) {
      const { cause = fault } = fault as Error;
      const { message, code } = cause as { message?: string; code?: string };
      throw new Error(this.#scrub(`${message || code}`));
    }
  }

  /** `fetch` would take our own headers to another origin, and turn some POSTs into GETs. */
  async #follow(body: Uint8Array, signal: AbortSignal): Promise<Response> {
    let url = this.#url;
    let headers: Headers | Record<string, string> = this.#headers;
    for (let hops = 0; ; hops++) {
      const response = await fetch(url, {
        method: "POST",
        headers,
        body: body as never,
        signal,
        redirect: "manual",
      });
      const location =
        [301, 302, 307, 308].includes(response.status) && response.headers.get("location");
      if (!location || hops === MAX_REDIRECTS) return response;
      const next: URL = new URL(location, url);
      if (url.protocol === "https:" && next.protocol !== "https:") return response;
      await response.body?.cancel();
      if (next.origin !== this.#url.origin) headers = this.#content;
      url = next;
    }
  }

  #scrub(text: string): string {
    return this.#secrets.reduce((clean, secret) => clean.replaceAll(secret, "[Redacted]"), text);
  }
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** Reads no more than the start, since a reply may be endless. A short one frees its connection. */
async function startOf({ body }: Response): Promise<string> {
  const reader = body?.getReader();
  const decoder = new (textCodecs().TextDecoder)();
  let text = "";
  try {
    while (reader && text.length < 4096) {
      const { done, value } = await reader.read();
      if (done) return text;
      text += decoder.decode(value, { stream: true });
    }
    await reader?.cancel();
  } catch {
    // The status has been given, and stands.
  }
  return text;
}

/** A longer wait is taken for a mistake. */
const MAX_RETRY_AFTER_MS = 600_000;

function delayIn(header: string | null): number | undefined {
  if (!header) return undefined;
  const ms = /^\s*\d+(\.\d+)?\s*$/.test(header)
    ? Number(header) * 1000
    : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.min(Math.max(ms, 0), MAX_RETRY_AFTER_MS);
}
