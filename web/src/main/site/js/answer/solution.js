/** A closed form, set out as a paper would: the formula that was asked for, the basis, then the small print. */
import { Copier } from "../clipboard.js";
import { h } from "../dom.js";
import { display, inline, rich } from "../typeset/math.js";
import { origin, scope, smallPrint, unknown } from "./phrases.js";

/** @typedef {import("../solver/types.js").Result} Result */

/** @type {[import("../solver/types.js").Syntax, string][]} */
const SYNTAXES = [
  ["latex", "LaTeX"],
  ["maple", "Maple"],
  ["mathematica", "Mathematica"],
  ["sympy", "SymPy/Sage"],
  ["maxima", "Maxima"],
  ["pari", "PARI/GP"],
  ["text", "Text"],
];

/**
 * @param {import("../solver/types.js").Problem} problem
 * @param {Result} result
 * @returns {import("../dom.js").Child[]}
 */
export function solution(problem, result) {
  const { particular, assumptions = [], remarks = [] } = result;
  const copier = new Copier();
  const isSequence = result.problem !== undefined && result.problem.kind !== "equation";
  const generating = problem.options.exponential ? "Exponential generating function" : "Generating function";
  return [
    h("header", {}, h("h2", {}, particular && isSequence ? generating : "Solution"), checkMark(result)),
    scope(problem, result),
    particular && h("div", { id: "particular" }, display(`${unknown(result)} = ${particular.display}`)),
    ...(particular ? namedParts(result) : []),
    particular?.oeis && isSequence && oeisLine(particular.oeis, copier),
    ...origin(result),
    ...basis(result),
    ...(particular ? [] : namedParts(result)),
    smallPrint("assumptions", "Assuming", assumptions.map(rich)),
    smallPrint("remarks", remarks.length > 1 ? "Remarks" : "Remark", remarks.map(rich)),
    h(
      "div",
      { class: "actions", role: "group", "aria-label": "Copy as" },
      h("span", { class: "label", "aria-hidden": "true" }, "Copy as"),
      ...SYNTAXES.map(([syntax, name]) => copier.button(name, name, () => result.copy?.[syntax] ?? "")),
      copier.feedback,
    ),
  ];
}

/** @param {Result} result */
function checkMark({ guess, millis }) {
  const title = "The formulas were substituted into the differential equation in exact arithmetic.";
  const time =
    millis === undefined ? "" : millis < 1000 ? `${Math.ceil(millis)} ms` : `${(millis / 1000).toFixed(1)} s`;
  return h(
    "p",
    { class: "stamp" },
    h("span", { class: "checked", title }, guess ? "Checked exactly, given the guess" : "Checked exactly"),
    h("span", { class: "muted" }, time),
  );
}

/** @param {Result} result */
function basis(result) {
  const { solutions = [], particular, inhomogeneous, equation } = result;
  const formulas = solutions.map((formula, i) => display(`${unknown(result, i + 1)} = ${formula.display}`));
  const homogeneous = solutions.length > 1 ? "any linear combination of" : "any multiple of";
  const lead = inhomogeneous
    ? [
        h("p", {}, "The general solution is"),
        display(`${unknown(result, "p")} = ${inhomogeneous.display}`),
        h("p", {}, `plus ${homogeneous}`),
      ]
    : [(particular || equation) && h("p", {}, `Apart from initial values, the equation is solved by ${homogeneous}`)];
  return formulas.length > 0 ? [...lead, h("div", { id: "solutions" }, ...formulas)] : [];
}

/** @param {Result} result */
function namedParts({ definitions = [], where }) {
  return [
    definitions.length > 0 && h("p", {}, "where"),
    h("div", { id: "definitions" }, ...definitions.map(({ name, latex }) => display(`${name} = ${latex}`))),
    ...(where ? [where, ...(where.further ?? [])] : []).flatMap((root, i) => [
      h("p", {}, definitions.length + i > 0 ? "and " : "where ", inline(root.symbolLatex), " is a root of"),
      display(`${root.latex} = 0`),
    ]),
  ];
}

/**
 * @param {string} line
 * @param {Copier} copier
 */
function oeisLine(line, copier) {
  return h(
    "p",
    { class: "oeis" },
    h("code", { id: "oeis" }, line),
    copier.button("Copy for the OEIS", "OEIS line", () => line),
  );
}
