import { AnswerView } from "../answer/answer.js";
import { button, find, messageOf } from "../dom.js";
import { typesetterLoaded } from "../typeset/katex.js";
import { Attempt } from "./attempt.js";
import { Editor } from "./editor.js";
import { Limits } from "./limits.js";
import { Progress } from "./progress.js";
import { ReadingView } from "./reading.js";

/** @typedef {import("../solver/types.js").Problem} Problem */
/** @typedef {import("../solver/types.js").Result} Result */
/** @typedef {import("../store/answers.js").Kept} Kept */

/**
 * What set a run off: the user asked, typed, or moved a control; or only the preview is wanted.
 * @typedef {"asked" | "typed" | "adjusted" | "preview"} Cause
 */

/**
 * @typedef {object} Settings
 * @property {import("../solver/client.js").Solver} solver
 * @property {import("../answer/answer.js").Parts} parts
 * @property {boolean} live whether to solve without being asked
 * @property {(problem: Problem) => void} onProblem told of the problem as it changes
 * @property {(answer: Kept, cause: Cause) => void} [onResult]
 * @property {(problem: Problem) => Kept | undefined} [recall] an earlier answer, for a problem that is opened
 */

/** Pauses in typing, in milliseconds. An unfinished formula is no error yet, so complaints wait longest. */
const PAUSE = { beforePreview: 20, beforeSolving: 100, beforeComplaining: 900 };

/** After a solve that took less, the next needs no pause: one that is wasted on half a formula costs nobody anything. */
const QUICK_MILLIS = 100;

/** Ties the input to the preview and the answer. Each change starts a run, and aborts the one before. */
export class Workbench {
  #editor = new Editor({ onType: () => this.#run("typed"), onSubmit: () => this.#run("asked") });
  #reading = new ReadingView(() => this.#run("adjusted"));
  #limits = new Limits(() => this.#run("asked"));
  #progress = new Progress(() => this.#cancel());
  #current = new AbortController();
  #wasQuick = true;
  #answer;
  #settings;

  /** @param {Settings} settings */
  constructor(settings) {
    this.#settings = settings;
    this.#answer = new AnswerView(settings.solver, settings.parts);
    find("#workbench", HTMLElement).append(
      this.#limits.element,
      this.#reading.element,
      this.#progress.element,
      this.#answer.element,
    );
    find("#solve", HTMLElement).addEventListener("click", () => this.#run("asked"));
    find("#workbench", HTMLElement).addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && !this.#progress.element.hidden) this.#cancel();
    });
  }

  /** @returns {Problem} */
  get problem() {
    return { text: this.#editor.text, options: { ...this.#reading.options, ...this.#limits.options } };
  }

  /** @param {Problem} problem */
  open({ text, options }) {
    this.#editor.text = text;
    this.#reading.reset(options);
    this.#limits.reset(options);
    this.#answer.reset();
    this.#run(this.#settings.live ? "asked" : "preview", this.#settings.recall?.(this.problem));
  }

  focus() {
    this.#editor.focus();
  }

  /** A button that shows and hides the limits, for the page to place. */
  get limitsToggle() {
    return this.#limits.toggle;
  }

  #cancel() {
    this.#current.abort();
    this.#progress.stop();
    this.#interrupted("Stopped", "The search was cancelled before it ended.");
  }

  /**
   * @param {string} title
   * @param {string} message
   */
  #interrupted(title, message) {
    const retry = button("Try again", () => this.#run("asked"));
    this.#answer.interrupted(title, message, retry);
    if (document.activeElement === document.body || this.#progress.element.contains(document.activeElement)) {
      retry.focus();
    }
  }

  /**
   * @param {Cause} cause
   * @param {Kept} [kept] stands in for the solver
   */
  async #run(cause, kept) {
    this.#current.abort();
    this.#current = new AbortController();
    const { signal } = this.#current;
    this.#progress.stop();
    const isEmpty = !this.#editor.text.trim();
    document.body.classList.toggle("empty", isEmpty);
    if (isEmpty) {
      this.#reading.reset({});
      this.#answer.reset();
      this.#settings.onProblem(this.problem);
      if (cause === "asked" && document.activeElement?.id === "solve") this.#editor.focus();
      return;
    }
    const solves = cause === "asked" || (this.#settings.live && cause !== "preview") || this.#answer.isShown;
    this.#answer.expire();
    try {
      if (kept) return await this.#recall(kept, signal);
      const isPrompt = cause === "asked" || this.#wasQuick;
      if (!isPrompt) await pause(PAUSE.beforePreview, signal);
      const reading = this.#read(cause, signal);
      // A chosen variable needs a second preview, which would wait behind the solve.
      const isEarly = solves && isPrompt && !this.#reading.chosenVariable;
      const early = isEarly ? new Attempt(this.#settings.solver, this.problem, signal) : undefined;
      const preview = await reading;
      if (solves || preview.status !== "ok") await this.#solve(cause, preview, signal, early);
    } catch (error) {
      if (signal.aborted) return;
      this.#progress.stop();
      this.#interrupted("Something went wrong", `${messageOf(error)} Your input is still here.`);
    }
  }

  /**
   * @param {Kept} kept
   * @param {AbortSignal} signal
   */
  async #recall(kept, signal) {
    await typesetterLoaded;
    signal.throwIfAborted();
    this.#reading.show(kept.reading);
    this.#show(kept, "asked");
    this.#settings.onProblem(this.problem);
  }

  /**
   * @param {Cause} cause
   * @param {AbortSignal} signal
   */
  async #read(cause, signal) {
    this.#settings.onProblem(this.problem);
    this.#progress.start(this.#settings.solver.ready ? "Reading" : "Loading the solver");
    const [preview] = await Promise.all([this.#preview(signal), typesetterLoaded]);
    signal.throwIfAborted();
    this.#progress.stop();
    const isSound = preview.status === "ok";
    if (!isSound && cause === "typed") {
      this.#reading.fade();
      await pause(PAUSE.beforeComplaining, signal);
    }
    this.#reading.show(preview.problem);
    this.#settings.onProblem(this.problem);
    if (isSound && cause === "typed" && !this.#wasQuick) await pause(PAUSE.beforeSolving, signal);
    return preview;
  }

  /**
   * Reads the text without the parameters' values, so that the preview keeps their names.
   * @param {AbortSignal} signal
   */
  async #preview(signal) {
    const { solver } = this.#settings;
    const { text } = this.#editor;
    const { variable, exponential = false, readings = {} } = this.#reading.options;
    const usual = await solver.preview({ text, options: { exponential, readings } }, signal);
    if (!variable) return usual;
    if (usual.problem && !usual.problem.symbols?.includes(variable)) {
      // An edit has removed the chosen variable.
      this.#reading.chosenVariable = undefined;
      return usual;
    }
    return solver.preview({ text, options: { variable, exponential, readings } }, signal);
  }

  /**
   * @param {Cause} cause
   * @param {import("../solver/types.js").Preview} preview of the text alone
   * @param {AbortSignal} signal
   * @param {Attempt} [early] begun before the preview, which may have changed the options
   */
  async #solve(cause, preview, signal, early) {
    const { problem } = this;
    const attempt = early?.keptFor(problem) ?? new Attempt(this.#settings.solver, problem, signal);
    this.#progress.start("Solving");
    const started = performance.now();
    const result = await attempt
      .result((phase) => this.#progress.report(phase))
      .finally(() => (this.#wasQuick = performance.now() - started < QUICK_MILLIS));
    signal.throwIfAborted();
    this.#progress.stop();
    // If sound text fails with values, the fault lies with them and has no place in the text.
    const error = preview.status === "ok" && problem.options.values ? undefined : result.error;
    this.#show({ problem, reading: preview.problem, result }, cause, error);
  }

  /**
   * @param {Kept} answer
   * @param {Cause} cause
   * @param {import("../solver/types.js").Span} [error]
   */
  #show(answer, cause, error) {
    const { problem, result } = answer;
    this.#editor.mark(error);
    const widening = this.#limits.widening(result, problem.options);
    const remedy = error
      ? button("Go to the place", () => this.#editor.focus(error), { class: "link editing" })
      : widening && button(widening.label, widening.start);
    if (result.eigenvalues?.values.length) this.#reading.offerDigits();
    this.#answer.show(problem, result, remedy);
    this.#settings.onResult?.(answer, cause);
  }
}

/**
 * @param {number} millis
 * @param {AbortSignal} signal
 */
async function pause(millis, signal) {
  await new Promise((resolve) => setTimeout(resolve, millis));
  signal.throwIfAborted();
}
