/** Reads a sink's URL. No message quotes it, since it may hold a password. */
export function readUrl(owner: string, given: string | URL, examples: readonly string[]): URL {
  let url: URL | undefined;
  try {
    url = new URL(given);
  } catch {
    // Told below.
  }
  const { protocol } = url ?? {};
  if (url && examples.some((example) => example.startsWith(`${protocol}`))) return url;
  throw new TypeError(`${owner}: the URL must be one such as ${examples.join(" or ")}`);
}

export interface Address {
  readonly host: string;
  readonly port: number;
}

export function addressOf(owner: string, url: URL, defaultPort?: number): Address {
  const port = url.port ? Number(url.port) : defaultPort;
  if (!url.hostname || !port) {
    throw new TypeError(
      `${owner}: the URL needs a host and a port, as in ${url.protocol}//127.0.0.1:5170`,
    );
  }
  if (url.username || url.password) {
    throw new TypeError(`${owner}: a socket takes no user or password; use a client certificate`);
  }
  return { host: url.hostname.replace(/^\[|\]$/g, ""), port };
}
