/** @typedef {import("../solver/types.js").Problem} Problem */

/** A solve that may start before it is known to be wanted, so that the worker runs while the page sets the preview. */
export class Attempt {
  #own = new AbortController();
  #phase = "Solving";
  /** @type {((phase: string) => void) | undefined} */
  #onProgress;
  #problem;
  #result;

  /**
   * @param {import("../solver/client.js").Solver} solver
   * @param {Problem} problem
   * @param {AbortSignal} signal
   */
  constructor(solver, problem, signal) {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => this.#own.abort(signal.reason));
    this.#problem = JSON.stringify(problem);
    this.#result = solver.solveBriefly(problem, this.#own.signal, (phase) => {
      this.#phase = phase;
      this.#onProgress?.(phase);
    });
    // A failure matters only to whoever asks for the result.
    this.#result.catch(() => {});
  }

  /**
   * This attempt, if it is at that problem. Otherwise it is given up.
   * @param {Problem} problem
   */
  keptFor(problem) {
    if (JSON.stringify(problem) === this.#problem) return this;
    this.#own.abort();
    return undefined;
  }

  /** @param {(phase: string) => void} onProgress told of the present phase at once */
  result(onProgress) {
    this.#onProgress = onProgress;
    onProgress(this.#phase);
    return this.#result;
  }
}
