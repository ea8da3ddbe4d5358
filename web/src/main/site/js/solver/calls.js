/** The compiled solver behind one function, for the site's worker and the npm package. */

/** @typedef {import("./types.js").Options} Options */

/**
 * Both builds answer in JSON. The calls that take no text act on the latest `solve`.
 * @typedef {object} Exports
 * @property {(text: string, options: Options, onProgress: (phase: string) => void, brief: boolean) => string} solve
 * @property {() => string} spell
 * @property {(text: string, options: Options) => string} preview
 * @property {(from: number, to: number, samples: number, classical: boolean) => string} plot
 * @property {(text: string, answer: string, options: Options) => string} check
 * @property {(from: number, to: number, digits: number) => string} monodromy
 * @property {(point: string, terms: number) => string} series
 */

/** A module that declares one struct type, and so is valid only where WebAssembly has garbage collection. */
const GC_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 95, 1, 120, 0]);

/**
 * Loads WebAssembly where it can run, and JavaScript otherwise.
 * @param {Record<"wasm" | "js", () => Promise<Exports>>} loaders
 * @param {string | null} [forced] "wasm" or "js", to try only that build
 * @returns {Promise<{build: "wasm" | "js", call: ReturnType<typeof caller>}>}
 */
export async function loadBuild(loaders, forced) {
  if (forced !== "js") {
    try {
      if (!WebAssembly.validate(GC_PROBE)) throw new Error("This engine's WebAssembly has no garbage collection.");
      return { build: "wasm", call: caller(await loaders.wasm()) };
    } catch (error) {
      if (forced === "wasm") throw error;
    }
  }
  return { build: "js", call: caller(await loaders.js()) };
}

/**
 * @param {Exports} solver
 * @returns {(request: import("./types.js").Request, onProgress?: (phase: string) => void) => any}
 */
function caller(solver) {
  /** The problem whose result the solver holds. */
  let solved = "";

  return (request, onProgress = () => {}) => {
    const { text, options = {} } = request;
    const problem = JSON.stringify([text, options]);
    const solve = (brief = true) => {
      solved = problem;
      return solver.solve(text, options, onProgress, brief);
    };
    if (request.call === "preview") return JSON.parse(solver.preview(text, options));
    if (request.call === "check") return JSON.parse(solver.check(text, request.answer, options));
    if (request.call === "solve") return JSON.parse(solve(request.brief === true));
    if (solved !== problem) solve();
    switch (request.call) {
      case "spell":
        return JSON.parse(solver.spell());
      case "plot":
        return JSON.parse(solver.plot(request.from, request.to, request.samples, request.classical === true));
      case "monodromy":
        return JSON.parse(solver.monodromy(request.from, request.to, request.digits));
      case "series":
        return JSON.parse(solver.series(request.point, request.terms));
    }
  };
}
