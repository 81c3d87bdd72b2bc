// Keeps one whole build for use offline. scripts/finish-site.js writes BUILD above this line.

/* global BUILD */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other sites, and other copies of this one, may share the origin.
const FAMILY = `evenkeel ${worker.registration.scope} `;
const CACHE = FAMILY + BUILD.version;

worker.addEventListener("install", (event) => {
  // The hashes keep files of two builds from being mixed during a release.
  const requests = Object.entries(BUILD.files).map(
    ([path, integrity]) => new Request(path, { cache: "no-cache", integrity }),
  );
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

worker.addEventListener("activate", (event) => {
  const clearOlder = async () => {
    const older = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
    await Promise.all(older.map((name) => caches.delete(name)));
    await worker.clients.claim();
  };
  event.waitUntil(clearOlder());
});

// Sent only when the user asks for the update.
worker.addEventListener("message", () => worker.skipWaiting());

worker.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET") return;
  const url = new URL(event.request.url);
  const path = url.origin + url.pathname.replace(/\/$/, "/index.html");
  event.respondWith(caches.match(path, { cacheName: CACHE }).then((kept) => kept ?? fetch(event.request)));
});
