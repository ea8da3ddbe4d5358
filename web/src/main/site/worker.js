/**
 * Runs the solver off the page's thread. Posts `{ready}` or `{failed}` once, then answers each request with any number
 * of `{id, progress}` and one `{id, value}` or `{id, error}`.
 */
import { loadBuild } from "./js/solver/calls.js";

/** @typedef {import("./js/solver/types.js").Request} Request */

/** @param {string} name */
const file = (name) => new URL(`solver/${name}`, location.href).href;

/** The page that starts an early worker holds back its own work until then. */
function onCompiled() {
  if (self.name === "early") postMessage({ progress: "Loading the solver" });
}

const loaders = {
  async wasm() {
    const bytes = fetch(file("hypersolve.wasm")).then((response) => response.arrayBuffer());
    const [runtime, module] = await Promise.all([import(file("hypersolve.wasm-runtime.js")), bytes]);
    return (await runtime.load(module, { installImports: onCompiled })).exports;
  },
  js: () => import(file("hypersolve.js")),
};

const loading = loadBuild(loaders, new URL(location.href).searchParams.get("build"));
loading.then(
  ({ build }) => postMessage({ ready: build }),
  (error) => postMessage({ failed: String(error) }),
);

addEventListener("message", async (/** @type {MessageEvent<Request & {id: number}>} */ { data }) => {
  const { id } = data;
  try {
    const { call } = await loading;
    postMessage({ id, value: call(data, (progress) => postMessage({ id, progress })) });
  } catch (error) {
    postMessage({ id, error: String(error) });
  }
});
