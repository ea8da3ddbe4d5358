import { fill, h } from "../dom.js";
import { FiguresPanel } from "../figures/panel.js";
import { DerivationPanel } from "./derivation.js";
import { failure, VERDICTS } from "./failure.js";
import { SeriesPanel } from "./series.js";
import { solution } from "./solution.js";

/** @typedef {import("../solver/types.js").Problem} Problem */
/** @typedef {import("../solver/types.js").Result} Result */

/**
 * @typedef {object} Parts what is shown besides the answer itself
 * @property {boolean} figures
 * @property {boolean} steps
 * @property {HTMLElement} [actions] offered for every problem that could be read
 */

/** The result element. It carries `data-status` only while it shows the result for the present input. */
export class AnswerView {
  #announcement = h("p", { id: "announcement", class: "visually-hidden", role: "status" });
  #verdict = h("div", { class: "verdict" });
  #actions;
  /** @type {import("./panel.js").Panel[]} */
  #panels;
  #result;

  /**
   * @param {import("../solver/client.js").Solver} solver
   * @param {Parts} parts
   */
  constructor(solver, { figures, steps, actions }) {
    this.#actions = h("div", { class: "passing-on" }, actions);
    this.#panels = [
      ...(figures ? [new FiguresPanel(solver)] : []),
      ...(steps ? [new DerivationPanel()] : []),
      new SeriesPanel(solver),
    ];
    this.#result = h(
      "section",
      { id: "result", "aria-label": "Result", hidden: true },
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
    const isSolved = result.status === "solved";
    const wasRead = result.status !== "invalid" && (result.status !== "unsupported" || result.problem !== undefined);
    this.isShown ||= wasRead;
    this.#present(isSolved ? solution(problem, result) : failure(problem, result, remedy), wasRead);
    for (const panel of this.#panels) panel.show(wasRead ? { problem, result } : undefined);
    this.#result.dataset.status = result.status;
    this.#announcement.textContent = `${VERDICTS[result.status]}. ${result.message ?? ""}`;
  }

  /**
   * @param {string} title
   * @param {string} message
   * @param {HTMLElement} remedy
   */
  interrupted(title, message, remedy) {
    this.#present([h("h2", {}, title), h("p", {}, message), h("p", {}, remedy)], false);
    for (const panel of this.#panels) panel.show(undefined);
    this.#announcement.textContent = `${title}. ${message}`;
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
