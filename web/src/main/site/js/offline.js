/** The page's side of the service worker. */
import { siteUrl } from "./store/link.js";

/** @returns {ServiceWorkerContainer | undefined} there is none on plain HTTP, nor where storage is blocked */
function container() {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

/**
 * A page of the old release must not go on with the files of a new one. The address holds the input, so a reload loses
 * nothing.
 */
export function reloadOnNewRelease() {
  const workers = container();
  let isControlled = Boolean(workers?.controller);
  workers?.addEventListener("controllerchange", () => {
    if (isControlled) location.reload();
    isControlled = true;
  });
}

/**
 * @param {string} build the one build of the solver that is worth keeping
 * @param {{onReady: () => void, onUpdate: (activate: () => void) => void}} listeners
 */
export async function keepForOffline(build, { onReady, onUpdate }) {
  const workers = container();
  if (!workers) return;
  // A browser keeps the build that it stored first: another address would count as a new release.
  const script = workers.controller?.scriptURL ?? siteUrl(`sw.js?build=${build}`);
  workers.ready.then(onReady);
  const registration = await workers.register(script).catch(() => undefined);
  if (!registration) return;
  const offer = () => {
    if (!registration.waiting || !workers.controller) return;
    onUpdate(() => registration.waiting?.postMessage("activate"));
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
  // An installed app may stay open for weeks without loading a page.
  const check = () => document.hidden || registration.update().catch(() => {});
  document.addEventListener("visibilitychange", check);
  check();
}
