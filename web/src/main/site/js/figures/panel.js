import { onSwitchOfForm, showsClassical } from "../answer/form.js";
import { Panel } from "../answer/panel.js";
import { lettered, symbolic } from "../answer/phrases.js";
import { field, fill, h, messageOf } from "../dom.js";
import { formatNumber, numberOf } from "../numbers.js";
import { graphFigure } from "./graph.js";
import { planeFigure } from "./plane.js";
import { portraitFigure } from "./portrait.js";

const SAMPLES = 301;

/** The graph of the solutions, on an interval that the user can change, beside the singularities. */
export class FiguresPanel extends Panel {
  #from = field({ size: 6, "aria-label": "Plot from" });
  #to = field({ size: 6, "aria-label": "Plot to" });
  #drawing = h("div", { class: "drawing" });
  #withBasis = h("input", { type: "checkbox" });
  #basisChoice = h("label", { hidden: true }, this.#withBasis, " with the basis");
  #interval = h("figcaption", { class: "controls" }, "From", this.#from, "to", this.#to, this.#basisChoice);
  #graph = h("figure", { id: "plot" }, this.#drawing, this.#interval);
  #plane = h("figure", { id: "plane" });
  #portrait = h("figure", { id: "portrait", hidden: true });
  #onPick;
  /** The interval that the solver chose, which stands in for an empty field. */
  #usual = { from: NaN, to: NaN };
  #solver;

  /**
   * @param {import("../solver/client.js").Solver} solver
   * @param {import("./plane.js").OnPick} onPick told of a click on a singularity
   */
  constructor(solver, onPick) {
    super("figures", "Pictures");
    this.#onPick = onPick;
    this.#solver = solver;
    this.#interval.addEventListener("input", () => this.redraw());
    onSwitchOfForm(() => this.redraw());
    this.element.open = true;
    this.element.append(h("div", { class: "figures" }, this.#graph, this.#portrait, this.#plane));
  }

  /** @override */
  reset() {
    this.#from.value = this.#to.value = "";
    fill(this.#drawing);
  }

  /**
   * @override
   * @param {import("../solver/types.js").Result} result
   */
  appliesTo(result) {
    return hasGraph(result) || Boolean(result.singularities?.length);
  }

  /**
   * @override
   * @param {import("../answer/panel.js").Answer} answer
   * @param {AbortSignal} signal
   */
  async draw({ problem, result }, signal) {
    const { singularities = [] } = result;
    this.#plane.hidden = singularities.length === 0;
    fill(this.#plane, ...planeFigure(singularities, this.#onPick));
    this.#graph.hidden = !hasGraph(result);
    this.#portrait.hidden ||= result.problem?.kind !== "system" || symbolic(problem, result).length > 0;
    if (this.#graph.hidden) return;

    const unset = symbolic(problem, result);
    this.#interval.hidden = unset.length > 0;
    if (unset.length > 0) return this.#say(`Set ${unset.map(lettered).join(", ")} to see the graph.`);
    this.#drawing.setAttribute("aria-busy", "true");
    try {
      await this.#plot({ problem, result }, signal);
    } catch (error) {
      if (!signal.aborted) this.#say(messageOf(error));
    }
  }

  /**
   * @param {import("../answer/panel.js").Answer} answer
   * @param {AbortSignal} signal
   */
  async #plot({ problem, result }, signal) {
    const [fromText, toText] = [this.#from.value.trim(), this.#to.value.trim()];
    const isChosen = Boolean(fromText || toText);
    const from = fromText ? numberOf(fromText) : isChosen ? this.#usual.from : NaN;
    const to = toText ? numberOf(toText) : isChosen ? this.#usual.to : NaN;
    if (isChosen && !(from < to)) return this.#say("The interval needs two numbers, the smaller one first.");

    const classical = showsClassical(result);
    const plot = await this.#solver.plot(problem, { from, to, samples: SAMPLES, classical }, signal);
    this.#portrait.hidden = !plot.portrait;
    if (plot.portrait) fill(this.#portrait, ...portraitFigure(plot.portrait));
    if (!plot.x?.length || !plot.curves?.length) return this.#say(plot.message ?? "There is nothing to draw here.");
    if (!isChosen) {
      this.#usual = plot;
      this.#from.placeholder = formatNumber(plot.from, 4);
      this.#to.placeholder = formatNumber(plot.to, 4);
    }
    // The solution that the conditions determine is labelled by the unknown's bare name, and is shown alone at first.
    const own = plot.curves.filter(({ label }) => result.problem?.functions?.some(({ latex }) => latex === label));
    this.#basisChoice.hidden = own.length === 0 || own.length === plot.curves.length;
    const curves = this.#basisChoice.hidden || this.#withBasis.checked ? plot.curves : own;
    this.#put(...graphFigure(plot.x, curves), plot.message && h("div", { class: "note" }, plot.message));
  }

  /** @param {string} message */
  #say(message) {
    this.#put(h("p", { class: "blank", role: "status" }, message));
  }

  /** @param {...import("../dom.js").Child} content */
  #put(...content) {
    this.#drawing.removeAttribute("aria-busy");
    fill(this.#drawing, ...content);
  }
}

/**
 * An equation has a graph whether or not it has a closed form. A spectrum, whose parameter is open, has none; nor has a
 * divergent series, which is the one that comes with a rescaled form.
 * @param {import("../solver/types.js").Result} result
 */
function hasGraph({ status, problem, solutions = [], particular, spectrum, eigenvalues, rescaled }) {
  if (spectrum || eigenvalues || rescaled) return false;
  const isDifferential = problem?.kind === "equation" || problem?.kind === "system";
  return isDifferential ? status !== "unsupported" : solutions.length > 0 || particular !== undefined;
}
