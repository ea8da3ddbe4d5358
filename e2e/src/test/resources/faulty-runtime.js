// Stands in for the loader of the Wasm build: the real solver, with the faults that a test asks for by a number in the equation.
import { load as loadReal } from "./real-runtime.js";

let hasCrashed = false;

export async function load(module, settings) {
  const { exports } = await loadReal(module, settings);
  const solve = (text, options, onProgress, brief) => {
    hasCrashed ||= text.includes("666");
    if (hasCrashed) throw new WebAssembly.RuntimeError("unreachable");
    if (text.includes("777")) {
      onProgress("searching without end");
      for (;;);
    }
    const isHurried = text.includes("888") && options.timeout < 60;
    return isHurried ? '{"status": "timeout", "message": "Time ran out."}' : exports.solve(text, options, onProgress, brief);
  };
  return { exports: Object.create(exports, { solve: { value: solve } }) };
}
