/** The embedded view: the workbench alone or a problem sheet, set up by the address's fragment. It stores nothing. */
import { fill, find, h } from "./dom.js";
import { reloadOnNewRelease } from "./offline.js";
import { Solver } from "./solver/client.js";
import { earlyStart } from "./solver/early.js";
import { SharedThread } from "./solver/shared.js";
import { fragmentOf, readFlag, readFragment, readProblem, siteUrl } from "./store/link.js";
import { sheet, sheetRules } from "./teaching/sheet.js";
import { applyTheme } from "./theme.js";
import { savedView } from "./views/saved.js";
import { Workbench } from "./workbench/workbench.js";

/** A frame is first painted with its answer, unless that takes longer. Each paint costs the whole host page time. */
const BLANK_MILLIS = 1500;

const solver = new Solver(new SharedThread());
const fragment = readFragment(location.hash);
const fullApp = find("#full-app", HTMLAnchorElement);
const parts = [find("main", HTMLElement), find("footer", HTMLElement)];
const rules = sheetRules(fragment);
applyTheme(fragment.get("theme"));

function showProblem() {
  const problem = readProblem(fragment);
  const isExercise = readFlag(fragment, "exercise", false);
  const live = isExercise || readFlag(fragment, "solve", true);
  const isEditable = readFlag(fragment, "editable", !isExercise);
  document.body.classList.toggle("fixed", !isEditable);
  find("#equation", HTMLTextAreaElement).readOnly = !isEditable;
  // The full app would give the answer away.
  fullApp.hidden = isExercise;
  /** @param {import("./teaching/exercise.js").Outcome} outcome */
  const onOutcome = (outcome) => {
    fullApp.hidden = !outcome.revealed;
    reportOutcome(outcome);
  };

  const workbench = new Workbench({
    solver,
    live,
    parts: {
      figures: readFlag(fragment, "plot", true),
      steps: rules.hints,
      check: readFlag(fragment, "check", false),
      exercise: isExercise ? { ...rules, onOutcome } : undefined,
    },
    onProblem: (current) => (fullApp.href = siteUrl(fragmentOf(current))),
    onResult: reveal,
  });
  workbench.open(problem.text ? problem : { ...problem, text: workbench.problem.text });
  earlyStart.styled?.then(() => setTimeout(reveal, live && problem.text ? BLANK_MILLIS : 0));
  // Without the input, the button follows the typeset equation.
  if (!isEditable && !live) find(".reading", HTMLElement).after(find("#solve", HTMLElement));
}

/** @param {string} id */
function showSheet(id) {
  const context = { solver, signal: new AbortController().signal };
  const view = savedView(id, context.signal, ({ problems }) =>
    sheet(problems, context, { ...rules, onOutcome: reportOutcome }),
  );
  fill(find("#workbench", HTMLElement), h("div", {}, ...view));
  fullApp.href = siteUrl(`#saved=${encodeURIComponent(id)}`);
  fullApp.hidden = !rules.reveal;
  earlyStart.styled?.then(reveal);
}

/**
 * Any host may listen: the messages hold nothing of the problem, or of the reader's answer.
 * @param {object} message
 */
function tellHost(message) {
  if (parent !== window) parent.postMessage(message, "*");
}

/** @param {import("./teaching/exercise.js").Outcome} outcome */
function reportOutcome(outcome) {
  tellHost({ type: "hypersolve:outcome", ...outcome });
}

function reveal() {
  // The first time, the change of size sets off the report.
  reportHeight();
  for (const part of parts) part.hidden = false;
}

function reportHeight() {
  if (parts.some((part) => part.hidden)) return;
  const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
  const status = document.querySelector("#result")?.getAttribute("data-status") ?? undefined;
  tellHost({ type: "hypersolve:resize", height, status });
  tellHost({ subject: "lti.frameResize", height });
}

const saved = fragment.get("saved");
if (saved) showSheet(saved);
else showProblem();

new ResizeObserver(reportHeight).observe(document.documentElement);
addEventListener("hashchange", () => location.reload());
reloadOnNewRelease();
