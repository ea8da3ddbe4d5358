/**
 * TeX to SVG. MathJax's own start-up is bypassed: it would scan the page for dollar signs, inject styles that the
 * content security policy forbids, and fetch extensions on demand. Only the packages `base` and `ams` are loaded, so
 * TeX cannot make links or requests. css/math.css stands in for MathJax's style sheet.
 */
import { h } from "../dom.js";

/** Longer TeX would block the page for a noticeable time. */
export const LONGEST_TEX = 1500;

/** @type {any} */
let engine;

/** Settles when {@link render} may be called, even if MathJax could not be fetched. */
export const typesetterLoaded = new Promise((resolve) => {
  const global = /** @type {any} */ (window);
  global.MathJax = {
    startup: {
      ready() {
        engine = createEngine(global.MathJax._);
        resolve(undefined);
      },
    },
  };
  const src = new URL("../../vendor/mathjax/tex-svg.js", import.meta.url).href;
  document.head.append(h("script", { src, onerror: resolve }));
});

/** @param {any} modules */
function createEngine({ a11y, adaptors, handlers, input, mathjax, output }) {
  const handler = handlers.html_ts.RegisterHTMLHandler(adaptors.browserAdaptor.browserAdaptor());
  a11y["assistive-mml"].AssistiveMmlHandler(handler);
  return mathjax.mathjax.document(document, {
    InputJax: new input.tex_ts.TeX({ packages: ["base", "ams"] }),
    OutputJax: new output.svg_ts.SVG({ fontCache: "none" }),
  });
}

/**
 * @param {string} tex
 * @param {boolean} display whether to use display style
 * @returns {{node: HTMLElement, width: number}} the width is in ex; TeX that cannot be typeset comes back as source
 */
export function render(tex, display) {
  if (!engine || tex.length > LONGEST_TEX) return { node: h("code", { class: "tex" }, tex), width: 0 };
  const node = engine.convert(display ? `\\displaystyle ${tex}` : tex, { display: false });
  if (node.querySelector("[data-mjx-error]")) return { node: h("code", { class: "tex" }, tex), width: 0 };
  return { node, width: parseFloat(node.querySelector("svg").getAttribute("width")) };
}
