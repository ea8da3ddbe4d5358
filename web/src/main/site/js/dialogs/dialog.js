import { button, h } from "../dom.js";

/**
 * Opens a modal dialog, which leaves the page when it is closed.
 * @param {string} title
 * @param {...import("../dom.js").Child} content
 */
export function openDialog(title, ...content) {
  const close = button("Close", () => dialog.close(), { class: "link" });
  const dialog = h(
    "dialog",
    { "aria-labelledby": "dialog-title" },
    h("div", { class: "heading" }, h("h2", { id: "dialog-title" }, title), close),
    ...content,
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Text to take away, selected as a whole on focus.
 * @param {string} label
 * @param {string} text
 * @param {number} rows
 */
export function takeaway(label, text, rows) {
  const area = h("textarea", { class: "code", readonly: true, rows, "aria-label": label }, text);
  area.addEventListener("focus", () => area.select());
  return area;
}
