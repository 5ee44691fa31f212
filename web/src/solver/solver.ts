import { type Answer, type Bytes, unwrap } from "../wasm";
import type { FromWorker, ToWorker } from "./protocol";
import type { Calls, Outcome, Progress, Request } from "./types";

/** How long a run may take to heed a stop before its worker is ended, in milliseconds. */
const PATIENCE = 350;

export interface SolveOptions {
  signal?: AbortSignal;
  /** Receives the run's events, packed for a stage. Without it, nothing is traced. */
  onEvents?: (batch: Bytes) => void;
  onProgress?: (progress: Progress) => void;
  /** Receives the result so far, a few times a second. */
  onSnapshot?: (outcome: Outcome) => void;
}

interface Job extends SolveOptions {
  message: ToWorker;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

/** The worker is gone, and the run with it. The next call starts another. */
export class WorkerLost extends Error {}

/** The solver, in a worker of its own. */
export class Solver {
  readonly #jobs = new Map<number, Job>();
  readonly #onLoading: (share: number) => void;
  #worker: Worker | undefined;
  #lastId = 0;

  constructor(onLoading: (share: number) => void = () => {}) {
    this.#onLoading = onLoading;
  }

  async call<K extends keyof Calls>(name: K, request: Calls[K][0], bytes?: Bytes): Promise<Calls[K][1]> {
    return unwrap(await this.#submit({ kind: "call", id: ++this.#lastId, name, request, bytes }, {}));
  }

  /** Solves a model. If the signal aborts, the outcome is what had been found. */
  async solve(request: Request, options: SolveOptions = {}): Promise<Outcome> {
    const id = ++this.#lastId;
    const answer = this.#submit({ kind: "solve", id, request: { ...request, trace: !!options.onEvents } }, options);
    if (options.signal?.aborted) this.#stop(id);
    options.signal?.addEventListener("abort", () => this.#stop(id));
    return unwrap(await answer);
  }

  #submit(message: ToWorker, options: SolveOptions): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#jobs.set(message.id, { ...options, message, resolve, reject });
      this.#send(message);
    });
  }

  #send(message: ToWorker): void {
    if (!this.#worker) {
      this.#worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
      this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.#receive(data);
      this.#worker.onerror = (event) => {
        event.preventDefault();
        this.#lose("the solver crashed, or could not be started", () => true);
      };
    }
    this.#worker.postMessage(message);
  }

  #stop(id: number): void {
    if (!this.#jobs.has(id)) return;
    this.#send({ kind: "stop", id });
    setTimeout(() => {
      if (this.#jobs.has(id)) this.#lose("the run was interrupted", (other) => other === id);
    }, PATIENCE);
  }

  #receive(message: FromWorker): void {
    if (message.kind === "loading") this.#onLoading(message.share);
    else if (message.kind === "failed") this.#lose(message.message, () => true);
    else {
      const job = this.#jobs.get(message.id);
      if (message.kind === "events") job?.onEvents?.(message.batch);
      else if (message.kind === "progress") job?.onProgress?.(message.progress);
      else if (message.kind === "snapshot") job?.onSnapshot?.(unwrap(message.answer));
      else {
        this.#jobs.delete(message.id);
        job?.resolve(message.answer);
      }
    }
  }

  /** Ends the worker. The jobs that are not to blame start again in a new one. */
  #lose(reason: string, toBlame: (id: number) => boolean): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const [id, job] of this.#jobs) {
      if (toBlame(id) || job.signal?.aborted) {
        this.#jobs.delete(id);
        job.reject(new WorkerLost(reason));
      } else {
        this.#send(job.message);
      }
    }
  }
}
