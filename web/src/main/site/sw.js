/**
 * Keeps one whole release for offline use. The build writes the release's version and its files' digests into the next
 * statement, so each release has its own service worker and its own cache.
 */
const RELEASE = { version: "development", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

/** Several copies of the site may share an origin. */
const PREFIX = `hypersolve ${scope} `;
const CACHE = PREFIX + RELEASE.version;

/** @type {Map<string, string>} */
const DIGESTS = new Map(Object.entries(RELEASE.files));

/** A browser runs only one build of the solver. Leaving out the other keeps the first visit small. */
const UNUSED = new URL(location.href).searchParams.get("build") === "js" ? /\.wasm/ : /^solver\/hypersolve\.js$/;

/**
 * Fails unless the host's file belongs to this release. Pages are exempt, since some hosts write into them.
 * @param {string} path
 */
async function fetchFromRelease(path) {
  const integrity = path.endsWith(".html") ? "" : (DIGESTS.get(path) ?? "");
  // The first page was fetched as the folder, so that is what the browser's cache can revalidate.
  const response = await fetch(scope + (path === "index.html" ? "" : path), { cache: "no-cache", integrity });
  if (!response.ok) throw new Error(`${path}: status ${response.status}`);
  // Browsers refuse a redirected response for a page, and some hosts redirect embed.html to embed.
  return response.redirected ? new Response(response.body, response) : response;
}

async function install() {
  const paths = [...DIGESTS.keys()].filter((path) => !UNUSED.test(path));
  const cache = await caches.open(CACHE);
  await Promise.all(paths.map(async (path) => cache.put(scope + path, await fetchFromRelease(path))));
}

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} path */
async function serve(path) {
  const cached = await caches.match(scope + path, { cacheName: CACHE, ignoreVary: true });
  const response = cached ?? (await fetchFromRelease(path));
  // A response without an address of its own takes the request's, so that worker.js sees its query.
  return path === "worker.js" ? new Response(response.body, response) : response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", ({ data }) => data === "activate" && worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method !== "GET" || !(origin + pathname).startsWith(scope)) return;
  const path = (origin + pathname).slice(scope.length) || "index.html";
  if (DIGESTS.has(path)) event.respondWith(serve(path));
});
