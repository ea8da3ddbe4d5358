import { button, field, fill, h } from "../dom.js";
import { numberOf } from "../numbers.js";
import { inline } from "../typeset/math.js";

/** The sliders' reach, until a typed value goes beyond it. */
const REACH = 6;

/** A field and a slider for each parameter. An empty field leaves its parameter symbolic. */
export class Parameters {
  element = h("div", { class: "parameters", role: "group", "aria-label": "Values of the parameters" });
  /** @type {Map<string, string>} includes parameters that an edit has removed, in case they come back */
  #values = new Map();
  /** @type {string[]} */
  #names = [];
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** The values that are set, for the parameters that are shown. */
  get values() {
    return Object.fromEntries([...this.#values].filter(([name, value]) => value && this.#names.includes(name)));
  }

  /** @param {Record<string, string>} values */
  reset(values) {
    this.#values = new Map(Object.entries(values));
    this.#names = Object.keys(values);
    fill(this.element);
  }

  /** @param {import("../solver/types.js").Parameter[]} parameters */
  show(parameters) {
    const names = parameters.map((parameter) => parameter.name);
    // Rebuilding would take the slider from under the user's finger.
    if (this.element.childElementCount === names.length && String(names) === String(this.#names)) return;
    this.#names = names;
    fill(this.element, ...parameters.map((parameter) => this.#row(parameter)));
  }

  /** @param {import("../solver/types.js").Parameter} parameter */
  #row({ name, latex }) {
    const text = field({ placeholder: "any", size: 5, "aria-label": `Value of ${name}` });
    const slider = h("input", { type: "range", step: 0.25, "aria-label": `Slider for ${name}` });
    const clear = button("×", () => set(""), { class: "link", "aria-label": `Make ${name} symbolic again` });
    const row = h("div", { class: "parameter" }, inline(`${latex}={}`), text, slider, clear);

    /** @param {string} value */
    const show = (value) => {
      if (text.value.trim() !== value) text.value = value;
      row.classList.toggle("unset", !value);
      clear.disabled = !value;
      const position = numberOf(value) || 0;
      const reach = Math.max(Number(slider.max), REACH, Math.ceil(Math.abs(position)));
      Object.assign(slider, { min: -reach, max: reach, value: position });
    };
    /** @param {string} value */
    const set = (value) => {
      this.#values.set(name, value);
      show(value);
      this.#onChange();
    };
    text.addEventListener("input", () => set(text.value.trim()));
    slider.addEventListener("input", () => set(slider.value));
    // A click on the thumb where it rests is no input, yet it is how one asks for 0.
    slider.addEventListener("click", () => text.value || set(slider.value));
    clear.addEventListener("click", () => text.focus());
    show(this.#values.get(name) ?? "");
    return row;
  }
}
