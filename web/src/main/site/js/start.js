/**
 * The app's first script, which runs before its styles have arrived: the solver takes longest to load, so it starts
 * here. SolverThread takes the worker over, with the events that it has missed.
 */
{
  const build = /[?&](build=(?:js|wasm))(?:&|$)/.exec(location.search)?.[1];
  const worker = new Worker(build ? `worker.js?${build}` : "worker.js", { type: "module" });
  /** @type {Event[]} */
  const missed = [];
  worker.onmessage = worker.onerror = (/** @type {Event} */ event) => missed.push(event);
  Object.assign(window, { earlyStart: { worker, missed } });

  // A link is first painted with its problem in place. The welcome needs no script, and does not wait for one.
  if (!location.hash.startsWith("#eq=")) document.querySelector("script[blocking]")?.removeAttribute("blocking");
}
