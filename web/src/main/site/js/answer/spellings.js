/** An answer comes first as the page shows it. Its spellings, which only the copy buttons need, are added later. */

/** @typedef {import("../solver/types.js").Result} Result */

/** @type {WeakMap<object, () => Promise<void>>} by the empty `copy` of a basis */
const awaited = new WeakMap();

/**
 * @param {Result} result
 * @param {() => Promise<Result>} fetchWhole
 * @returns {() => Promise<void>} adds the spellings, unless they are there or on their way
 */
export function spellLater(result, fetchWhole) {
  const empty = [result, result.classical, result.representation]
    .flatMap((basis) => basis?.copy ?? [])
    .filter((copy) => !copy.text);
  /** @type {Promise<void> | undefined} */
  let adding = empty.length === 0 ? Promise.resolve() : undefined;
  const add = () =>
    (adding ??= fetchWhole().then(
      (whole) => complete(result, whole),
      () => (adding = undefined),
    ));
  for (const copy of empty) awaited.set(copy, add);
  return add;
}

/**
 * @param {object} copy of a basis
 * @returns {Promise<void> | undefined} settles when the basis has its spellings, or they could not be had
 */
export function spelled(copy) {
  return awaited.get(copy)?.();
}

/**
 * In place, since the buttons hold parts of the result.
 * @param {any} part
 * @param {any} whole
 */
function complete(part, whole) {
  for (const [key, value] of Object.entries(whole)) {
    if (part[key] === undefined) part[key] = value;
    else if (value && typeof value === "object") complete(part[key], value);
  }
}
