/** Loads the compiled solver: WebAssembly where the browser can run it, JavaScript otherwise. */

/** @typedef {import("./types.js").Options} Options */

/**
 * Both builds answer in JSON. `plot` and `series` act on the latest `solve`.
 * @typedef {object} Exports
 * @property {(text: string, options: Options, onProgress: (phase: string) => void) => string} solve
 * @property {(text: string, options: Options) => string} preview
 * @property {(from: number, to: number, samples: number) => string} plot
 * @property {(point: string, terms: number) => string} series
 */

/** A module that declares one struct type, and so is valid only where WebAssembly has garbage collection. */
const GC_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 95, 1, 120, 0]);

/** @param {string} name */
const file = (name) => new URL(`../../solver/${name}`, import.meta.url).href;

/**
 * @param {string | null} forced "wasm" or "js", to try only that build
 * @returns {Promise<{build: "wasm" | "js", solver: Exports}>}
 */
export async function loadBuild(forced) {
  if (forced !== "js") {
    try {
      return { build: "wasm", solver: await loadWasm() };
    } catch (error) {
      if (forced === "wasm") throw error;
    }
  }
  return { build: "js", solver: await import(file("hypersolve.js")) };
}

async function loadWasm() {
  if (!WebAssembly.validate(GC_PROBE)) throw new Error("This browser's WebAssembly has no garbage collection.");
  const runtime = await import(file("hypersolve.wasm-runtime.js"));
  return (await runtime.load(file("hypersolve.wasm"))).exports;
}
