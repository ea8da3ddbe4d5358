/**
 * The embedded view's first script, which loads the rest. Frames that ask for a file at the same time each fetch and
 * parse it, so one frame goes first, and the others then find all in the browser's memory.
 */
import { FIRST_FRAME } from "./element.js";
import { earlyStart, startOf, startSolver, visibleFrames } from "./solver/early.js";
import { loadFonts } from "./typeset/fonts.js";

/** The frame that went first may have been removed since. */
const PATIENCE_MILLIS = 3000;

/** @param {string} id of an element in the page's template */
function add(id) {
  const part = document.querySelector("template")?.content.getElementById(id);
  if (part instanceof HTMLScriptElement) part.async = false;
  return new Promise((resolve) => {
    for (const type of ["load", "error"]) part?.addEventListener(type, resolve);
    if (part) document.head.append(part);
  });
}

/** @param {any} [first] a frame whose KaTeX, which has been compiled already, may serve */
function load(first) {
  const katex = startOf(first) && first.katex;
  if (katex) Object.assign(window, { katex });
  earlyStart.styled = add("styles").then(loadFonts);
  return Promise.all([earlyStart.styled, katex ?? add("typesetter"), add("view")]);
}

const frames = visibleFrames();
const first = frames.find((frame) => startOf(frame)?.loaded);
if (first) {
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLIS));
  Promise.race([startOf(first)?.loaded, patience]).then(() => load(first));
} else {
  if (frames.includes(window) || window.name === FIRST_FRAME) startSolver();
  earlyStart.loaded = load();
}
