/**
 * Runs the solver off the page's thread. Posts `{ready}` or `{failed}` once, then answers each request with any number
 * of `{id, progress}` and one `{id, value}` or `{id, error}`.
 */
import { loadBuild } from "./js/solver/builds.js";

/** @typedef {import("./js/solver/types.js").Request} Request */

const loading = loadBuild(new URL(location.href).searchParams.get("build"));
loading.then(
  ({ build }) => postMessage({ ready: build }),
  (error) => postMessage({ failed: String(error) }),
);

/** The problem whose result the solver holds. */
let solved = "";

addEventListener("message", async (/** @type {MessageEvent<Request & {id: number}>} */ { data }) => {
  const { id } = data;
  try {
    const { solver } = await loading;
    postMessage({ id, value: JSON.parse(answer(solver, data, (progress) => postMessage({ id, progress }))) });
  } catch (error) {
    postMessage({ id, error: String(error) });
  }
});

/**
 * @param {import("./js/solver/builds.js").Exports} solver
 * @param {Request} request
 * @param {(phase: string) => void} onProgress
 */
function answer(solver, request, onProgress) {
  const { text, options = {} } = request;
  const problem = JSON.stringify([text, options]);
  const solve = () => {
    solved = problem;
    return solver.solve(text, options, onProgress);
  };
  switch (request.call) {
    case "preview":
      return solver.preview(text, options);
    case "solve":
      return solve();
    case "plot":
      if (solved !== problem) solve();
      return solver.plot(request.from, request.to, request.samples);
    case "series":
      if (solved !== problem) solve();
      return solver.series(request.point, request.terms);
  }
}
