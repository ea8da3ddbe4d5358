/**
 * What the solver takes, and as much of what it gives as the page reads; docs/json.md has the rest.
 * "Rich" text has inline TeX between dollar signs.
 *
 * @typedef {object} Options
 * @property {number} [timeout] in seconds
 * @property {number} [maxAlgebraicDegree]
 * @property {string} [variable]
 * @property {Record<string, string>} [values] of the parameters
 * @property {boolean} [exponential] whether a sequence's generating function is the exponential one
 *
 * @typedef {{text: string, options: Options}} Problem
 *
 * @typedef {{name: string, latex: string}} Parameter
 *
 * @typedef {object} Reading how the text was understood
 * @property {"equation" | "terms" | "recurrence"} kind
 * @property {string} latex
 * @property {string} variable
 * @property {string} functionLatex
 * @property {string} variableLatex
 * @property {string[]} [symbols] the names that could be the variable
 * @property {Parameter[]} [parameters]
 * @property {string[]} [notes]
 *
 * @typedef {{start: number, end: number, line: number, column: number}} Span
 * @typedef {{status: "ok" | "invalid" | "unsupported", message?: string, error?: Span, problem?: Reading}} Preview
 *
 * @typedef {"text" | "latex" | "maple" | "mathematica" | "sympy" | "maxima" | "pari"} Syntax
 * @typedef {{display: string, oeis?: string}} Formula `display` is TeX, with the long parts named
 * @typedef {{symbolLatex: string, latex: string}} Root of the polynomial `latex`
 *
 * @typedef {"false" | "removable" | "true" | "logarithmic" | "irregular"} SingularityKind
 * @typedef {object} Singularity
 * @property {SingularityKind} kind
 * @property {boolean} [infinity]
 * @property {{re: number, im: number}[]} [points]
 *
 * @typedef {{type: "text", text: string} | {type: "math", latex: string}
 *   | {type: "table", head: string[], rows: string[][]}} Block
 * @typedef {{title: string, blocks: Block[]}} Step
 *
 * @typedef {{point?: string, solutions?: {latex: string, text: string}[], message?: string}} Series
 * @typedef {{label: string, re: (number | null)[], im?: (number | null)[]}} Curve
 * @typedef {{from: number, to: number, x?: number[], curves?: Curve[], message?: string}} Plot
 *
 * @typedef {object} Result
 * @property {"solved" | "impossible" | "not-found" | "timeout" | "unsupported" | "invalid"} status
 * @property {number} [millis]
 * @property {string} [message]
 * @property {string[]} [hints]
 * @property {Span} [error]
 * @property {Reading} [problem]
 * @property {Reading} [equation] derived from terms or a recurrence
 * @property {{terms: number, spare: number}} [guess]
 * @property {Formula[]} [solutions]
 * @property {Formula} [particular]
 * @property {Formula} [inhomogeneous]
 * @property {{name: string, latex: string}[]} [definitions]
 * @property {Root & {further?: Root[]}} [where]
 * @property {Record<Syntax, string>} [copy] the whole answer, ready to paste
 * @property {string[]} [assumptions] rich
 * @property {string[]} [remarks] rich
 * @property {string} [name]
 * @property {Series} [series]
 * @property {Singularity[]} [singularities]
 * @property {Step[]} [steps]
 *
 * @typedef {Problem & ({call: "preview" | "solve"} | {call: "plot", from: number, to: number, samples: number}
 *   | {call: "series", point: string, terms: number})} Request
 */
export {};
