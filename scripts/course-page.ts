import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";

export interface CoursePage {
  server: Server;
  address: string;
}

/** For tests of embedding: serve some HTML from an origin of its own. */
export async function serveCoursePage(html: string): Promise<CoursePage> {
  const server = createServer((_, response) =>
    response
      .writeHead(200, { "content-type": "text/html", connection: "close" })
      .end(`<!doctype html><link rel="icon" href="data:,">${html}`),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
