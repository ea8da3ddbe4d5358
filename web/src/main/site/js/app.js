/** The full app: the workbench, and the views that the address's fragment selects. */
import { openEmbedDialog, openSheetEmbedDialog } from "./dialogs/embed.js";
import { openSaveDialog } from "./dialogs/save.js";
import { openShareDialog } from "./dialogs/share.js";
import { button, fill, find, h } from "./dom.js";
import { keepForOffline, reloadOnNewRelease } from "./offline.js";
import { hasServer } from "./server.js";
import { Solver } from "./solver/client.js";
import { earlyStart } from "./solver/early.js";
import { SolverThread } from "./solver/thread.js";
import { keepAnswer, keepsAnswerTo, keptAnswer } from "./store/answers.js";
import { flushHistory, remember, rememberIfItStays } from "./store/history.js";
import { fragmentOf, LINK_VERSION, readFragment, readProblem } from "./store/link.js";
import { sheet, sheetRules } from "./teaching/sheet.js";
import { setUpThemeToggle } from "./theme.js";
import { typesetterLoaded } from "./typeset/katex.js";
import { galleryView } from "./views/gallery.js";
import { historyView } from "./views/history.js";
import { savedView } from "./views/saved.js";
import { Workbench } from "./workbench/workbench.js";

/** @typedef {import("./solver/types.js").Problem} Problem */

const OFFLINE_DELAY_MILLIS = 600;
const ANSWER_WAIT_MILLIS = 15_000;
const TITLE = document.title;
const views = {
  solve: find("#solve-view", HTMLElement),
  help: find("#help-view", HTMLElement),
  list: find("#list-view", HTMLElement),
};
const solveLink = find("#solve-link", HTMLAnchorElement);
const caption = find("#caption", HTMLElement);
const notice = find("#notice", HTMLElement);
let leaving = new AbortController();
/** A fresh page is at its top with nothing in focus, and setting either would lay it out once more. */
let isStarted = false;

/** @type {(value?: unknown) => void} */
let onAnswered = () => {};
const answered = new Promise((resolve) => (onAnswered = resolve));

if (keepsAnswerTo(readFragment(location.hash).get("eq"))) earlyStart.stopWaiting?.();
await earlyStart.compiled;

const solver = new Solver(new SolverThread());
const workbench = new Workbench({
  solver,
  live: true,
  parts: { figures: true, steps: true, check: true, actions: sharingActions() },
  onProblem: showAddress,
  recall: keptAnswer,
  onResult(answer, cause) {
    const {
      problem,
      result: { status },
    } = answer;
    onAnswered();
    if (status === "invalid" || status === "unsupported") return;
    (cause === "asked" ? remember : rememberIfItStays)(problem, status);
    if (cause === "asked") keepAnswer(answer);
  },
});

/** @returns {HTMLElement} */
function sharingActions() {
  const save = button("Save", () => openSaveDialog([workbench.problem]), { class: "link", hidden: true });
  // The question would wake the service worker while the solver loads.
  answered.then(hasServer).then((present) => (save.hidden = !present));
  return h(
    "div",
    { class: "actions", role: "group", "aria-label": "Pass it on" },
    h("span", { class: "label", "aria-hidden": "true" }, "Pass on"),
    button("Share", () => openShareDialog(workbench.problem), { class: "link" }),
    button("Embed", () => openEmbedDialog(workbench.problem), { class: "link" }),
    save,
  );
}

/**
 * Keeps the address a link to what is on the workbench, so that a reload or a bookmark loses nothing.
 * @param {Problem} problem
 */
function showAddress(problem) {
  const text = problem.text.trim();
  solveLink.hash = text ? fragmentOf(problem) : "#solve";
  if (caption.dataset.text !== problem.text) caption.hidden = true;
  if (views.solve.hidden) return;
  document.title = text ? `${caption.hidden ? text.slice(0, 60) : caption.textContent} · Hypersolve` : TITLE;
  const address = text ? solveLink.hash : "";
  try {
    if (location.hash !== address && !isSpelling(location.hash, address))
      history.replaceState(null, "", location.pathname + location.search + address);
  } catch {
    // Browsers limit how often the address may change. It catches up with the next edit.
  }
}

/**
 * Whether a link says the same as the usual one. Changing the address keeps the browser busy for some milliseconds.
 * @param {string} link
 * @param {string} usual
 */
function isSpelling(link, usual) {
  return link.startsWith("#eq=") && fragmentOf(readProblem(readFragment(link))) === usual;
}

/**
 * @param {HTMLElement} view
 * @param {string} name as in the navigation
 */
function show(view, name) {
  for (const other of Object.values(views)) other.hidden = other !== view;
  for (const link of document.querySelectorAll("nav a"))
    link.setAttribute("aria-current", link.textContent === name ? "page" : "false");
  document.title = name ? `${name} · Hypersolve` : TITLE;
  if (view !== views.list) fill(views.list);
  if (isStarted) scrollTo(0, 0);
}

/**
 * @param {Problem} problem
 * @param {string} [title]
 */
function showProblem(problem, title = "") {
  const isOpenAlready = views.solve.hidden && fragmentOf(problem) === fragmentOf(workbench.problem);
  show(views.solve, "Solve");
  // Whoever opens a link wants its answer at the top.
  find("#welcome", HTMLElement).classList.toggle("visually-hidden", /^#(?!solve$)./.test(location.hash));
  caption.textContent = title;
  caption.hidden = !title;
  caption.dataset.text = problem.text;
  if (isOpenAlready) showAddress(problem);
  else workbench.open(problem);
  // On a touch screen, focus would raise a keyboard over the examples.
  if (!problem.text && !matchMedia("(pointer: coarse)").matches) workbench.focus();
  else if (isStarted && !views.solve.contains(document.activeElement)) views.solve.focus({ preventScroll: true });
}

/** @param {string} [typed] what the user wrote before this script had loaded */
function route(typed = "") {
  leaving.abort();
  leaving = new AbortController();
  flushHistory();
  document.querySelector("dialog")?.close();
  const context = { solver, signal: leaving.signal };
  const fragment = readFragment(location.hash);
  const saved = fragment.get("saved");
  if (fragment.has("help")) show(views.help, "Help");
  else if (fragment.has("gallery")) showList("Gallery", galleryView(context));
  else if (fragment.has("history")) showList("History", historyView());
  else if (saved)
    showList(
      "",
      savedView(saved, context.signal, (item) => showSaved(item, context, fragment)),
    );
  else showProblem(fragment.has("eq") ? readProblem(fragment) : { text: typed, options: {} });

  if (views.solve.hidden) /** @type {HTMLElement} */ (document.querySelector("main > :not([hidden]) h1")).focus();
  if (Number(fragment.get("v")) > LINK_VERSION) {
    fill(notice, "This link is from a later version of Hypersolve. Some of its settings may be missing.");
  }
}

/**
 * @param {import("./server.js").Item} item
 * @param {import("./views/entry.js").Context} context
 * @param {URLSearchParams} fragment
 */
function showSaved({ id, title, problems }, context, fragment) {
  if (problems.length === 1 && problems[0]) return showProblem(problems[0], title || problems[0].title);
  const embed = button("Embed", () => openSheetEmbedDialog(id));
  return sheet(problems, context, sheetRules(fragment), embed);
}

/**
 * @param {string} name
 * @param {HTMLElement[]} content
 */
function showList(name, content) {
  fill(views.list, ...content);
  show(views.list, name);
}

for (const specimen of views.help.querySelectorAll("dd > code")) {
  const href = fragmentOf({ text: specimen.textContent ?? "", options: {} });
  specimen.replaceWith(h("a", { href }, specimen.cloneNode(true)));
}
find(".examples", HTMLElement).append(workbench.limitsToggle);
setUpThemeToggle(find("#theme", HTMLButtonElement));
// Unlike hashchange, this comes at once, before a run that is ending could write the old address back.
addEventListener("popstate", () => route());
addEventListener("pagehide", flushHistory);
route(workbench.problem.text);
isStarted = true;

reloadOnNewRelease();
// Waiting lets the service worker revalidate the large files instead of fetching them again, and the answer come first.
setTimeout(onAnswered, workbench.problem.text ? ANSWER_WAIT_MILLIS : 0);
Promise.all([solver.build, typesetterLoaded, answered]).then(([build]) =>
  setTimeout(keepForOffline, OFFLINE_DELAY_MILLIS, build, {
    onReady: () => (find("#offline", HTMLElement).hidden = false),
    onUpdate: (/** @type {() => void} */ activate) =>
      fill(notice, "A new version is ready. ", button("Reload", activate, { class: "link" })),
  }),
);
