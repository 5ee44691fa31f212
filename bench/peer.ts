// The other way to a frontier: a loop over HiGHS, with one persistent model and no gap.
import loadHighs, { type Model } from "highs";

type Pair = [number, number];

interface Term {
  coefficient: number;
  variable: string;
}

/** The part of MathOptFormat that "paretoscope convert" writes. */
export interface Mof {
  variables: { name: string }[];
  objective: { sense: string; function: { terms: { output_index: number; scalar_term: Term }[]; constants: Pair } };
  constraints: {
    function: { type: string; name?: string; terms?: Term[] };
    set: { type: string; lower?: number; upper?: number; value?: number };
  }[];
  paretoscope: { negated: [boolean, boolean] };
}

export class OutOfTime extends Error {}

const highs = await loadHighs();
const { optimal, infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;

/** A model with both objectives minimised, and a row for each, and one more for a weighted sum. */
export class Peer {
  solves = 0;
  readonly integers: number[] = [];
  readonly costs: [Float64Array, Float64Array];
  readonly #model: Model = highs.createModel();
  readonly #mof: Mof;
  readonly #bounds: Pair[];
  readonly #firstObjectiveRow: number;
  readonly #deadline: number;

  constructor(mof: Mof, seconds: number) {
    const column = new Map(mof.variables.map(({ name }, j) => [name, j]));
    const at = (name = "") => column.get(name) ?? 0;
    const limits = ({ lower, upper, value }: Mof["constraints"][number]["set"]): Pair => [
      value ?? lower ?? -Infinity,
      value ?? upper ?? Infinity,
    ];
    this.#mof = mof;
    this.#bounds = mof.variables.map(() => [-Infinity, Infinity]);
    this.costs = [new Float64Array(column.size), new Float64Array(column.size)];
    for (const { output_index, scalar_term } of mof.objective.function.terms) {
      this.costs[output_index - 1]?.set(
        [(mof.objective.sense === "max" ? -1 : 1) * scalar_term.coefficient],
        at(scalar_term.variable),
      );
    }
    for (const { function: f, set } of mof.constraints) {
      if (set.type === "Integer") this.integers.push(at(f.name));
      else if (f.type === "Variable") this.#bounds[at(f.name)] = limits(set);
    }
    for (const [lower, upper] of this.#bounds) this.#model.addVar(lower, upper);
    const rows = mof.constraints.filter(({ function: f }) => f.terms);
    for (const { function: f, set } of rows) {
      const terms = f.terms?.filter(({ coefficient }) => coefficient !== 0) ?? [];
      this.#model.addRow(...limits(set), {
        indices: terms.map(({ variable }) => at(variable)),
        values: terms.map(({ coefficient }) => coefficient),
      });
    }
    this.#firstObjectiveRow = rows.length;
    for (const cost of this.costs) {
      const indices = [...cost.keys()].filter((j) => cost[j] !== 0);
      this.#model.addRow(-Infinity, Infinity, { indices, values: indices.map((j) => cost[j] ?? 0) });
    }
    this.fix(undefined);
    this.#model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, mip_feasibility_tolerance: 1e-8 });
    this.#deadline = performance.now() + 1000 * seconds;
  }

  /** Fixes the integer variables as in x, which leaves an LP, or frees them again. */
  fix(x: Float64Array | undefined): void {
    const { integer, continuous } = highs.constants.variableType;
    for (const j of this.integers) {
      const value = Math.round(x?.[j] ?? 0);
      const [lower, upper] = x ? [value, value] : (this.#bounds[j] ?? [0, 0]);
      this.#model.changeColBounds(j, lower, upper);
      this.#model.changeColIntegrality(j, x ? continuous : integer);
    }
  }

  /** The best solution for the weights, with the objectives at most the ceiling, if there is one. */
  minimise(weights: Pair, ceiling: Pair = [Infinity, Infinity]): { z: Pair; x: Float64Array } | undefined {
    if (performance.now() > this.#deadline) throw new OutOfTime();
    const [first, second] = this.costs;
    const cost = first.map((c, j) => weights[0] * c + weights[1] * (second[j] ?? 0));
    this.#model.changeColsCost({ kind: "range", from: 0, to: cost.length - 1 }, cost);
    for (const k of [0, 1] as const) this.#model.changeRowBounds(this.#firstObjectiveRow + k, -Infinity, ceiling[k]);
    this.solves++;
    const { modelStatus } = this.#model.run();
    if (modelStatus === infeasible || modelStatus === unboundedOrInfeasible) return undefined;
    if (modelStatus !== optimal) throw new Error(`HiGHS ended with status ${modelStatus}`);
    const x = this.#model.getSolution().colValue;
    for (const j of this.integers) x[j] = Math.round(x[j] ?? 0);
    const value = (c: Float64Array) => c.reduce((sum, a, j) => sum + a * (x[j] ?? 0), 0);
    return { z: [value(first), value(second)], x };
  }

  /** A point of ours, in the peer's minimised coordinates. */
  minimised(z: Pair): Pair {
    const { objective, paretoscope } = this.#mof;
    const turn = (k: 0 | 1) =>
      (objective.sense === "max" ? -1 : 1) *
      ((paretoscope.negated[k] ? -z[k] : z[k]) - objective.function.constants[k]);
    return [turn(0), turn(1)];
  }

  dispose(): void {
    this.#model.dispose();
  }
}
