/** Mathematics in the page: inline, within the solver's prose, and displayed. */
import { button, fill, focusableIfScrolling, h, onWidth } from "../dom.js";
import { factors, opened, terms } from "./breaks.js";
import { LONGEST_TEX, render } from "./mathjax.js";

/** @typedef {{node: HTMLElement, width: number, factor: boolean}} Box */

/** In ex, like all widths here: the indent of a continued line (as in math.css), with room for a times sign. */
const INDENT = 6;

/** A factor that is too wide by no more than this is shrunk, which reads better than taking it apart. */
const SHRINK = 1.2;

const FIRST_LINES = 12;
const MORE_LINES = 40;

/**
 * Like the other functions here, this needs `typesetterLoaded` to have settled.
 * @param {string} tex
 */
export function inline(tex) {
  const pieces = tex.length > 60 && tex.length <= LONGEST_TEX ? terms(tex) : [{ tex }];
  return h("span", { class: "inline-math" }, ...pieces.map((piece) => render(piece.tex, false).node));
}

/**
 * Prose by the solver, with TeX between dollar signs. Never for a user's own text.
 * @param {string} text
 */
export function rich(text) {
  const fragment = document.createDocumentFragment();
  for (const [part, tex, stop] of text.matchAll(/\$((?:\\[^]|[^\\$])+)\$([.,;:)]*)|(?:\\\$|[^$])+|\$/g)) {
    if (tex === undefined) fragment.append(part.replaceAll("\\$", "$"));
    else if (tex.length > 60) fragment.append(inline(tex), stop ?? "");
    else fragment.append(h("span", { class: "unbroken" }, inline(tex), stop));
  }
  return fragment;
}

/**
 * A displayed formula, broken into lines that fit whatever width it is given.
 * @param {string} tex
 */
export function display(tex) {
  const whole = tex.length <= LONGEST_TEX ? render(tex, true) : undefined;
  const ruler = h("span", { class: "ruler" });
  const body = h("div", {}, whole && h("div", { class: "line" }, whole.node));
  const element = h("div", { class: "display-math" }, ruler, body);
  onWidth(element, (pixels) => {
    const available = (100 * pixels) / ruler.getBoundingClientRect().width;
    fill(body);
    if (whole && whole.width <= available) body.append(h("div", { class: "line" }, whole.node));
    else appendLines(body, lines(boxes({ tex }, available - INDENT), available), FIRST_LINES);
    focusableIfScrolling(element);
  });
  return element;
}

/**
 * Typesets only as many lines as are shown, so that a formula of any length leaves the page responsive.
 * @param {HTMLElement} body
 * @param {Generator<HTMLElement, HTMLElement>} remaining
 * @param {number} count
 */
function appendLines(body, remaining, count) {
  for (let i = 0; i < count; i++) {
    const { value, done } = remaining.next();
    body.append(value);
    if (done) return;
  }
  const more = button(
    "… show more of this formula",
    () => {
      more.remove();
      appendLines(body, remaining, MORE_LINES);
    },
    { class: "link" },
  );
  body.append(more);
}

/**
 * @param {Iterable<Box>} all
 * @param {number} available
 * @returns {Generator<HTMLElement, HTMLElement>} the last line is returned, not yielded
 */
function* lines(all, available) {
  let line = h("div", { class: "line" });
  let used = 0;
  for (const { node, width, factor } of all) {
    // A closing bracket never starts a line.
    if (used > INDENT && width > INDENT / 2 && used + width > available - 1) {
      yield line;
      line = h("div", { class: "line" }, factor && render("{}\\times{}", true).node);
      used = INDENT;
    }
    line.append(node);
    used += width;
  }
  return line;
}

/**
 * Cuts a piece, at the best places first, until every part fits.
 * @param {import("./breaks.js").Piece} piece
 * @param {number} available
 * @returns {Generator<Box>}
 */
function* boxes({ tex, factor = false }, available) {
  const box = { ...render(tex, true), factor };
  const width = tex.length > LONGEST_TEX ? Infinity : box.width;
  const cuts = width <= available ? [] : width <= available * SHRINK ? [terms, factors] : [terms, factors, opened];
  for (const cut of cuts) {
    const [first, ...rest] = cut(tex);
    if (!first || rest.length === 0) continue;
    yield* boxes({ tex: first.tex, factor }, available);
    for (const piece of rest) yield* boxes(piece, available);
    return;
  }
  if (width > available && width <= available * SHRINK) {
    box.node.style.fontSize = `${(100 * available) / width}%`;
    box.width = available;
  }
  yield box;
}
