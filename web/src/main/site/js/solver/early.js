/** The solver takes longest to load, so a page starts it before its own script and styles have arrived. */

/**
 * What a page's first script leaves on the window for its main one.
 * @typedef {object} EarlyStart
 * @property {{worker: Worker, missed: Event[]}} [solver] a worker that is loading, and its events so far
 * @property {Promise<unknown>} [compiled] settles when the worker has compiled the solver, or when that takes long
 * @property {(value?: unknown) => void} [stopWaiting] settles it now
 * @property {Promise<unknown>} [styled] of an embed: settles when its style sheet and fonts are there
 * @property {Promise<unknown>} [loaded] of the first embed of a page: settles when its script has run
 * @property {string} [server] the frame's name, once it serves the others
 */

/** Compiling uses every core, and what follows only one. So a page may hold back its own work, but no longer than this. */
const COMPILE_WAIT_MILLIS = 250;

export const FORCED_BUILD = ["js", "wasm"].find((build) => build === new URLSearchParams(location.search).get("build"));

export const WORKER_URL = new URL(`../../worker.js${FORCED_BUILD ? `?build=${FORCED_BUILD}` : ""}`, import.meta.url);

/** Frames of different copies of the site, or of different builds, must not take each other's. */
const KEY = Symbol.for(String(WORKER_URL));

/**
 * @param {any} frame a window, of any origin
 * @returns {EarlyStart | undefined}
 */
export function startOf(frame) {
  try {
    return frame?.[KEY];
  } catch {
    return undefined;
  }
}

/** @type {EarlyStart} */
export const earlyStart = startOf(window) ?? {};
Object.assign(window, { [KEY]: earlyStart });

export function startSolver() {
  const worker = new Worker(WORKER_URL, { type: "module", name: "early" });
  /** @type {Event[]} */
  const missed = [];
  earlyStart.solver = { worker, missed };
  earlyStart.compiled = new Promise((resolve) => {
    earlyStart.stopWaiting = resolve;
    worker.onmessage = worker.onerror = (/** @type {Event} */ event) => resolve(missed.push(event));
    setTimeout(resolve, COMPILE_WAIT_MILLIS);
  });
}

/** The frames of the host page. A shadow root hides those in it. */
export function visibleFrames() {
  return parent === window ? [window] : Array.from({ length: parent.length }, (_, i) => parent[i]);
}
