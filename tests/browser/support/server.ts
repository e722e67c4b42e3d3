import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const dist = join(repository, "dist");

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

export interface Hosting {
  /** The folder to serve. */
  root?: string;
  /** The path under which it is served. */
  base?: string;
  headers?: Record<string, string>;
  /** MIME types by extension, in place of the right ones. */
  types?: Record<string, string>;
  /** Further files, by their path below `base`. */
  files?: Record<string, string>;
}

/** A plain static server on a free loopback port: no CORS headers, no compression, no fallback page. */
export async function startServer(hosting: Hosting = {}) {
  const { root = dist, base = "/courses/automata/", headers, types, files } = hosting;
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    if (pathname === "/favicon.ico") return response.writeHead(204).end();
    const path = pathname.slice(base.length) || "index.html";
    const body =
      pathname.startsWith(base) && (files?.[path] ?? (await readFile(join(root, path)).catch(() => null)));
    if (!body) return response.writeHead(404).end();
    const type = { ...TYPES, ...types }[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, ...headers }).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as { port: number };
  return {
    url: `http://127.0.0.1:${port}${base}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
