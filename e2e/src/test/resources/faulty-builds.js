// Stands in for js/solver/builds.js: the real solver, with the faults that a test asks for by a number in the equation.
import { loadBuild as loadRealBuild } from "./real-builds.js";

let hasCrashed = false;

export async function loadBuild(forced) {
  const { build, solver } = await loadRealBuild(forced);
  const solve = (text, options, onProgress) => {
    hasCrashed ||= text.includes("666");
    if (hasCrashed) throw new WebAssembly.RuntimeError("unreachable");
    if (text.includes("777")) {
      onProgress("searching without end");
      for (;;);
    }
    const isHurried = text.includes("888") && options.timeout < 60;
    return isHurried ? '{"status": "timeout", "message": "Time ran out."}' : solver.solve(text, options, onProgress);
  };
  return { build, solver: { solve, preview: solver.preview, plot: solver.plot, series: solver.series } };
}
