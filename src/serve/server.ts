import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { byteRange } from './range.ts';
import { readSite, type Site, type SiteFile } from './site.ts';

export const LOOPBACK = '127.0.0.1';

/** A link whose # was escaped arrives in the request line, and Node's default of 16 kB would refuse a long one. */
const LONGEST_HEAD = 256 * 1024;

function fileAt(site: Site, path: string): SiteFile | undefined {
  try {
    const name = decodeURIComponent(path).replace(/\/$/, '');
    return site.get(name) ?? site.get(`${name}.html`) ?? site.get(`${name}/index.html`);
  } catch {
    // A malformed escape names no file.
    return undefined;
  }
}

/** Sends a response. Node itself leaves out the body where the request is HEAD. */
function send(response: ServerResponse, status: number, type: string, body: Buffer): void {
  response.writeHead(status, { 'Content-Type': type, 'Content-Length': body.length }).end(body);
}

function say(response: ServerResponse, status: number, sentence: string): void {
  send(response, status, 'text/plain; charset=utf-8', Buffer.from(`${sentence}\n`));
}

function sendFile({ method, headers }: IncomingMessage, response: ServerResponse, file: SiteFile): void {
  const { bytes, type, etag } = file;
  response.setHeader('ETag', etag).setHeader('Accept-Ranges', 'bytes');
  if (headers['if-none-match'] === '*' || headers['if-none-match']?.includes(etag)) {
    response.writeHead(304).end();
    return;
  }
  // If-Range names the version that a client holds part of. If the file has changed, the client gets all of it.
  const mayBePartial = method === 'GET' && (headers['if-range'] ?? etag) === etag;
  const range = mayBePartial ? byteRange(headers.range ?? '', bytes.length) : 'whole';
  if (range === 'whole') return send(response, 200, type, bytes);
  if (range === 'unsatisfiable')
    return say(
      response.setHeader('Content-Range', `bytes */${bytes.length}`),
      416,
      'The file has no such bytes.',
    );
  response.setHeader('Content-Range', `bytes ${range.first}-${range.last}/${bytes.length}`);
  send(response, 206, type, bytes.subarray(range.first, range.last + 1));
}

function answer(site: Site, request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('Cache-Control', 'no-cache');
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return say(response.setHeader('Allow', 'GET, HEAD'), 405, 'Files here can only be read.');
  const [path] = (request.url ?? '').replace(/^http:\/\/[^/]*/i, '').split(/[?#]/);
  const file = fileAt(site, path);
  if (file) return sendFile(request, response, file);
  const fragment = /%(?:25)*23([!-~]*)/.exec(path)?.[1];
  if (fragment === undefined) return say(response, 404, 'There is no such file. Lexbounds is at /.');
  say(response.setHeader('Location', `/#${fragment}`), 302, 'This is a link whose # was escaped.');
}

/** Serves the site as it is now, whatever happens to the folder later. */
export function siteServer(folder: string, publicAddress?: string): Server {
  const site = readSite(folder, publicAddress);
  return createServer({ maxHeaderSize: LONGEST_HEAD }, (request, response) =>
    answer(site, request, response),
  );
}

/** Resolves to the port that the server got. */
export function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    // The listener stays, since a later error, such as a connection that cannot be accepted, must not end the process.
    server
      .on('error', reject)
      .listen(port, LOOPBACK, () => resolve((server.address() as { port: number }).port));
  });
}
