/** A closed form, set out as a paper would: the formula that was asked for, the basis, then the small print. */
import { button, fill, h } from "../dom.js";
import { conditionsOf, copyButtons, generalSolution, solutionList } from "./basis.js";
import { showsClassical, switchForm } from "./form.js";
import { equated, namedParts, scope } from "./phrases.js";
import { isSequence, origin, sequenceFormulas } from "./sequence.js";
import { spectrum } from "./spectrum.js";
import { values } from "./values.js";

/** @typedef {import("../solver/types.js").Problem} Problem */
/** @typedef {import("../solver/types.js").Result} Result */
/** @typedef {import("../solver/types.js").Basis} Basis */

/**
 * @param {Problem} problem
 * @param {Result} result
 * @param {HTMLElement} [remedy] for numbers that ran out of time
 * @returns {import("../dom.js").Child[]}
 */
export function solution(problem, result, remedy) {
  const body = h("div", { class: "answer" });
  const show = () => {
    const isClassical = showsClassical(result);
    const change = () => {
      switchForm();
      show()?.focus();
    };
    const label = isClassical ? "Write it in hypergeometric form" : "Write it with classical names";
    const toggle = result.classical && button(label, change, { id: "form", class: "link" });
    fill(body, ...formulas(problem, result, isClassical, toggle));
    return toggle;
  };
  show();
  return [
    h("header", {}, h("h2", {}, "Solution"), checkMark(result)),
    scope(problem, result),
    values(result),
    remedy && h("p", {}, remedy),
    body,
  ];
}

/**
 * @param {Problem} problem
 * @param {Result} result
 * @param {boolean} isClassical
 * @param {HTMLElement} [toggle]
 */
function formulas(problem, result, isClassical, toggle) {
  const { family, particular = family, classical } = result;
  const leads = (
    isSequence(result)
      ? sequenceFormulas(problem, result)
      : [spectrum(result), particular && h("div", { id: "particular", class: "lead" }, equated(result, particular))]
  ).filter(Boolean);
  const basis = classical && isClassical ? classicalBasis(result, classical) : result;
  // The leading formulas are never classical, and their long parts are named right after them.
  const hasOwnNames = leads.length === 0 || isClassical;
  return [
    ...leads,
    ...(leads.length > 0 ? namedParts(result) : []),
    ...origin(result),
    ...solutions(result, basis, leads.length > 0),
    ...(hasOwnNames ? namedParts(basis) : []),
    ...(leads.length === 0 && isClassical && result.inhomogeneous ? namedParts(result) : []),
    toggle && h("p", { class: "muted" }, toggle),
    ...conditionsOf(basis),
    copyButtons(basis),
  ];
}

/**
 * What is said of the conditions and of a right-hand side holds in either form.
 * @param {Result} result
 * @param {Basis} classical
 * @returns {Basis}
 */
function classicalBasis(result, classical) {
  const isBare = !result.problem?.conditions?.length && !result.inhomogeneous && !isSequence(result);
  /** @param {"assumptions" | "remarks"} field */
  const both = (field) => [...new Set([...(classical[field] ?? []), ...(isBare ? [] : (result[field] ?? []))])];
  return {
    ...classical,
    assumptions: both("assumptions"),
    remarks: both("remarks"),
    copy: isBare ? classical.copy : result.copy,
  };
}

/**
 * @param {Result} result
 * @param {Basis} basis
 * @param {boolean} isAside whether another formula is the answer
 */
function solutions(result, basis, isAside) {
  if (!basis.solutions?.length && !result.inhomogeneous) return [];
  const content =
    basis.solutions?.[0]?.components && !basis.general
      ? [solutionList(result, basis.solutions)]
      : generalSolution(result, basis);
  if (!isAside) return content;
  const lead = `Without the ${isSequence(result) ? "initial terms" : "conditions"}, the general solution is`;
  return [h("div", { class: "aside" }, h("p", {}, lead), h("div", { class: "minor" }, ...content))];
}

/** @param {Result} result */
function checkMark({ guess, millis }) {
  const title = "The formulas were substituted into the problem in exact arithmetic.";
  const time =
    millis === undefined ? "" : millis < 1000 ? `${Math.ceil(millis)} ms` : `${(millis / 1000).toFixed(1)} s`;
  return h(
    "p",
    { class: "stamp" },
    h("span", { class: "checked", title }, guess ? "Checked exactly, given the guess" : "Checked exactly"),
    h("span", { class: "muted" }, time),
  );
}
