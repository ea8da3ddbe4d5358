/** A basis of solutions, with the general solution, the small print and the buttons that copy it. */
import { Copier } from "../clipboard.js";
import { h } from "../dom.js";
import { display, rich } from "../typeset/math.js";
import { equated, smallPrint, unknown } from "./phrases.js";
import { spelled } from "./spellings.js";

/** @typedef {import("../solver/types.js").Basis} Basis */
/** @typedef {import("../solver/types.js").Result} Result */
/** @typedef {import("../solver/types.js").Syntax} Syntax */

/** @type {[Syntax, string][]} */
const SYNTAXES = [
  ["latex", "LaTeX"],
  ["maple", "Maple"],
  ["mathematica", "Mathematica"],
  ["sympy", "SymPy"],
  ["sage", "Sage"],
  ["maxima", "Maxima"],
  ["pari", "PARI/GP"],
  ["text", "Text"],
];

/** A general solution with more TeX than this is written with the names of the basis. */
const LONGEST_GENERAL = 120;

/**
 * The general solution, then what it is made of.
 * @param {Result} result
 * @param {Basis} basis
 */
export function generalSolution(result, { solutions = [], general }) {
  const { inhomogeneous } = result;
  const isSpelledOut = general && (general.components || (general.display ?? "").length <= LONGEST_GENERAL);
  const terms = solutions.map((_, i) => `C_{${i + 1}}\\,${unknown(result, i + 1)}`);
  const shown = terms.length > 4 ? [terms[0], "\\cdots", terms.at(-1)] : terms;
  const named = [...shown, ...(inhomogeneous ? [unknown(result, "p")] : [])].join(" + ");
  const parts = [
    solutionList(result, solutions),
    inhomogeneous && h("div", { id: "inhomogeneous" }, equated(result, inhomogeneous, "p")),
  ];
  if (!isSpelledOut)
    return [
      h("div", { id: "general" }, display(`${unknown(result)} = ${named}`)),
      h("div", { class: "lead" }, ...parts),
    ];
  const title = inhomogeneous ? "Basis and one solution" : "Basis";
  return [
    h("div", { id: "general", class: "lead" }, equated(result, general)),
    solutions.length > 0 && h("div", { class: "part minor basis" }, h("h3", { class: "label" }, title), ...parts),
  ];
}

/**
 * @param {Result} result
 * @param {import("../solver/types.js").Formula[]} solutions
 */
export function solutionList(result, solutions) {
  return h("div", { id: "solutions" }, ...solutions.map((formula, i) => equated(result, formula, i + 1)));
}

/** @param {Basis} basis */
export function conditionsOf({ assumptions = [], remarks = [] }) {
  return [
    smallPrint("assumptions", "Assuming", assumptions.map(rich)),
    smallPrint("remarks", remarks.length > 1 ? "Remarks" : "Remark", remarks.map(rich)),
  ];
}

/** @param {Basis} basis */
export function copyButtons({ copy, general }) {
  if (!copy) return undefined;
  const copier = new Copier();
  const isGeneral = h("input", { type: "checkbox" });
  /** @param {Syntax} syntax */
  const text = async (syntax) => {
    await spelled(copy);
    if (!isGeneral.checked) return copy[syntax];
    return general?.components?.map((part) => `${part.function} = ${part[syntax]}`).join("\n") ?? general?.[syntax];
  };
  return h(
    "div",
    { class: "actions", role: "group", "aria-label": "Copy as" },
    h("span", { class: "label", "aria-hidden": "true" }, "Copy as"),
    ...SYNTAXES.map(([syntax, name]) => copier.button(name, name, () => text(syntax))),
    general && h("label", { class: "muted" }, isGeneral, " only the general solution"),
    copier.feedback,
  );
}
