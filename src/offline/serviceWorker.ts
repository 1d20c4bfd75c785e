/// <reference lib="webworker" />

// This file is built alone, so it imports nothing. plugins.ts writes these two above it.
declare const VERSION: string;
declare const FILES: readonly string[];

const worker = self as unknown as ServiceWorkerGlobalScope;
const { scope } = worker.registration;
/** A cache's name holds the site's address, since other copies of the site may share the origin's caches. */
const PREFIX = `lexbounds ${scope} `;
/** How long to wait for the network, since a lecture hall's may connect and then say nothing. */
const TIMEOUT_MS = 1500;

/** The names of this site's caches, one for each version, oldest first. */
async function versions(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** A saved file. It may be from any version, since a page goes on asking for the files of the one that it started with. */
async function kept(address: string): Promise<Response | undefined> {
  for (const cacheName of (await versions()).toReversed()) {
    const found = await caches.match(address, { cacheName, ignoreSearch: true, ignoreVary: true });
    // Some hosts redirect index.html, and a browser refuses a page that is marked as redirected.
    if (found) return found.redirected ? new Response(found.body, found) : found;
  }
  return undefined;
}

/** The network's answer if it is prompt and good, so that opening the site afresh gives its latest version. */
async function latest(request: Request, address: string): Promise<Response> {
  const asked = fetch(request, { cache: 'no-cache' });
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, TIMEOUT_MS));
  const answer = await Promise.race([asked.catch(() => undefined), silence]);
  // A redirect is passed on, or past visitors to a site that has moved would never leave their old copy.
  return answer?.ok || answer?.type === 'opaqueredirect' ? answer : ((await kept(address)) ?? asked);
}

/** Saves this version's files. If one fails none is saved, so a version is never half there. */
async function keepVersion(): Promise<void> {
  const cache = await caches.open(PREFIX + VERSION);
  // The name of an asset changes with its content, so only the other files can be stale.
  await cache.addAll(
    FILES.map((file) => new Request(file, { cache: file.startsWith('assets/') ? 'default' : 'no-cache' })),
  );
}

async function takeOver(): Promise<void> {
  const names = await versions();
  const older = names.slice(0, Math.max(0, names.indexOf(PREFIX + VERSION)));
  await Promise.all(older.map((name) => caches.delete(name)));
  // The page of a first visit needs its remaining files from here too.
  await worker.clients.claim();
}

// There is no skipWaiting: a new version takes over, and drops the old files, only once every page has closed.
worker.addEventListener('install', (event) => event.waitUntil(keepVersion()));
worker.addEventListener('activate', (event) => event.waitUntil(takeOver()));

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).split(/[?#]/)[0] || 'index.html';
  // A link whose # was escaped then opens with no network, and on a host that has no 404 page of ours.
  const fragment = /^(?:index\.html)?%(?:25)*23(.*)/.exec(file)?.[1];
  if (fragment !== undefined) event.respondWith(Response.redirect(`${scope}#${fragment}`));
  else if (file.startsWith('assets/'))
    event.respondWith(kept(request.url).then((found) => found ?? fetch(request)));
  else if (FILES.includes(file)) event.respondWith(latest(request, scope + file));
});
