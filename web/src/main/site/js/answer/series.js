import { Copier } from "../clipboard.js";
import { field, fill, h, messageOf } from "../dom.js";
import { display, inline } from "../typeset/math.js";
import { Panel } from "./panel.js";
import { variable } from "./phrases.js";

/** @typedef {import("../solver/types.js").Result} Result */
/** @typedef {import("../solver/types.js").Series} Series */

const USUAL_TERMS = 6;
const MOST_TERMS = 100;

/**
 * The series get a letter of their own: they span the same space as the closed forms, but need not equal them.
 * @param {Result} result
 * @param {Series} series
 */
export function seriesFormulas(result, { solutions = [] }) {
  return solutions.map(({ latex }, i) => display(`S_{${i + 1}}(${variable(result)}) = ${latex}`));
}

/** Series solutions at a point of the user's choice. */
export class SeriesPanel extends Panel {
  #point = field({ size: 7, placeholder: "0" });
  #terms = h("input", { type: "number", min: 1, max: MOST_TERMS, value: USUAL_TERMS });
  #output = h("div", { id: "series-output" });
  #solver;

  /** @param {import("../solver/client.js").Solver} solver */
  constructor(solver) {
    super("series", "Series at a point");
    this.#solver = solver;
    this.element.append(
      h(
        "div",
        { class: "controls", oninput: () => this.redraw() },
        h("label", {}, "Point ", this.#point),
        h("label", {}, "Terms ", this.#terms),
        h("span", { class: "muted" }, "A point is a number such as 1/2, or infinity."),
      ),
      this.#output,
    );
  }

  /** @override */
  reset() {
    this.#point.value = "";
    fill(this.#output);
  }

  /**
   * @override
   * @param {Result} result
   */
  appliesTo(result) {
    return result.status === "solved" || result.series !== undefined;
  }

  /**
   * @override
   * @param {import("./panel.js").Answer} answer
   * @param {AbortSignal} signal
   */
  async draw({ problem, result }, signal) {
    const terms = this.#terms.valueAsNumber;
    if (!this.#terms.validity.valid || !terms) return this.#say(`Ask for 1 to ${MOST_TERMS} terms.`);
    try {
      const series = await this.#solver.series(problem, { point: this.#point.value.trim(), terms }, signal);
      if (!series.solutions?.length) return this.#say(series.message ?? "There is no series at this point.");
      const copier = new Copier();
      const text = series.solutions.map((solution) => solution.text).join("\n");
      fill(
        this.#output,
        h("p", {}, "A basis of solutions at ", inline(`${variable(result)}=${series.point}`), ":"),
        ...seriesFormulas(result, series),
        series.message && h("p", { class: "muted" }, series.message),
        h(
          "div",
          { class: "actions" },
          copier.button("Copy the series", "Series", () => text),
          copier.feedback,
        ),
      );
    } catch (error) {
      if (!signal.aborted) this.#say(messageOf(error));
    }
  }

  /** @param {string} message */
  #say(message) {
    fill(this.#output, h("p", { role: "status" }, message));
  }
}
