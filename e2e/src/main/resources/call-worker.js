// Evaluated in a page of the site. Sends one request to the site's own worker, and replaces a worker that hangs or fails.
async ({ build, request, limitMillis }) => {
  const workers = (globalThis.workers ??= {});
  const next = (wanted) =>
    new Promise((resolve) => {
      const timer = setTimeout(() => resolve({ error: "no answer" }), limitMillis);
      const finish = (data) => (clearTimeout(timer), resolve(data));
      workers[build].onerror = (event) => finish({ error: event.message ?? "the worker failed" });
      workers[build].onmessage = ({ data }) => wanted(data) && finish(data);
    });
  if (!workers[build]) {
    workers[build] = new Worker(`/worker.js?build=${build}`, { type: "module" });
    const { ready, failed, error } = await next(() => true);
    if (ready !== build) throw new Error(`The ${build} build did not load: ${failed ?? error}`);
  }
  const start = performance.now();
  workers[build].postMessage({ id: 1, ...JSON.parse(request) });
  const { value, error } = await next((data) => !("progress" in data));
  const millis = performance.now() - start;
  if (error !== undefined) {
    workers[build].terminate();
    delete workers[build];
  }
  return { json: JSON.stringify(value ?? { status: "crashed", message: error }), millis };
};
