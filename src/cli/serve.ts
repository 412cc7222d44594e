import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import sirv from "sirv";
import { InputError } from "../problem/problem.ts";

const CAUSES: Record<string, string> = {
  EADDRINUSE: "the port is in use. Choose another with --port",
  EACCES: "permission is denied. Choose a port above 1023",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "this machine has no such address",
};

export interface Served {
  server: Server;
  /** The local address first, and then those that a network can reach. */
  addresses: string[];
}

/** Serve a folder of static files. Port 0 takes any free one. */
export async function serveFolder(folder: string, port: number, host = "127.0.0.1"): Promise<Served> {
  if (!existsSync(join(folder, "index.html")))
    throw new InputError("The app is not built. Run npm run build first.");
  // Files are looked up for each request, so that a new build is served without a restart.
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // Mail turns a link's "#" into "%23", which moves the fragment into the path.
    const [, path, fragment] = /^(\/(?:index\.html)?)%23(.*)$/.exec(request.url ?? "") ?? [];
    if (path) response.writeHead(302, { location: `${path}#${fragment}` }).end();
    else files(request, response);
  });
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code = "", message }: NodeJS.ErrnoException) =>
      reject(new InputError(`Cannot serve on ${host}:${port}: ${CAUSES[code] ?? message}.`)),
    );
    server.listen(port, host, resolve);
  });

  const everywhere = host === "0.0.0.0" || host === "::";
  const reachable = Object.values(networkInterfaces()).flatMap((list = []) =>
    list.filter(({ family, internal }) => family === "IPv4" && !internal).map(({ address }) => address),
  );
  const hosts = everywhere ? ["127.0.0.1", ...reachable] : [host.includes(":") ? `[${host}]` : host];
  return {
    server,
    addresses: hosts.map((name) => `http://${name}:${(server.address() as AddressInfo).port}/`),
  };
}
