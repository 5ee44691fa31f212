// The further workers that share one run. The Go side is wasm/solver/crew.go.
import { host } from "#host";
import type { Bytes, Source } from "../wasm";
import type { Thread } from "./thread";

/** A run that ends within this many milliseconds of asking for helpers is not worth starting them for. */
const DELAY = 150;
/** Each worker has a copy of the solver and the model, so their number is limited for memory's sake. */
const MOST_WORKERS = 8;

const cores = globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ?? navigator.hardwareConcurrency;

/** How many helpers a run may have, if it may use so many threads. Zero means one for each core. */
export const helpersFor = (threads = 0) => Math.min(threads || cores || 1, MOST_WORKERS) - 1;

/** Passes the lead's orders to its helpers, and their reports back. A helper that is lost reports nothing. */
export class Crew {
  readonly #request: object;
  readonly #report: (helper: number, report?: Bytes) => void;
  readonly #threads = new Map<number, Thread>();
  readonly #lost = new Set<number>();
  readonly #timers: ReturnType<typeof setTimeout>[] = [];

  constructor(request: object, report: (helper: number, report?: Bytes) => void) {
    [this.#request, this.#report] = [request, report];
  }

  /** A helper's first order starts it. */
  order(helper: number, part: number, source: Source): void {
    const thread = this.#threads.get(helper);
    if (this.#lost.has(helper)) this.#report(helper);
    else if (thread) thread.send({ kind: "part", part });
    else this.#timers.push(setTimeout(() => this.#start(helper, source), DELAY));
  }

  end(): void {
    for (const timer of this.#timers.splice(0)) clearTimeout(timer);
    for (const thread of this.#threads.values()) thread.end();
    this.#threads.clear();
    this.#lost.clear();
  }

  #start(helper: number, source: Source): void {
    const lost = () => {
      this.#threads.get(helper)?.end();
      this.#lost.add(helper);
      this.#report(helper);
    };
    try {
      const thread = host.start({
        receive: (message) => {
          if (message.kind === "served") this.#report(helper, message.report);
          else if (message.kind === "failed" || message.kind === "answer") lost();
        },
        crashed: lost,
      });
      this.#threads.set(helper, thread);
      thread.send({ kind: "load", source });
      thread.send({ kind: "solve", id: 0, request: { ...this.#request, assist: true } });
    } catch {
      lost();
    }
  }
}
