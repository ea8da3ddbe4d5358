/** The problems solved in this browser, newest first. */
import { forgetAnswers } from "./answers.js";
import { fragmentOf, readFragment, readProblem } from "./link.js";
import { Stored } from "./storage.js";

/** @typedef {import("../solver/types.js").Problem} Problem */
/** @typedef {{link: string, status: string, time: number}} Entry `link` is the fragment of a share link */

const MOST_ENTRIES = 200;

/** Local storage holds about five million characters, which other records need too. */
const MOST_CHARACTERS = 1_500_000;

const stored = new Stored("history", 1, ({ entries }) => ({ entries: soundEntries(entries) }));

/**
 * @param {unknown} entries
 * @returns {Entry[]}
 */
function soundEntries(entries) {
  const isTime = (/** @type {unknown} */ time) => typeof time === "number" && !Number.isNaN(new Date(time).getTime());
  return (Array.isArray(entries) ? entries : [])
    .filter((entry) => typeof entry?.link === "string" && entry.link.startsWith("#eq=") && isTime(entry.time))
    .map(({ link, status, time }) => ({ link, status: String(status), time }));
}

/** An equation that is replaced sooner was only on the way to the one that the user meant. */
const STAY_MILLIS = 4000;

/** @type {[Problem, string] | undefined} */
let pending;
let timer = 0;

export function historyEntries() {
  return stored.read().entries;
}

/** @param {Entry} entry */
export function problemOf(entry) {
  return readProblem(readFragment(entry.link));
}

/**
 * Keeps one entry for each text, with the latest settings.
 * @param {Problem} problem
 * @param {string} status
 */
export function remember(problem, status) {
  clearTimeout(timer);
  pending = undefined;
  const others = historyEntries().filter((entry) => problemOf(entry).text.trim() !== problem.text.trim());
  const entries = fitting([{ link: fragmentOf(problem), status, time: Date.now() }, ...others]);
  if (entries.length > 0) stored.write({ entries });
}

/** @param {Entry[]} entries */
function fitting(entries) {
  let characters = 0;
  return entries.slice(0, MOST_ENTRIES).filter(({ link }) => (characters += link.length) <= MOST_CHARACTERS);
}

/**
 * Merges another history into this one. As always, the oldest entries give way.
 * @param {unknown} entries as they were exported
 * @returns {number} how many were new, and are kept
 */
export function adoptEntries(entries) {
  const known = historyEntries();
  const links = new Set(known.map((entry) => entry.link));
  const added = soundEntries(entries).filter(({ link }) => !links.has(link) && links.add(link));
  const merged = fitting([...known, ...added].sort((a, b) => b.time - a.time));
  stored.write({ entries: merged });
  return added.filter((entry) => merged.includes(entry)).length;
}

/**
 * For results that came while the user was typing.
 * @param {Problem} problem
 * @param {string} status
 */
export function rememberIfItStays(problem, status) {
  clearTimeout(timer);
  pending = [problem, status];
  timer = window.setTimeout(flushHistory, STAY_MILLIS);
}

export function flushHistory() {
  if (pending) remember(...pending);
}

/** @param {Entry[]} unwanted */
export function forget(unwanted) {
  forgetAnswers();
  const links = new Set(unwanted.map((entry) => entry.link));
  stored.write({ entries: historyEntries().filter((entry) => !links.has(entry.link)) });
}

/** @param {Entry[]} forgotten */
export function restore(forgotten) {
  forget(forgotten);
  stored.write({ entries: [...historyEntries(), ...forgotten].sort((a, b) => b.time - a.time) });
}
