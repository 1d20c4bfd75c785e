import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { withPublicAddress } from './publicAddress.ts';

export const LOOPBACK = '127.0.0.1';

export function siteServer(folder: string, publicAddress?: string): Server {
  const page = withPublicAddress(readFileSync(join(folder, 'index.html'), 'utf8'), publicAddress);
  const files = sirv(folder, { etag: true });
  return createServer((request, response) => {
    if (!/^\/(index\.html)?(\?|$)/.test(request.url ?? '')) return files(request, response);
    response
      .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' })
      .end(page);
  });
}

/** Resolves to the port that the server got. */
export function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server
      .once('error', reject)
      .listen(port, LOOPBACK, () => resolve((server.address() as { port: number }).port));
  });
}
