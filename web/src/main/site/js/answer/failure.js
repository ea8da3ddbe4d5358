/** Every result but a closed form: why, what to try, and what is known all the same. */
import { h } from "../dom.js";
import { inline, rich } from "../typeset/math.js";
import { seriesFormulas } from "./series.js";
import { origin, specialCase } from "./solution.js";

export const VERDICTS = {
  solved: "Solved",
  impossible: "No closed form of these kinds exists",
  "not-found": "No closed form found",
  timeout: "Out of time",
  unsupported: "Outside what Hypersolve solves",
  invalid: "This could not be read",
};

/**
 * @param {import("../solver/types.js").Result} result
 * @param {HTMLElement} [remedy]
 * @returns {import("../dom.js").Child[]}
 */
export function failure(result, remedy) {
  const { status, message, hints = [], remarks = [], name, series } = result;
  return [
    h("h2", {}, VERDICTS[status]),
    specialCase(result),
    h("p", { id: "message" }, message),
    name && h("p", { id: "name" }, "This is an equation of ", h("strong", {}, name), " type."),
    ...remarks.map((remark) => h("p", {}, rich(remark))),
    hints.length > 0 &&
      h(
        "div",
        { id: "hints", class: "small-print" },
        h("h3", { class: "label" }, "What to try"),
        h("ul", {}, ...hints.map((hint) => h("li", {}, hint))),
      ),
    remedy && h("p", {}, remedy),
    ...origin(result),
    series?.solutions?.length
      ? h(
          "div",
          { id: "series-solutions" },
          h("h3", {}, "Series solutions at ", inline(`${result.problem?.variableLatex ?? "x"}=${series.point}`)),
          h("p", { class: "muted" }, "These are the first terms of series, not closed forms."),
          ...seriesFormulas(result, series),
        )
      : undefined,
  ];
}
