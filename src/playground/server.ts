import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { PAGE, type Site } from "./site.ts";

const LOOPBACK = "127.0.0.1";

/** A path is only ever a key of the site, so no request reaches the disk. */
function respond(site: Site, { method, url = "/" }: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, type: string, body: string): void => {
    response.writeHead(status, {
      allow: "GET, HEAD",
      "cache-control": "no-cache",
      "content-type": `${type}; charset=utf-8`,
      "x-content-type-options": "nosniff",
    });
    response.end(body);
  };
  const name = url.replace(/\?.*/, "").slice(1) || PAGE;
  const text = site.get(name);
  if (method !== "GET" && method !== "HEAD") send(405, "text/plain", "Method not allowed\n");
  else if (text === undefined) send(404, "text/plain", "Not found\n");
  else send(200, name === PAGE ? "text/html" : "text/plain", text);
}

/** Port 0 stands for any that is free. */
export async function serveSite(site: Site, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => respond(site, request, response));
  await once(server.listen(port, LOOPBACK), "listening");
  const address = server.address();
  return { server, url: `http://${LOOPBACK}:${typeof address === "object" ? address?.port : port}/` };
}
