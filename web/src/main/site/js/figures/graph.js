/** The solutions on a real interval. The values are the solver's; this only draws them. */
import { h, svg } from "../dom.js";
import { formatComplex, formatNumber } from "../numbers.js";
import { inline } from "../typeset/math.js";
import { axes, canvas, HEIGHT, MARGIN } from "./axes.js";

/** @typedef {import("./axes.js").Range} Range */
/** @typedef {import("../solver/types.js").Curve} Curve */

const COLOURS = 4;

/**
 * @param {number[]} xs
 * @param {Curve[]} all
 */
export function graphFigure(xs, all) {
  const curves = distinct(all);
  const position = h("span", { class: "readout" });
  const readouts = curves.map(() => h("span", { class: "readout" }));

  /** @param {number} i the sample under the pointer, or -1 */
  const readOut = (i) => {
    const x = xs[i];
    position.textContent = x === undefined ? "" : `at ${formatNumber(x)}`;
    readouts.forEach((readout, k) => {
      const re = curves[k]?.re[i];
      readout.textContent = typeof re === "number" ? `≈ ${formatComplex(re, curves[k]?.im?.[i] ?? 0)}` : "";
    });
  };

  const legend = curves.map(({ label }, k) =>
    h("span", {}, h("span", { class: `swatch colour-${k % COLOURS}` }), inline(label), readouts[k]),
  );
  return [
    canvas((width) => draw(width, xs, curves, readOut)),
    h("div", { class: "legend" }, ...legend, position),
    curves.some((curve) => curve.im) && h("div", { class: "note" }, "Real parts are solid, imaginary parts dashed."),
  ];
}

/**
 * Curves that coincide share a line and a label, or one would hide the other.
 * @param {Curve[]} curves
 */
function distinct(curves) {
  /** @type {Map<string, Curve>} */
  const byValues = new Map();
  for (const curve of curves) {
    const values = JSON.stringify([curve.re, curve.im]);
    const twin = byValues.get(values);
    byValues.set(values, twin ? { ...twin, label: `${twin.label},\\ ${curve.label}` } : curve);
  }
  return [...byValues.values()];
}

/**
 * @param {number} width
 * @param {number[]} xs
 * @param {Curve[]} curves
 * @param {(sample: number) => void} readOut
 */
function draw(width, xs, curves, readOut) {
  const [from, to] = [xs[0] ?? 0, xs.at(-1) ?? 1];
  const range = visibleRange(curves.flatMap(({ re, im }) => (im ? [re, im] : [re])));
  const description = `Graph of the solutions from ${formatNumber(from)} to ${formatNumber(to)}`;
  const { picture, area, x, y } = axes(width, [from, to], range, description);
  const columns = xs.map(x);
  curves.forEach(({ re, im }, k) => {
    const style = `curve colour-${k % COLOURS}`;
    if (im) area.append(svg("path", { class: `${style} imaginary`, d: path(columns, im, y) }));
    area.append(svg("path", { class: style, d: path(columns, re, y) }));
  });

  const cursor = svg("line", { class: "axis", y1: 0, y2: HEIGHT });
  area.append(cursor);
  /** @param {number} i */
  const point = (i) => {
    cursor.setAttribute("transform", `translate(${columns[i] ?? 0})`);
    readOut(i);
  };
  picture.addEventListener("pointermove", ({ clientX }) => {
    const column = clientX - picture.getBoundingClientRect().left;
    point(column < MARGIN.left ? -1 : columns.findIndex((other) => other >= column));
  });
  picture.addEventListener("pointerleave", () => point(-1));
  return picture;
}

/**
 * The whole range of the values, unless a few of them, near a pole, would flatten all the others.
 * @param {(number | null)[][]} parts
 * @returns {Range}
 */
function visibleRange(parts) {
  const sorted = parts.map((part) => part.filter((value) => value !== null).sort((a, b) => a - b));
  /** @param {number} share */
  const quantiles = (share) => sorted.flatMap((part) => part[Math.round(share * (part.length - 1))] ?? []);
  const [low, high] = [Math.min(...quantiles(0.1)), Math.max(...quantiles(0.9))];
  const least = Math.max(Math.min(...quantiles(0)), low - (high - low));
  const most = Math.min(Math.max(...quantiles(1)), high + (high - low));
  if (!Number.isFinite(most - least)) return [-1, 1];
  const padding = most - least > 1e-9 * Math.abs(most) ? 0.06 * (most - least) : Math.abs(most) / 2 || 1;
  return [least - padding, most + padding];
}

/**
 * The pen lifts where a value is missing, and where the curve leaves at one edge to come back at the other.
 * @param {number[]} columns
 * @param {(number | null)[]} values
 * @param {(value: number) => number} y
 */
function path(columns, values, y) {
  let previous = NaN;
  return values
    .map((value, i) => {
      const row = value === null ? NaN : Math.max(-HEIGHT, Math.min(2 * HEIGHT, y(value)));
      const isJoined = Math.abs(row - previous) <= HEIGHT || (previous >= 0 && previous <= HEIGHT);
      previous = row;
      return Number.isNaN(row) ? "" : `${isJoined ? "L" : "M"}${columns[i]?.toFixed(1)} ${row.toFixed(1)}`;
    })
    .join("");
}
