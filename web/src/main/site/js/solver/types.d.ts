/**
 * What the solver takes and gives; docs/json.md describes each field. The site's scripts are checked against these
 * types, and the npm package ships them. "Rich" text has inline TeX between dollar signs.
 */

export interface Options {
  /** In seconds. */
  timeout?: number;
  maxAlgebraicDegree?: number;
  variable?: string;
  /** Of the parameters. */
  values?: Record<string, string>;
  /** Whether a sequence's generating function is the exponential one. */
  exponential?: boolean;
  /** How to read `i`, `I`, `e`, `E` and `pi`. */
  readings?: Record<string, string>;
  /** Of the numbers that the text asks for, from 1 to 10,000. */
  digits?: number;
  /** Whether to seek no closed form unless a number needs one. */
  numbersOnly?: boolean;
}

export interface Problem {
  text: string;
  options: Options;
}

export interface Parameter {
  name: string;
  latex: string;
}

/** How the text was understood. */
export interface Reading {
  kind: "equation" | "system" | "terms" | "recurrence";
  text: string;
  latex: string;
  function: string;
  functionLatex: string;
  variable: string;
  variableLatex: string;
  order?: number;
  /** The names that could be the variable. */
  symbols?: string[];
  parameters?: Parameter[];
  /** The problem collected by derivatives, where `latex` keeps the grouping that was typed. */
  collected?: { latex: string; text: string };
  /** The unknowns. */
  functions?: Parameter[];
  conditions?: { latex: string; text: string }[];
  questions?: { latex: string; text: string }[];
  /** The names that could be a constant or a parameter, and which was taken. */
  choices?: { name: string; reading: "constant" | "parameter" }[];
  notes?: string[];
}

export interface Span {
  start: number;
  end: number;
  line: number;
  column: number;
}

export interface Preview {
  status: "ok" | "invalid" | "unsupported";
  message?: string;
  error?: Span;
  problem?: Reading;
}

export type Syntax = "text" | "latex" | "maple" | "mathematica" | "sympy" | "sage" | "maxima" | "pari";

/** A system's formula has `components` in place of the syntaxes. */
export interface Formula extends Partial<Record<Syntax, string>> {
  /** TeX, with the long parts named. */
  display?: string;
  components?: (Formula & { function: string })[];
  oeis?: string;
  /** An algebraic generating function, given by its polynomial. */
  branch?: Branch;
}

export interface Branch {
  symbol: string;
  polynomial: string;
  start: string;
  statement: string;
  startLatex: string;
  reversion?: string;
}

export interface Term extends Formula {
  index: string;
  from: number;
  /** TeX of the whole line. */
  statement: string;
}

export interface Guess {
  terms: number;
  spare: number;
  recurrence?: { text: string; latex: string; oeis: string };
  next?: string[];
}

/** Solutions, with all that is needed to read them. */
export interface Basis {
  solutions?: Formula[];
  /** Their combination with arbitrary constants, plus `inhomogeneous`. */
  general?: Formula;
  definitions?: { name: string; latex: string }[];
  where?: Root & { further?: Root[] };
  /** Rich. */
  assumptions?: string[];
  /** Rich. */
  remarks?: string[];
  /** Ready to paste. */
  copy?: Record<Syntax, string>;
  steps?: Step[];
}

/** A sequence of eigenvalues with a formula. */
export interface Levels {
  index: string;
  /** Absent if the index takes all integers. */
  from?: number;
  below?: Formula;
  /** TeX. */
  range: string;
  eigenvalues: Formula;
  eigenfunctions: Formula;
  /** Further eigenfunctions, if the eigenvalues are multiple. */
  partners?: Formula[];
}

export interface Spectrum extends Partial<Levels> {
  parameter: Formula;
  /** It must vanish. */
  condition: Formula;
  /** Rich. */
  assumptions?: string[];
  further?: Levels[];
  /** Eigenvalues by the zeros of a function. */
  zeros?: Record<"symbol" | "function" | "eigenvalues" | "eigenfunctions", Formula>;
}

/** A number whose digits are all proved. A part with a bound cannot be told from 0. */
export interface Decimal {
  re?: string;
  im?: string;
  reBound?: string;
  imBound?: string;
}

export interface Value extends Decimal {
  /** The question. */
  latex: string;
  text: string;
  digits?: number;
  note?: string;
  /** Why there is no number. */
  message?: string;
}

export interface Eigenvalues {
  /** TeX. */
  parameter: string;
  values: Decimal[];
  ordered: boolean;
  note?: string;
}

export interface Monodromy {
  points?: { re?: number; im?: number; infinity?: boolean; text: string; regular: boolean }[];
  title?: string;
  matrix?: Decimal[][];
  bases?: string[];
  message?: string;
}

export interface Portrait {
  labels: [string, string];
  box: [left: number, right: number, bottom: number, top: number];
  orbits: { x: (number | null)[]; y: (number | null)[]; particular?: boolean }[];
  arrows: { x: number; y: number; dx: number; dy: number }[];
}

/** Any root of the polynomial. */
export interface Root {
  symbol: string;
  symbolLatex: string;
  polynomial: string;
  latex: string;
}

export type SingularityKind = "false" | "removable" | "true" | "logarithmic" | "irregular";

export interface Singularity {
  kind: SingularityKind;
  latex: string;
  degree: number;
  infinity?: boolean;
  exponents?: string[];
  difference?: string;
  points?: { re: number; im: number }[];
}

export type Block =
  | { type: "text"; text: string }
  | { type: "math"; latex: string }
  | { type: "table"; head: string[]; rows: string[][] };

export interface Step {
  title: string;
  blocks: Block[];
}

export interface Series {
  point?: string;
  solutions?: { latex: string; text: string }[];
  message?: string;
}

export interface Curve {
  label: string;
  re: (number | null)[];
  im?: (number | null)[];
  /** For a system, the indices of the unknown and of the solution. */
  component?: number;
  solution?: number;
}

export interface Plot {
  from: number;
  to: number;
  x?: number[];
  curves?: Curve[];
  portrait?: Portrait;
  message?: string;
}

export interface Result extends Basis {
  status: "solved" | "impossible" | "not-found" | "timeout" | "unsupported" | "invalid";
  millis?: number;
  message?: string;
  hints?: string[];
  error?: Span;
  fault?: string;
  problem?: Reading;
  /** Derived from terms or a recurrence. */
  equation?: Reading;
  guess?: Guess;
  method?: string;
  particular?: Formula;
  /** All solutions of the conditions, where they leave constants free. */
  family?: Formula;
  inhomogeneous?: Formula;
  classical?: Basis & { name: string };
  representation?: Basis & { name: string };
  /** Solutions without the right-hand side, and the equation that is left for the substitution's unknown. */
  partial?: Basis & Record<"substitution" | "remaining", { latex: string; text: string }>;
  spectrum?: Spectrum;
  eigenvalues?: Eigenvalues;
  values?: Value[];
  term?: Term;
  rescaled?: { power: number; label: string; particular: Formula };
  name?: string;
  series?: Series;
  singularities?: Singularity[];
}

export interface Finding {
  verdict: "yes" | "no" | "undecided";
  message: string;
  /** The one that fails. */
  condition?: { latex: string; text: string };
  /** What is left over after substituting. */
  left?: { latex: string; text: string };
  /** Numerical, and no proof. */
  evidence?: string;
}

/** How a proposed answer fares. */
export interface Check {
  status: "correct" | "incorrect" | "incomplete" | "undecided" | "invalid" | "unsupported" | "timeout";
  message?: string;
  error?: Span;
  errorIn?: "problem" | "answer";
  /** As it was read. */
  answer?: { latex: string; text: string };
  notes?: string[];
  solves?: Finding;
  conditions?: Finding;
  spans?: Finding;
}

export type Request = Problem &
  (
    | { call: "preview" }
    | { call: "solve"; brief?: boolean }
    | { call: "spell" }
    | { call: "plot"; from: number; to: number; samples: number; classical?: boolean }
    | { call: "series"; point: string; terms: number }
    | { call: "monodromy"; from: number; to: number; digits: number }
    | { call: "check"; answer: string }
  );
