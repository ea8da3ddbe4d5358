import { fill, find, h } from "../dom.js";

/**
 * The input. A text area cannot underline part of its text, so an invisible copy lies behind it and carries the mark;
 * the copy also gives the area its height.
 */
export class Editor {
  #area = find("#equation", HTMLTextAreaElement);
  #mirror = h("div", { class: "mirror", "aria-hidden": "true" });

  /** @param {{onType: () => void, onSubmit: () => void}} listeners pasting counts as submitting */
  constructor({ onType, onSubmit }) {
    this.#area.before(this.#mirror);
    this.#area.addEventListener("input", (event) => {
      this.mark(undefined);
      if (event instanceof InputEvent && event.inputType === "insertFromPaste") onSubmit();
      else onType();
    });
    this.#area.addEventListener("scroll", () => (this.#mirror.scrollTop = this.#area.scrollTop));
    this.#area.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      onSubmit();
    });
    this.mark(undefined);
  }

  get text() {
    return this.#area.value;
  }

  set text(text) {
    this.#area.value = text;
    this.mark(undefined);
  }

  /** @param {import("../solver/types.js").Span | undefined} error */
  mark(error) {
    // The space gives an error at the very end something to underline, and a last empty line its height.
    const text = `${this.text} `;
    this.#area.setAttribute("aria-invalid", String(error !== undefined));
    if (!error) return fill(this.#mirror, text);
    const start = Math.min(error.start, text.length - 1);
    const end = Math.max(error.end, start + 1);
    fill(this.#mirror, text.slice(0, start), h("mark", {}, text.slice(start, end)), text.slice(end));
    this.#mirror.scrollTop = this.#area.scrollTop;
  }

  /** @param {import("../solver/types.js").Span} [span] to select */
  focus(span) {
    if (span) this.#area.setSelectionRange(span.start, span.end);
    this.#area.focus();
  }
}
