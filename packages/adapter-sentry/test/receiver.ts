import { createServer } from "node:http";
import { gunzipSync } from "node:zlib";
import { onTestFinished } from "vitest";

/** The status with which Sentry refuses an envelope: an item over 1 MB, or a tag over 200 characters. */
function refusalOf(body) {
  const lines = body.split("\n");
  if (lines.some((line) => Buffer.byteLength(line) > 1_000_000)) return 413;
  const tags = lines
    .filter(Boolean)
    .flatMap((line) => Object.entries(JSON.parse(line).tags ?? {}).flat());
  return tags.some((text) => `${text}`.length > 200) ? 400 : undefined;
}

/**
 * Listens on loopback for Sentry's envelopes. `answer` may be changed at any time; with
 * `status: 0` there is none. `page` is served at GET, for a browser.
 */
export async function startReceiver({ page, ...answer } = {}) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    if (request.method === "GET") {
      response.writeHead(200, { "content-type": "text/html" }).end(page?.());
      return;
    }
    const bytes = Buffer.concat(await request.toArray().catch(() => []));
    const zipped = request.headers["content-encoding"] === "gzip";
    const body = (zipped ? gunzipSync(bytes) : bytes).toString();
    const refusal = refusalOf(body);
    if (refusal) return void response.writeHead(refusal).end("{}");
    bodies.push(body);
    const { status = 200, headers, delay = 0 } = answer;
    if (status) setTimeout(() => response.writeHead(status, headers).end("{}"), delay);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(stop);

  // An envelope is a header line, then a header line and a payload line for each item.
  const items = (type) =>
    bodies.flatMap((body) => {
      const lines = body.split("\n");
      const wanted = (_, at) => at > 0 && at % 2 === 0 && JSON.parse(lines[at - 1]).type === type;
      return lines.filter(wanted).map((line) => JSON.parse(line));
    });
  const host = `127.0.0.1:${server.address().port}`;
  return {
    dsn: `http://key@${host}/1`,
    origin: `http://${host}`,
    answer,
    bodies,
    stop,
    events: () => items("event"),
    logs: () => items("log").flatMap((batch) => batch.items),
  };
}
