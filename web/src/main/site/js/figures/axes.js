/** The frame, ticks and scales that both figures share. */
import { h, onWidth, svg } from "../dom.js";
import { formatNumber } from "../numbers.js";

/** @typedef {[low: number, high: number]} Range */

export const HEIGHT = 250;
export const MARGIN = { left: 46, right: 12, top: 10, bottom: 24 };

/** @param {number} value */
const label = (value) => formatNumber(value, 10);

/**
 * A holder that draws its picture at the width that it has, so that lettering keeps its size on any screen.
 * @param {(width: number) => SVGElement} draw
 */
export function canvas(draw) {
  const element = h("div", { class: "canvas" });
  onWidth(element, (width) => element.replaceChildren(draw(width)));
  return element;
}

/**
 * @param {number} width in pixels
 * @param {Range} xRange
 * @param {Range} yRange
 * @param {string} description
 * @param {(value: number) => string} [yLabel]
 */
export function axes(width, xRange, yRange, description, yLabel = label) {
  const { left, top } = MARGIN;
  const right = width - MARGIN.right;
  const bottom = HEIGHT - MARGIN.bottom;
  const x = scale(xRange, left, right);
  const y = scale(yRange, bottom, top);
  const size = { width: right - left, height: bottom - top };
  // A nested picture clips what is drawn in it.
  const area = svg("svg", { x: left, y: top, ...size, viewBox: `${left} ${top} ${size.width} ${size.height}` });
  const rule = (/** @type {number} */ value) => (value === 0 ? "axis" : "grid");
  const picture = svg(
    "svg",
    { width, height: HEIGHT, role: "img", "aria-label": description },
    ...ticks(xRange, size.width / 75).flatMap((value) => [
      svg("line", { class: rule(value), x1: x(value), x2: x(value), y1: top, y2: bottom }),
      svg("text", { x: x(value), y: bottom + 16, "text-anchor": "middle" }, label(value)),
    ]),
    ...ticks(yRange, 4).flatMap((value) => [
      svg("line", { class: rule(value), x1: left, x2: right, y1: y(value), y2: y(value) }),
      svg("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, yLabel(value)),
    ]),
    svg("rect", { class: "frame", x: left, y: top, ...size }),
    area,
  );
  return { picture, area, x, y };
}

/**
 * @param {Range} range
 * @param {number} start
 * @param {number} end
 */
function scale([low, high], start, end) {
  return (/** @type {number} */ value) => start + ((value - low) / (high - low)) * (end - start);
}

/**
 * Multiples of 1, 2 or 5 times a power of ten.
 * @param {Range} range
 * @param {number} wanted about how many
 */
function ticks([low, high], wanted) {
  const rough = (high - low) / Math.max(wanted, 2);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => rough < 1.5 * multiple * power) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count < 40 ? count : 0 }, (_, i) => (first + i) * step);
}
