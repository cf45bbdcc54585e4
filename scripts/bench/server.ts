import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';

export interface Server {
  /** Serves text at a path, by default as the page, and returns its address. */
  serve(text: string, path?: string): string;
  close(): void;
}

const TYPES: Record<string, string> = { '': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** Serves the repository on loopback, gzipped. Each file is compressed once, so that no request waits for that. */
export async function startServer(): Promise<Server> {
  const bodies = new Map<string, Buffer>();
  const store = (path: string, contents: string | Buffer): unknown =>
    bodies.set(path, gzipSync(contents, { level: 9 }));
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    try {
      if (!bodies.has(pathname)) store(pathname, readFileSync(`.${pathname}`));
      const type = `${TYPES[extname(pathname)]}; charset=utf-8`;
      response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(bodies.get(pathname));
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    serve(text, path = '/') {
      store(path, text);
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
    },
    close: () => server.close(),
  };
}
