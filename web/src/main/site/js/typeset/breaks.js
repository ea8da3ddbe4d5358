/** Where a formula may be broken into lines, which MathJax 3 does not do. Each piece is valid TeX by itself. */

/** @typedef {{tex: string, factor?: boolean}} Piece `factor` marks one that multiplies the piece before it */

const TOKEN = /\\(?:left|right)(?![a-zA-Z])\s*(?:\\[a-zA-Z]+|\\?.)|\\(?:begin|end)\{[^}]*\}|\\[a-zA-Z]+ ?|\\?[^]/g;
const OPENS = /^(?:[{([]|\\left(?![a-zA-Z]{3}rrow)|\\begin\{)/;
const CLOSES = /^(?:[})\]]|\\right(?!arrow)|\\end\{)/;
const SPACE = /^(?:\s|\\[,;:! ])$/;
const FRACTION = /^\\[dt]?frac ?$/;
const TAKES_ARGUMENT = /^(?:[_^]|\\(?:sqrt|operatorname|text[a-z]*|math[a-z]+|overline|[bB]igg?[lr]?) ?)$/;
const BRACKETED = /^(?:\\left)?([([])([^]*?)(?:\\right)?([)\]])$/;

/**
 * Splits TeX into characters, commands and balanced groups.
 * @param {string} tex
 */
function groups(tex) {
  /** @type {string[]} */
  const result = [];
  let depth = 0;
  for (const [token] of tex.matchAll(TOKEN)) {
    if (depth > 0) result[result.length - 1] += token;
    else if (token.trim()) result.push(token);
    if (OPENS.test(token)) depth++;
    else if (CLOSES.test(token) && depth > 0) depth--;
  }
  return result;
}

/**
 * Splits TeX into what cannot be parted: a group, followed by its arguments and scripts.
 * @param {string} tex
 */
function atoms(tex) {
  /** @type {string[][]} */
  const result = [];
  let owed = 0;
  for (const group of groups(tex)) {
    const last = result.at(-1);
    if (last && (owed > 0 || /^[_^']$/.test(group))) last.push(group);
    else result.push([group]);
    const isRootIndex = group.startsWith("[") && last?.[0]?.startsWith("\\sqrt");
    if (owed > 0 && !isRootIndex) owed--;
    if (FRACTION.test(group)) owed += 2;
    else if (TAKES_ARGUMENT.test(group)) owed += 1;
  }
  return result;
}

/**
 * @param {string} tex
 * @param {(before: string, after: string) => boolean} breaksBetween
 */
function split(tex, breaksBetween) {
  const parts = [""];
  let before = "";
  for (const atom of atoms(tex).map((parts) => parts.join(""))) {
    if (!SPACE.test(atom)) {
      if (before && breaksBetween(before, atom)) parts.push("");
      before = atom;
    }
    parts[parts.length - 1] += atom;
  }
  return parts;
}

/**
 * Breaks before signs and relations, and after the commas of a list.
 * @param {string} tex
 * @returns {Piece[]}
 */
export function terms(tex) {
  const isSign = (/** @type {string} */ atom) => /^(?:[-+=]|\\pm ?)$/.test(atom);
  const isSeparator = (/** @type {string} */ atom) => /^(?:[,;]|\\q?quad ?)$/.test(atom);
  const parts = split(tex, (before, after) =>
    isSeparator(before) ? !isSeparator(after) : isSign(after) && !isSign(before) && before !== "{}",
  );
  // Empty groups keep the spacing that the missing neighbours would have caused.
  return parts.map((part, i) => {
    const continues = i > 0 && /^(?:[-+=]|\\pm)/.test(part) && !/[,;]$|quad ?$/.test(parts[i - 1] ?? "");
    return { tex: `${continues ? "{}" : ""}${part}${/[,;]$/.test(part) ? "{}" : ""}` };
  });
}

/**
 * Breaks a product after each bracket, fraction and root, and before a hypergeometric function.
 * @param {string} tex
 * @returns {Piece[]}
 */
export function factors(tex) {
  const endsFactor = /^(?:\\left(?!\.)|[([]|\\[dt]?frac|\\sqrt|\w\^\{[^(])/;
  const startsNone = /^(?:[,;.=/]|\\cdot|\\times|\\l?dots)/;
  const parts = split(
    tex,
    (before, after) =>
      (endsFactor.test(before) && !startsNone.test(after)) || (after.startsWith("{}_") && /\w/.test(before)),
  );
  return parts.map((part, i) => ({ tex: part, factor: i > 0 }));
}

/**
 * The last resort for a single factor: takes the longest bracket, fraction or root apart, or halves a run of digits.
 * @param {string} tex
 * @returns {Piece[]}
 */
export function opened(tex) {
  const all = atoms(tex);
  const written = all.map((atom) => atom.join(""));
  const at = written.reduce((best, atom, i) => (atom.length > (written[best] ?? "").length ? i : best), 0);
  const [head = "", ...rest] = all[at] ?? [];
  const before = written.slice(0, at).join("");
  const after = written.slice(at + 1).join("");
  const [first = "", second = ""] = rest.map((argument) => argument.replace(/^\{([^]*)\}$/, "$1"));
  const bracket = BRACKETED.exec(head);
  if (bracket) {
    const [, open, inside = "", close] = bracket;
    return [{ tex: `${before}\\bigl${open}` }, { tex: inside }, { tex: `\\bigr${close}${rest.join("")}${after}` }];
  }
  if (FRACTION.test(head) && rest.length === 2) {
    return [
      { tex: `${before}\\left(${first}\\right)` },
      { tex: `\\left(${second}\\right)^{-1}${after}`, factor: true },
    ];
  }
  if (head.trim() === "\\sqrt" && rest.length === 1) {
    return [{ tex: `${before}\\bigl(` }, { tex: first }, { tex: `\\bigr)^{1/2}${after}` }];
  }
  if (written.length < 24) return [{ tex }];
  const half = written.length >> 1;
  return [{ tex: written.slice(0, half).join("") }, { tex: written.slice(half).join("") }];
}
