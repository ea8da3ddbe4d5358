import { earlyStart, WORKER_URL } from "./early.js";

/** @typedef {import("./types.js").Request} Request */

/**
 * @typedef {object} Job
 * @property {Request} request
 * @property {AbortSignal} signal
 * @property {((phase: string) => void) | undefined} onProgress
 * @property {(value: any) => void} resolve
 * @property {(reason: unknown) => void} reject
 */

export const DEFAULT_TIMEOUT = 10;

/** Abandoned work may run on for as long as the worker took to load, within these bounds: most of it ends sooner. */
const GRACE_MILLIS = { least: 250, most: 1500 };

/** How long after its own deadline a silent worker is taken for dead. */
const SILENCE_MILLIS = 20_000;

/**
 * The page's side of the worker. Requests run in turn; a worker that has crashed, or is stuck in work that nobody
 * waits for, is replaced. An aborted request rejects with its signal's reason.
 */
export class SolverThread {
  /** @type {Worker | undefined} */
  #worker;
  #ready = false;
  /** @type {Job[]} */
  #waiting = [];
  /** @type {Job[]} those that the worker has, of which it runs the first */
  #sent = [];
  #watchdog = 0;
  /** When the worker was started. An early one starts with the page. */
  #born = 0;
  #grace = GRACE_MILLIS.least;
  /** @type {(build: string) => void} */
  #onReady = () => {};

  /** @type {Promise<string>} "wasm" or "js", once the first worker has loaded */
  build = new Promise((resolve) => (this.#onReady = resolve));

  /** Takes over the worker that the page has started, if there is one. */
  constructor() {
    const started = earlyStart.solver;
    if (!started) this.#start();
    else {
      this.#adopt(started.worker);
      // Not dispatched anew: the last of them may still be on its way.
      for (const event of started.missed) {
        if (event instanceof MessageEvent) started.worker.onmessage?.(event);
        else started.worker.onerror?.(/** @type {ErrorEvent} */ (event));
      }
    }
  }

  get ready() {
    return this.#ready;
  }

  /**
   * @param {Request} request
   * @param {AbortSignal} signal
   * @param {(phase: string) => void} [onProgress]
   * @returns {Promise<any>}
   */
  ask(request, signal, onProgress) {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job = { request, signal, onProgress, resolve, reject };
      signal.addEventListener("abort", () => this.#abandon(job));
      this.#waiting.push(job);
      this.#next();
    });
  }

  /** @param {Job} job */
  #abandon(job) {
    job.reject(job.signal.reason);
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (this.#sent[0] === job) this.#watchFirst();
  }

  /** Sends ahead, so that the worker never waits for a busy page; but nothing piles up behind abandoned work. */
  #next() {
    if (!this.#worker) this.#start();
    while (!this.#sent.some((job) => job.signal.aborted)) {
      // Where several embeds share the worker, all their answers come before any spelling or graph.
      const urgent = this.#waiting.findIndex((job) => !["spell", "plot"].includes(job.request.call));
      if (urgent < 0 && this.#sent.length > 0) return;
      const [job] = this.#waiting.splice(Math.max(urgent, 0), 1);
      if (!job) return;
      this.#worker?.postMessage(job.request);
      if (this.#sent.push(job) === 1) this.#watchFirst();
    }
  }

  #watchFirst() {
    clearTimeout(this.#watchdog);
    const [job] = this.#sent;
    if (!job || !this.#ready) return;
    const allowed = (job.request.options.timeout ?? DEFAULT_TIMEOUT) * 1000 + SILENCE_MILLIS;
    const millis = job.signal.aborted ? this.#grace : allowed;
    this.#watchdog = window.setTimeout(() => this.#fail("it gave no sign of life"), millis);
  }

  #start() {
    this.#born = performance.now();
    this.#adopt(new Worker(WORKER_URL, { type: "module" }));
  }

  /** @param {Worker} worker */
  #adopt(worker) {
    worker.onmessage = ({ data }) => worker === this.#worker && this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.#worker) this.#fail(event.message || "its script could not be fetched");
    };
    this.#worker = worker;
  }

  /** @param {{ready?: string, failed?: string, progress?: string, error?: string, value?: unknown}} message */
  #receive({ ready, failed, progress, error = failed, value }) {
    if (error !== undefined) return this.#fail(error);
    if (progress !== undefined) {
      if (!this.#sent[0]?.signal.aborted) this.#sent[0]?.onProgress?.(progress);
      return;
    }
    if (ready) {
      this.#ready = true;
      this.#grace = Math.max(GRACE_MILLIS.least, Math.min(performance.now() - this.#born, GRACE_MILLIS.most));
      this.#onReady(ready);
    } else {
      this.#sent.shift()?.resolve(value);
    }
    this.#watchFirst();
    this.#next();
  }

  /** @param {string} cause */
  #fail(cause) {
    const hadLoaded = this.#ready;
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#ready = false;
    const running = hadLoaded ? this.#sent.shift() : undefined;
    this.#waiting.unshift(...this.#sent.splice(0).filter((job) => !job.signal.aborted));
    if (hadLoaded) {
      running?.reject(new Error(`The solver stopped unexpectedly (${cause}), and has been restarted.`));
      this.#next();
    } else {
      // Loading is tried again with the next request, not in a loop.
      const error = new Error(`The solver could not be loaded (${cause}). Check the connection.`);
      for (const job of this.#waiting.splice(0)) job.reject(error);
    }
  }
}
