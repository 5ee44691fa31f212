import { Store } from "../store";
import { counted } from "../text";
import { type Bytes, type Fault, ModuleError } from "../wasm";
import { type Solver, WorkerLost } from "./solver";
import type { Outcome, Progress, Request } from "./types";

export interface RunState {
  running: boolean;
  progress?: Progress;
  /** The result: while running, the result so far. */
  outcome?: Outcome;
  /** Why there is no result. */
  fault?: Fault;
}

/** One solve, with all that it has reported. */
export class Run {
  readonly request: Request;
  readonly state = new Store<RunState>({ running: true });
  /** The packed events. They are kept, so that any stage can be brought up to date. */
  readonly batches = new Store<Bytes[]>([]);
  readonly #abort = new AbortController();

  constructor(solver: Solver, request: Request) {
    this.request = request;
    solver
      .solve(request, {
        signal: this.#abort.signal,
        onEvents: (batch) => this.batches.set([...this.batches.value, batch]),
        onProgress: (progress) => this.state.update({ progress }),
        onSnapshot: (outcome) => this.state.update({ outcome }),
      })
      .then(
        (outcome) => this.state.set({ running: false, outcome }),
        (error: unknown) => this.state.set({ running: false, ...this.#salvage(error) }),
      );
  }

  stop(): void {
    this.#abort.abort();
  }

  get stopped(): boolean {
    return this.#abort.signal.aborted;
  }

  /** Keeps the last result so far, if the worker was lost. */
  #salvage(error: unknown): Partial<RunState> {
    const message = error instanceof Error ? error.message : String(error);
    const last = this.state.value.outcome?.result;
    if (!(error instanceof WorkerLost) || !last) {
      return { fault: error instanceof ModuleError ? error.fault : { message } };
    }
    const points = last.frontier.reduce((sum, piece) => sum + piece.points.length, 0);
    return { outcome: { result: { ...last, message }, summary: `Stopped: ${counted(points, "point")}; ${message}` } };
  }
}
