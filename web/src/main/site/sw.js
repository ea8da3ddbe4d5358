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

/** @type {Map<string, string>} by address, which for scripts, styles and fonts has a query */
const DIGESTS = new Map(Object.entries(RELEASE.files));

/** A browser runs only one build of the solver. Leaving out the other keeps the first visit small. */
const UNUSED = new URL(location.href).searchParams.get("build") === "js" ? /\.wasm/ : /^solver\/hypersolve\.js$/;

/**
 * The first page is visited as the folder, so that is what the browser's cache can revalidate, and a route can find.
 * @param {string} address
 */
const urlOf = (address) => scope + (address === "index.html" ? "" : address);

/**
 * Fails unless the host's file belongs to this release. Pages are exempt, since some hosts write into them.
 * @param {string} address
 */
async function fetchFromRelease(address) {
  const integrity = address.endsWith(".html") ? "" : (DIGESTS.get(address) ?? "");
  const response = await fetch(urlOf(address), { cache: "no-cache", integrity });
  if (!response.ok) throw new Error(`${address}: status ${response.status}`);
  // Browsers refuse a redirected response for a page, and some hosts redirect embed.html to embed.
  return response.redirected ? new Response(response.body, response) : response;
}

/** @param {ExtendableEvent} event */
async function install(event) {
  const addresses = [...DIGESTS.keys()].filter((address) => !UNUSED.test(address));
  const routed = routeToCache(event, addresses).catch(() => {});
  const cache = await caches.open(CACHE);
  await Promise.all(addresses.map(async (address) => cache.put(urlOf(address), await fetchFromRelease(address))));
  await routed;
}

/**
 * Where the browser has routes, it reads these files from the cache without first waking this worker.
 * @param {any} event
 * @param {string[]} addresses
 */
async function routeToCache(event, addresses) {
  const routes = addresses.map((address) => {
    const { origin, pathname, search } = new URL(urlOf(address));
    const urlPattern = { baseURL: origin, pathname: pathname.replace(/[:*+?(){}]/g, "\\$&"), search };
    return { condition: { urlPattern, requestMethod: "GET" }, source: { cacheName: CACHE } };
  });
  await event.addRoutes(routes);
}

async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} address */
async function serve(address) {
  const cached = await caches.match(urlOf(address), { cacheName: CACHE, ignoreVary: true });
  const response = cached ?? (await fetchFromRelease(address));
  // A response without an address of its own takes the request's, so that worker.js sees its query.
  return address === "worker.js" ? new Response(response.body, response) : response;
}

worker.addEventListener("install", (event) => event.waitUntil(install(event)));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", ({ data }) => data === "activate" && worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const { origin, pathname, search } = new URL(event.request.url);
  if (event.request.method !== "GET" || !(origin + pathname).startsWith(scope)) return;
  const path = (origin + pathname).slice(scope.length) || "index.html";
  const address = [path + search, path].find((candidate) => DIGESTS.has(candidate));
  if (address) event.respondWith(serve(address));
});
