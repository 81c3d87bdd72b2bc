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

/**
 * In Chromium this lets the page share memory with its workers (mailbox.js). A static host cannot send it.
 * @param {Response} page
 */
function isolated(page) {
  const headers = new Headers(page.headers);
  headers.set("Document-Isolation-Policy", "isolate-and-require-corp");
  return new Response(page.body, { headers });
}

worker.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET") return;
  const url = new URL(event.request.url);
  const path = url.origin + url.pathname.replace(/\/$/, "/index.html");
  const answer = (/** @type {Response | undefined} */ kept) =>
    kept && event.request.mode === "navigate" ? isolated(kept) : (kept ?? fetch(event.request));
  event.respondWith(caches.match(path, { cacheName: CACHE }).then(answer));
});
