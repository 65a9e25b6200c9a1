import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

/** Serves on loopback until the test ends. `raw` sends text on a connection of its own. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const { port } = server.address();
  const raw = (text) => {
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    socket.write(text);
    return socket;
  };
  return { server, url: `http://127.0.0.1:${port}`, raw };
}

/** The head of an HTTP/1.1 request. */
export function head(line, ...headers) {
  return [`${line} HTTP/1.1`, "host: localhost", ...headers, "", ""].join("\r\n");
}
