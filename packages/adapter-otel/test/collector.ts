import { createServer } from "node:http";
import { onTestFinished } from "vitest";

function fromAnyValue(value) {
  if (value.kvlistValue) return fromKeyValues(value.kvlistValue.values);
  if (value.arrayValue) return value.arrayValue.values.map(fromAnyValue);
  if (Math.abs(value.intValue) >= 2 ** 63) throw new Error(`${value.intValue} is not an int64`);
  return Object.values(value)[0] ?? null;
}

function fromKeyValues(pairs = []) {
  return Object.fromEntries(pairs.map(({ key, value }) => [key, fromAnyValue(value)]));
}

/**
 * Listens on loopback for OTLP over HTTP, as a Collector does. A record counts as received when
 * it is answered, after `delay` ms; with `status: 0` nothing ever is. `page` is served at GET.
 */
export async function startCollector({ status = 200, delay = 0, page } = {}) {
  const bodies = [];
  const server = createServer(async (request, response) => {
    if (request.method === "GET") {
      response.writeHead(200, { "content-type": "text/html" }).end(page?.());
      return;
    }
    const body = Buffer.concat(await request.toArray()).toString();
    // A Collector takes 20 MiB by default, and refuses a request with one number out of range.
    if (body.length > 20 << 20) return void response.writeHead(413).end();
    if (/"intValue":-?(\d{20}|[\d.]+e\+)/.test(body)) return void response.writeHead(400).end();
    if (status === 0) return;
    setTimeout(() => {
      if (request.url === "/v1/logs" && !request.socket.destroyed) bodies.push(body);
      response.writeHead(status, { "content-type": "application/json" }).end("{}");
    }, delay);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const records = () =>
    bodies
      .flatMap((body) => JSON.parse(body).resourceLogs)
      .flatMap(({ scopeLogs }) => scopeLogs)
      .flatMap(({ scope, schemaUrl, logRecords }) =>
        logRecords.map((record) => ({
          ...record,
          scope: { ...scope, schemaUrl },
          body: fromAnyValue(record.body),
          attributes: fromKeyValues(record.attributes),
        })),
      );
  return {
    url: `http://127.0.0.1:${server.address().port}/v1/logs`,
    records,
    messages: () => records().map((record) => record.body),
    text: () => bodies.join("\n"),
  };
}
