import { fill, h, select } from "../dom.js";
import { display } from "../typeset/math.js";
import { Parameters } from "./parameters.js";

/** @typedef {import("../solver/types.js").Options} Options */
/** @typedef {import("../solver/types.js").Reading} Reading */

const HEADINGS = { equation: "Read as", terms: "Read as a sequence", recurrence: "Read as a recurrence" };

/** More would push the answer off the screen. */
const PREVIEW_LINES = 5;

/** The live preview of the input as it was understood, with the choices that change the reading. */
export class ReadingView {
  #heading = h("h2", { class: "label" });
  #formula = h("div", { id: "preview" });
  #notes = h("ul", { class: "notes" });
  #variable = select([]);
  #variableChoice = h("label", {}, "Variable ", this.#variable);
  #parameterList = h("span");
  #series = select([
    ["ordinary", "ordinary"],
    ["exponential", "exponential"],
  ]);
  #seriesChoice = h("label", {}, "Generating function ", this.#series);
  #parameters;
  #latex = "";
  /** @type {string | undefined} */
  chosenVariable;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#parameters = new Parameters(onChange);
    this.#series.addEventListener("change", onChange);
    this.#variable.addEventListener("change", () => {
      this.chosenVariable = this.#variable.value;
      onChange();
    });
    this.element = h(
      "section",
      { class: "reading", hidden: true },
      this.#heading,
      this.#formula,
      this.#notes,
      h("div", { class: "choices controls" }, this.#variableChoice, this.#parameterList, this.#seriesChoice),
      this.#parameters.element,
    );
  }

  /** @returns {Options} */
  get options() {
    const { values } = this.#parameters;
    return {
      ...(this.chosenVariable && { variable: this.chosenVariable }),
      ...(Object.keys(values).length > 0 && { values }),
      ...(this.#series.value === "exponential" && { exponential: true }),
    };
  }

  /** @param {Options} options */
  reset({ variable, values = {}, exponential }) {
    this.chosenVariable = variable;
    this.#parameters.reset(values);
    this.#series.value = exponential ? "exponential" : "ordinary";
    this.element.hidden = true;
  }

  /** Fades the last reading while the text is being changed into something else. */
  fade() {
    this.element.classList.add("stale");
  }

  /** @param {Reading | undefined} reading */
  show(reading) {
    this.element.hidden = !reading;
    this.element.classList.remove("stale");
    if (!reading) return;
    const { kind, latex, variable, symbols = [], parameters = [], notes = [] } = reading;
    this.#heading.textContent = HEADINGS[kind];
    if (latex !== this.#latex) fill(this.#formula, display(latex, PREVIEW_LINES));
    this.#latex = latex;
    fill(this.#notes, ...notes.map((note) => h("li", {}, note)));

    const candidates = [...new Set([...symbols, variable])];
    fill(this.#variable, ...candidates.map((name) => h("option", { value: name, selected: name === variable }, name)));
    this.#variableChoice.hidden = kind !== "equation" || candidates.length < 2;
    this.#seriesChoice.hidden = kind === "equation";
    if (kind === "equation") this.#series.value = "ordinary";

    const names = parameters.map((parameter) => parameter.name);
    this.#parameterList.hidden = names.length === 0;
    this.#parameterList.textContent = `${names.length > 1 ? "Parameters" : "Parameter"}: ${names.join(", ")}`;
    this.#parameters.show(parameters);
  }
}
