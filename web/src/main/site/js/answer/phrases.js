/** What an answer and a failure both say. */
import { h } from "../dom.js";
import { display } from "../typeset/math.js";

/** @typedef {import("../solver/types.js").Problem} Problem */
/** @typedef {import("../solver/types.js").Result} Result */

/**
 * As TeX. For a sequence it is the generating function's variable, not the index that was typed.
 * @param {Result} result
 */
export function variable({ equation, problem }) {
  return (equation ?? problem)?.variableLatex ?? "x";
}

/**
 * The unknown function as TeX, plain or with a subscript.
 * @param {Result} result
 * @param {string | number} [index]
 */
export function unknown(result, index) {
  const name = (result.equation ?? result.problem)?.functionLatex ?? "y";
  const subscripted = name.includes("_") ? `{${name}}_{${index}}` : `${name}_{${index}}`;
  return `${index === undefined ? name : subscripted}(${variable(result)})`;
}

/**
 * The names of the parameters that have no value.
 * @param {Problem} problem
 * @param {Result} result
 */
export function symbolic({ options }, { problem }) {
  return (problem?.parameters ?? [])
    .map(({ name }) => name)
    .filter((name) => !Object.hasOwn(options.values ?? {}, name));
}

/**
 * For which values of the parameters the result holds. They are shown as they were typed.
 * @param {Problem} problem
 * @param {Result} result
 */
export function scope(problem, result) {
  const values = Object.entries(problem.options.values ?? {}).flatMap(([name, value], i) => [
    i > 0 && ", ",
    h("var", {}, name),
    `\u00a0=\u00a0${value.replaceAll("-", "−")}`,
  ]);
  const lead = values.length > 0 ? " and generic values of " : "generic values of ";
  const free = symbolic(problem, result).flatMap((name, i) => [i > 0 ? ", " : lead, h("var", {}, name)]);
  return values.length + free.length > 0 && h("p", { id: "scope" }, "For ", ...values, ...free, ":");
}

/**
 * The differential equation behind a sequence, and how far it can be trusted.
 * @param {Result} result
 */
export function origin({ equation, guess }) {
  if (!equation) return [];
  const lead = guess
    ? h(
        "p",
        { id: "guess", class: "caution" },
        h("strong", {}, "The equation is guessed, not proved. "),
        `It fits all ${guess.terms} terms, and was confirmed on ${guess.spare} spare ` +
          `${guess.spare === 1 ? "term that was" : "terms that were"} not used to find it:`,
      )
    : h("p", {}, "The recurrence converts exactly into the differential equation");
  return [lead, display(equation.latex)];
}

/**
 * @param {string} id
 * @param {string} title
 * @param {import("../dom.js").Child[]} items
 */
export function smallPrint(id, title, items) {
  const list = h("ul", {}, ...items.map((item) => h("li", {}, item)));
  return items.length > 0 && h("div", { id, class: "small-print" }, h("h3", { class: "label" }, title), list);
}
