import { h, select } from "../dom.js";
import { DEFAULT_TIMEOUT } from "../solver/client.js";

/** @typedef {import("../solver/types.js").Options} Options */

const TIMEOUTS = [DEFAULT_TIMEOUT, 60, 600, 3600];
const HIGHEST_DEGREE = 4;

/** @param {number} seconds */
const duration = (seconds) =>
  seconds < 60 ? `${seconds} seconds` : seconds > 60 ? `${seconds / 60} minutes` : "1 minute";

/** How long and how far the solver searches. */
export class Limits {
  #timeout = select(TIMEOUTS.map((seconds) => [String(seconds), duration(seconds)]));
  #degree = select([
    ["", "automatic"],
    ["1", "1 (rational)"],
    ["2", "up to 2"],
    ["3", "up to 3"],
    ["4", "up to 4"],
  ]);
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.element = h(
      "div",
      { id: "limits", class: "controls", hidden: true, onchange: onChange },
      h("label", {}, "Time limit ", this.#timeout),
      h("label", {}, "Algebraic degree of the pullback ", this.#degree),
    );
  }

  /** @returns {Options} */
  get options() {
    const degree = Number(this.#degree.value);
    return { timeout: Number(this.#timeout.value), ...(degree > 0 && { maxAlgebraicDegree: degree }) };
  }

  /** @param {Options} options */
  reset({ maxAlgebraicDegree }) {
    this.#degree.value = String(maxAlgebraicDegree ?? "");
    // A link that asks for a high degree comes from a longer search.
    this.#timeout.selectedIndex = (maxAlgebraicDegree ?? 0) > 2 ? 1 : 0;
    this.element.hidden = !maxAlgebraicDegree;
  }

  /**
   * A wider search that could change the given status, if there is one.
   * @param {string} status
   * @returns {{label: string, start: () => void} | undefined}
   */
  widening(status) {
    const longer = TIMEOUTS[this.#timeout.selectedIndex + 1];
    if (status === "timeout" && longer) {
      return { label: `Search for up to ${duration(longer)}`, start: () => this.#widen(longer, this.#degree.value) };
    }
    if (status === "not-found" && Number(this.#degree.value) < HIGHEST_DEGREE) {
      const seconds = Math.max(60, Number(this.#timeout.value));
      const label = `Search further, to algebraic degree ${HIGHEST_DEGREE}`;
      return { label, start: () => this.#widen(seconds, String(HIGHEST_DEGREE)) };
    }
    return undefined;
  }

  /**
   * @param {number} seconds
   * @param {string} degree
   */
  #widen(seconds, degree) {
    this.#timeout.value = String(seconds);
    this.#degree.value = degree;
    this.element.hidden = false;
    this.#onChange();
  }
}
