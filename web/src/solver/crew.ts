// The further workers that share one run. The Go side is wasm/solver/crew.go.
import { host } from "#host";
import type { Bytes, Source } from "../wasm";
import type { Thread } from "./thread";

/** A run that ends within this many milliseconds of asking for helpers is not worth starting them for. */
const DELAY = 150;
/** Each worker takes some 20 MB. A long model, in characters, needs that memory for its frontier, and so gets fewer. */
const [MOST_WORKERS, LONG_MODEL, MOST_FOR_LONG] = [8, 40_000, 4];

const cores = globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ?? navigator.hardwareConcurrency;

/** How many helpers a run may have. Unless a number of threads is asked for, it uses every core that memory allows. */
export function helpersFor(model: string, threads = 0): number {
  const usual = Math.min(cores || 1, model.length > LONG_MODEL ? MOST_FOR_LONG : MOST_WORKERS);
  return Math.min(threads || usual, MOST_WORKERS) - 1;
}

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

  /** Frees a helper's memory as soon as no part is left for it, since the lead needs the most at the end. */
  dismiss(helper: number): void {
    this.#threads.get(helper)?.end();
    this.#threads.delete(helper);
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
