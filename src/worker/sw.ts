import { PrecacheController, type PrecacheEntry } from "workbox-precaching";

// The service worker. Its own library of types cannot be loaded beside the DOM's.
declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: boolean }): Promise<unknown[]> };
  skipWaiting(): void;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

interface WorkerEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

/** Another tab still runs an earlier build and may need any of its files, so they stay until the next update. */
async function activate(event: WorkerEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.length <= 1) await precache.activate(event);
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const address = request.url.split(/[?#]/)[0].replace(/\/$/, "/index.html");
  const kept =
    (await precache.matchPrecache(address)) ??
    (await caches.match(address, { cacheName: precache.strategy.cacheName, ignoreVary: true }));
  return kept ?? fetch(request);
}

self.addEventListener("install", (event) => void precache.install(event));
self.addEventListener("activate", (event) => event.waitUntil(activate(event)));
self.addEventListener("message", () => self.skipWaiting());
self.addEventListener("fetch", (event) => event.respondWith(respond(event.request)));
