/** The solver's latest answers, so that a problem that is opened again need not wait for it to load. */
import { Stored } from "./storage.js";

/** @typedef {import("../solver/types.js").Problem} Problem */
/** @typedef {{problem: Problem, reading?: import("../solver/types.js").Reading, result: import("../solver/types.js").Result}} Kept */

const MOST_ANSWERS = 12;

/** All is read before the first answer is shown, so it must stay small. */
const MOST_CHARACTERS = 300_000;

/** The build writes the solver's digest into the page. Another solver might answer otherwise. */
const SOLVER = `${document.documentElement.dataset.solver}${location.search}`;

const stored = new Stored("answers", 1, ({ solver, answers }) => ({
  solver: SOLVER,
  answers: /** @type {Kept[]} */ (solver === SOLVER && Array.isArray(answers) ? answers : []).filter(
    (kept) => typeof kept?.problem?.text === "string" && kept.result,
  ),
}));

/**
 * @param {Problem} problem
 * @returns {(kept: Kept) => boolean}
 */
const isFor = (problem) => (kept) => JSON.stringify(kept.problem) === JSON.stringify(problem);

/** @param {Problem} problem */
export function keptAnswer(problem) {
  return stored.read().answers.find(isFor(problem));
}

/** @param {string | null} text with whatever options */
export function keepsAnswerTo(text) {
  return stored.read().answers.some(({ problem }) => problem.text === text);
}

/**
 * Keeps only what another run would give again: no failure, and nothing that the time limit may have cut short.
 * @param {Kept} answer
 */
export function keepAnswer(answer) {
  const { problem, result } = answer;
  const wasHurried = (result.millis ?? 0) > 500 * (problem.options.timeout ?? 0);
  if (result.status !== "solved" || result.fault || wasHurried) return;
  const others = stored.read().answers.filter((kept) => !isFor(problem)(kept));
  let room = MOST_CHARACTERS;
  const answers = [answer, ...others].slice(0, MOST_ANSWERS).filter((kept) => {
    const { length } = JSON.stringify(kept);
    return length <= room && (room -= length) >= 0;
  });
  stored.write({ solver: SOLVER, answers });
}

export function forgetAnswers() {
  stored.write({ solver: SOLVER, answers: [] });
}
