import { button, fill, h } from "./dom.js";

/** Copy buttons that share one line of feedback. Where the browser refuses, the text is shown, selected. */
export class Copier {
  feedback = h("div", { class: "copy-feedback", role: "status" });
  #timer = 0;

  /**
   * @param {string} label
   * @param {string} what names the text in the feedback
   * @param {() => string | Promise<string | undefined>} text
   * @param {string} [style] the button's class
   */
  button(label, what, text, style = "link") {
    return button(label, async () => this.#copy(what, await text()), { class: style });
  }

  /**
   * @param {string} what
   * @param {string | undefined} text
   */
  async #copy(what, text) {
    clearTimeout(this.#timer);
    if (text === undefined) return fill(this.feedback, "The solver could not write this out. Try again.");
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Frames without the clipboard permission, and pages on plain HTTP, still have the older way.
      const focused = document.activeElement;
      const area = h("textarea", { readonly: true, rows: 3, class: "code", "aria-label": what }, text);
      fill(this.feedback, "This browser does not let the page copy. The text is selected for you:", area);
      area.focus();
      area.select();
      if (!document.execCommand("copy")) return;
      if (focused instanceof HTMLElement) focused.focus();
    }
    fill(this.feedback, `${what} copied.`);
    this.#timer = window.setTimeout(() => fill(this.feedback), 4000);
  }
}
