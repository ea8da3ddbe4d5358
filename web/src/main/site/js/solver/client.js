/** @typedef {import("./types.js").Problem} Problem */

/**
 * What runs the requests: a worker of this page's own, or one that it shares with others.
 * @typedef {Pick<import("./thread.js").SolverThread, "ask" | "build" | "ready">} Thread
 */

/** The solver, as the page sees it. An aborted request rejects with its signal's reason. */
export class Solver {
  #thread;

  /** @param {Thread} thread */
  constructor(thread) {
    this.#thread = thread;
    this.build = thread.build.then((build) => (document.documentElement.dataset.build = build));
  }

  get ready() {
    return this.#thread.ready;
  }

  /**
   * @param {Problem} problem
   * @param {AbortSignal} signal
   * @returns {Promise<import("./types.js").Preview>}
   */
  preview(problem, signal) {
    return this.#thread.ask({ call: "preview", ...problem }, signal);
  }

  /**
   * @param {Problem} problem
   * @param {AbortSignal} signal
   * @returns {Promise<import("./types.js").Result>}
   */
  solve(problem, signal) {
    return this.#thread.ask({ call: "solve", ...problem }, signal);
  }

  /**
   * The same sooner, since the result may lack what `spell` adds.
   * @param {Problem} problem
   * @param {AbortSignal} signal
   * @param {(phase: string) => void} onProgress
   * @returns {Promise<import("./types.js").Result>}
   */
  solveBriefly(problem, signal, onProgress) {
    return this.#thread.ask({ call: "solve", ...problem, brief: true }, signal, onProgress);
  }

  /**
   * The whole result of a problem that has been solved.
   * @param {Problem} problem
   * @returns {Promise<import("./types.js").Result>}
   */
  spell(problem) {
    return this.#thread.ask({ call: "spell", ...problem }, new AbortController().signal);
  }

  /**
   * @param {Problem} problem
   * @param {{from: number, to: number, samples: number, classical: boolean}} interval NaN bounds let the solver choose
   * @param {AbortSignal} signal
   * @returns {Promise<import("./types.js").Plot>}
   */
  plot(problem, interval, signal) {
    return this.#thread.ask({ call: "plot", ...problem, ...interval }, signal);
  }

  /**
   * @param {Problem} problem
   * @param {{point: string, terms: number}} expansion
   * @param {AbortSignal} signal
   * @returns {Promise<import("./types.js").Series>}
   */
  series(problem, expansion, signal) {
    return this.#thread.ask({ call: "series", ...problem, ...expansion }, signal);
  }

  /**
   * @param {Problem} problem
   * @param {{from: number, to: number, digits: number}} path by indices of points; -1 for both only lists the points
   * @param {AbortSignal} signal
   * @returns {Promise<import("./types.js").Monodromy>}
   */
  monodromy(problem, path, signal) {
    return this.#thread.ask({ call: "monodromy", ...problem, ...path }, signal);
  }

  /**
   * @param {Problem} problem
   * @param {string} answer
   * @param {AbortSignal} signal
   * @returns {Promise<import("./types.js").Check>}
   */
  check(problem, answer, signal) {
    return this.#thread.ask({ call: "check", ...problem, answer }, signal);
  }
}
