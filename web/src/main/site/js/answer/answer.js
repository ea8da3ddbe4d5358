import { afterPaint, fill, h } from "../dom.js";
import { MonodromyPanel } from "../figures/monodromy.js";
import { FiguresPanel } from "../figures/panel.js";
import { CheckPanel } from "../teaching/check.js";
import { Exercise } from "../teaching/exercise.js";
import { DerivationPanel } from "./derivation.js";
import { failure, VERDICTS } from "./failure.js";
import { SeriesPanel } from "./series.js";
import { solution } from "./solution.js";
import { spellLater } from "./spellings.js";

/** @typedef {import("../solver/types.js").Problem} Problem */
/** @typedef {import("../solver/types.js").Result} Result */

/**
 * @typedef {object} Parts what is shown besides the answer itself
 * @property {boolean} figures
 * @property {boolean} steps
 * @property {boolean} check
 * @property {import("../teaching/exercise.js").Rules} [exercise] if the answer is hidden until the reader asks
 * @property {HTMLElement} [actions] offered for every problem that could be read
 */

/**
 * @param {Problem} problem
 * @param {Result} result
 * @param {HTMLElement} [remedy]
 */
export function verdictOf(problem, result, remedy) {
  return (result.status === "solved" ? solution : failure)(problem, result, remedy);
}

/** The result element. It carries `data-status` only while it shows the result for the present input. */
export class AnswerView {
  #announcement = h("p", { id: "announcement", class: "visually-hidden", role: "status" });
  #verdict = h("div", { class: "verdict" });
  #work = h("div");
  #solver;
  #rules;
  #actions;
  /** @type {import("./panel.js").Panel[]} */
  #panels;
  #result;

  /**
   * @param {import("../solver/client.js").Solver} solver
   * @param {Parts} parts
   */
  constructor(solver, { figures, steps, check, exercise, actions }) {
    this.#solver = solver;
    this.#rules = exercise;
    this.#actions = h("div", { class: "passing-on" }, actions);
    const monodromy = new MonodromyPanel(solver);
    this.#panels = [
      ...(figures ? [new FiguresPanel(solver, (point) => monodromy.pick(point)), monodromy] : []),
      ...(check && !exercise ? [new CheckPanel(solver)] : []),
      ...(steps ? [new DerivationPanel()] : []),
      new SeriesPanel(solver),
    ];
    this.#result = h(
      "section",
      { id: "result", class: "result", "aria-label": "Result", hidden: true },
      this.#work,
      this.#verdict,
      this.#actions,
      ...this.#panels.map((panel) => panel.element),
    );
    this.element = h("div", {}, this.#announcement, this.#result);
  }

  /** Whether a problem that could be read has been answered since the last reset. */
  isShown = false;

  /** Forgets the result, and the interval and the point that were chosen for it. */
  reset() {
    this.expire();
    this.isShown = false;
    this.#result.hidden = true;
    this.#announcement.textContent = "";
    for (const panel of this.#panels) panel.reset();
  }

  /** Leaves the old result in place, faded, so that the page does not jump with every key. */
  expire() {
    delete this.#result.dataset.status;
    this.#result.setAttribute("aria-busy", "true");
    for (const panel of this.#panels) panel.expire();
  }

  /**
   * @param {Problem} problem
   * @param {Result} result
   * @param {HTMLElement} [remedy] a button to offer after a failure
   */
  show(problem, result, remedy) {
    const wasRead = result.status !== "invalid" && (result.status !== "unsupported" || result.problem !== undefined);
    this.isShown ||= wasRead;
    const spell = spellLater(result, () => this.#solver.spell(problem));
    const reveal = () => {
      this.#present(verdictOf(problem, result, remedy), wasRead);
      afterPaint(() => this.#result.dataset.status && spell());
      for (const panel of this.#panels) panel.show(wasRead ? { problem, result } : undefined);
      this.#announcement.textContent = `${VERDICTS[result.status]}. ${result.message ?? ""}`;
    };
    const exercise = wasRead && this.#rules && new Exercise(this.#solver, { problem, result }, this.#rules, reveal);
    fill(this.#work, exercise && exercise.element);
    if (exercise) this.#conceal([]);
    else reveal();
    this.#result.dataset.status = result.status;
  }

  /**
   * @param {string} title
   * @param {string} message
   * @param {HTMLElement} remedy
   */
  interrupted(title, message, remedy) {
    fill(this.#work);
    this.#conceal([h("h2", {}, title), h("p", {}, message), h("p", {}, remedy)]);
    this.#announcement.textContent = `${title}. ${message}`;
  }

  /** @param {import("../dom.js").Child[]} content what stands in the answer's place */
  #conceal(content) {
    this.#present(content, false);
    for (const panel of this.#panels) panel.show(undefined);
  }

  /**
   * @param {import("../dom.js").Child[]} content
   * @param {boolean} offersActions
   */
  #present(content, offersActions) {
    fill(this.#verdict, ...content);
    this.#actions.hidden = !offersActions;
    this.#result.removeAttribute("aria-busy");
    this.#result.hidden = false;
  }
}
