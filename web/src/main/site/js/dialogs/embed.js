import { Copier } from "../clipboard.js";
import { fill, h, select } from "../dom.js";
import { fragmentOf, settingsOf, siteUrl } from "../store/link.js";
import { openDialog, takeaway } from "./dialog.js";

/** @typedef {import("../solver/types.js").Problem} Problem */

/** @type {[key: string, label: string][]} each is on unless the link turns it off */
const SWITCHES = [
  ["editable", "Editable"],
  ["solve", "Solve at once"],
  ["steps", "Steps"],
  ["plot", "Pictures"],
];

/** @param {string} text */
function attribute(text) {
  return text.replace(/[&"<>\n\r]/g, (character) => (character === "&" ? "&amp;" : `&#${character.charCodeAt(0)};`));
}

/**
 * @param {string} address
 * @param {number} height for hosts that do not resize frames
 */
function frameSnippet(address, height) {
  return (
    `<iframe src="${attribute(address)}" title="Hypersolve" width="100%" height="${height}"` +
    ` style="border: 0" loading="lazy" allow="clipboard-write"></iframe>`
  );
}

/**
 * @param {Problem} problem
 * @param {[string, string][]} view
 */
function elementSnippet(problem, view) {
  const settings = [...settingsOf(problem), ...view];
  const values = settings.filter(([key]) => key === "set").map(([, value]) => value);
  const attributes = Object.entries({
    equation: problem.text,
    ...Object.fromEntries(settings),
    ...(values.length > 0 && { set: values.join("; ") }),
  }).map(([key, value]) => `${key}="${attribute(value)}"`);
  const script = `<script src="${attribute(siteUrl("hyper-solve.js"))}" defer></script>`;
  return `${script}\n<hyper-solve ${attributes.join(" ")}></hyper-solve>`;
}

/** @param {Problem} problem */
export function openEmbedDialog(problem) {
  const equation = h("textarea", { class: "code", rows: 2, spellcheck: "false" }, problem.text);
  const switches = SWITCHES.map(([key, label]) => ({
    key,
    label,
    box: h("input", { type: "checkbox", checked: true }),
  }));
  const theme = select([
    ["auto", "the reader’s"],
    ["light", "light"],
    ["dark", "dark"],
  ]);
  const form = select([
    ["iframe", "iframe, for any site"],
    ["element", "element, where scripts are allowed"],
  ]);
  const snippet = takeaway("Snippet", "", 4);
  const sample = h("div", { class: "sample" });
  const copier = new Copier();
  let frame = h("iframe");
  let height = 640;

  const describe = () => {
    /** @type {[string, string][]} */
    const view = switches.filter(({ box }) => !box.checked).map(({ key }) => [key, "false"]);
    if (theme.value !== "auto") view.push(["theme", theme.value]);
    const edited = { ...problem, text: equation.value };
    const address = siteUrl(`embed.html${fragmentOf(edited, view)}`);
    snippet.value = form.value === "iframe" ? frameSnippet(address, height) : elementSnippet(edited, view);
    return address;
  };
  const showSample = () => {
    const src = describe();
    if (src === frame.src) return;
    frame = h("iframe", { src, title: "The embedded view", height: frame.height || 200 });
    fill(sample, frame);
  };
  /** @param {MessageEvent} event */
  const resize = ({ source, data }) => {
    if (source !== frame.contentWindow || data?.type !== "hypersolve:resize") return;
    frame.height = data.height;
    // Without a solve at once, the answer will need room that the sample does not show yet.
    height = Math.max(data.status ? 0 : 640, Math.ceil(data.height / 20) * 20 + 20);
    if (document.activeElement !== snippet) describe();
  };

  const dialog = openDialog(
    "Embed in a page",
    h(
      "div",
      { oninput: describe, onchange: showSample },
      h("label", { class: "stacked" }, "Equation", equation),
      h("div", { class: "controls" }, ...switches.map(({ box, label }) => h("label", {}, box, ` ${label}`))),
      h("div", { class: "controls" }, h("label", {}, "Theme ", theme), h("label", {}, "Form ", form)),
    ),
    snippet,
    h(
      "div",
      { class: "actions" },
      copier.button("Copy the snippet", "Snippet", () => snippet.value, "primary"),
      copier.feedback,
    ),
    h("h3", { class: "label" }, "As your readers will see it"),
    sample,
  );
  addEventListener("message", resize);
  dialog.addEventListener("close", () => removeEventListener("message", resize));
  showSample();
}
