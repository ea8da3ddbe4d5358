/**
 * TeX to HTML, with MathML for screen readers. Each page loads KaTeX before its own script. It does not trust its
 * input, so TeX cannot make links or requests.
 */
import { h } from "../dom.js";
import { earlyStart } from "../solver/early.js";
import { loadFonts } from "./fonts.js";

/** Longer TeX would block the page for a noticeable time. */
export const LONGEST_TEX = 1500;

/** Settles when formulas can be measured, or the fonts could not be fetched. */
export const typesetterLoaded = earlyStart.styled ?? Promise.resolve(earlyStart.compiled).then(loadFonts);

/**
 * @param {string} tex
 * @param {boolean} display whether to use display style
 * @returns {HTMLElement} TeX that cannot be typeset comes back as source
 */
export function render(tex, display) {
  const { katex } = /** @type {any} */ (window);
  if (tex.length > LONGEST_TEX) return h("code", { class: "tex" }, tex);
  try {
    const tree = katex.__renderToDomTree(display ? `\\displaystyle ${tex}` : tex, { strict: "ignore" });
    dropStyleAttributes(tree);
    return tree.toNode();
  } catch {
    return h("code", { class: "tex" }, tex);
  }
}

/**
 * The content security policy forbids them. KaTeX sets one on tall braces, where it only repeats the parent's width.
 * @param {{attributes?: Record<string, string>, children?: any[]}} node
 */
function dropStyleAttributes({ attributes, children = [] }) {
  if (attributes?.style) delete attributes.style;
  children.forEach(dropStyleAttributes);
}
