/** Every result but a closed form: why, what to try, and what is known all the same. */
import { h } from "../dom.js";
import { inline } from "../typeset/math.js";
import { origin, scope, smallPrint, variable } from "./phrases.js";
import { seriesFormulas } from "./series.js";

export const VERDICTS = {
  solved: "Solved",
  impossible: "No closed form of these kinds exists",
  "not-found": "No closed form found",
  timeout: "Out of time",
  unsupported: "Outside what Hypersolve solves",
  invalid: "Check the input",
};

/**
 * @param {import("../solver/types.js").Problem} problem
 * @param {import("../solver/types.js").Result} result
 * @param {HTMLElement} [remedy]
 * @returns {import("../dom.js").Child[]}
 */
export function failure(problem, result, remedy) {
  const { status, message, hints = [], name, series } = result;
  return [
    h("h2", {}, VERDICTS[status]),
    status !== "invalid" && scope(problem, result),
    h("p", { id: "message" }, message),
    name && h("p", { id: "name" }, "This is an equation of ", h("strong", {}, name), " type."),
    smallPrint("hints", "What to try", hints),
    remedy && h("p", {}, remedy),
    ...origin(result),
    series?.solutions?.length
      ? h(
          "div",
          { id: "series-solutions" },
          h("h3", {}, "Series solutions at ", inline(`${variable(result)}=${series.point}`)),
          h("p", { class: "muted" }, "These are the first terms of series, not closed forms. ", series.message),
          ...seriesFormulas(result, series),
        )
      : undefined,
  ];
}
