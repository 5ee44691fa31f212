// The JSON of the Go packages engine, generate and link.

export type Pair = [number, number];
export type Settings = Record<string, string>;

export interface Request {
  /** The model's text. */
  model: string;
  /** The names of the two objectives, if the model does not have just two. */
  objectives?: string[];
  /** Patterns for the master variables, in place of those in the text. */
  master?: string[];
  method?: string;
  set?: Settings;
}

export interface Point {
  z: Pair;
  x: Record<string, number>;
  open?: boolean;
  support?: "extreme" | "supported" | "unsupported";
  weights?: Pair;
}

export interface Objective {
  name: string;
  sense: "min" | "max";
}

export interface Result {
  version: number;
  status: "complete" | "partial" | "stopped" | "infeasible" | "unbounded";
  message?: string;
  note?: string;
  method: string;
  objectives: [Objective, Objective];
  variables: string[];
  frontier: { points: Point[] }[];
  stats: {
    seconds: number;
    lp_solves: number;
    milp_solves: number;
    nodes: number;
    pivots: number;
    details?: Record<string, number>;
  };
}

export interface Outcome {
  result: Result;
  /** The status line. */
  summary: string;
  /** The places of what makes the model infeasible or unbounded. */
  blame?: Remark[];
}

export interface Progress {
  found: number;
  done: number;
  seconds: number;
}

export interface Option {
  name: string;
  summary: string;
  default: string;
  choices?: string[];
  meanings?: string[];
  range?: Pair;
}

export interface Method {
  name: string;
  title: string;
  summary: string;
  paper?: string;
  guarantee: string;
  classes: string[];
  options: Option[];
}

export interface Family {
  name: string;
  title: string;
  summary: string;
  parameters: { name: string; summary: string; default: number; min: number; max: number; whole: boolean }[];
}

export interface Remark {
  line: number;
  column: number;
  message: string;
}

/** What is known of a text before it is solved. */
export interface Report {
  error?: Remark;
  warnings?: Remark[];
  class?: string;
  chosen?: string[];
  /** If the text is a table of items, its columns of numbers. */
  columns?: string[];
  variables?: string[];
  master?: string[];
  objectives?: string[];
  constraints?: string[];
}

export interface Recipe {
  goals: { column: string; sense: string }[];
  limits: { column: string; relation: string; value: number }[];
  decimal: string;
}

export interface LinkState extends Request {
  step?: number;
  inner?: boolean;
  view?: {
    zoom?: [Pair, Pair];
    follow?: boolean;
    layers?: Record<string, boolean>;
    weight?: number;
    selected?: Pair[];
  };
}

/** The solver module's functions that answer at once: what each takes and gives. */
export interface Calls {
  methods: [null, Method[]];
  families: [null, Family[]];
  generate: [{ family: string; set: Settings }, string];
  decode: [null, string];
  check: [Request, Report];
  items: [{ table: string; recipe: Recipe }, string];
  csv: [Result, string];
  pack: [LinkState, string];
  unpack: [string, LinkState];
}
