import type { Run } from "../solver/run";
import { Store } from "../store";
import type { Line, Stage } from "./stage";

/** How long events may be unpacked before the page gets a turn, in milliseconds. */
const SLICE = 12;

export interface Told {
  stage?: Stage;
  /** The number of steps, inner ones included, and the numbers of the main ones. */
  steps: number;
  mains: number[];
  /** The size of the method's search tree. */
  nodes: number;
  method: string;
  outline: Line[];
  thinned: "" | "inner" | "main";
  /** Whether the run is over and the stage has all of it. */
  whole: boolean;
}

const untold = (): Told => ({ steps: 0, mains: [], nodes: 0, method: "", outline: [], thinned: "", whole: false });

/** Keeps a stage filled with a run's events, whichever of the two comes first or is replaced. */
export class Story {
  readonly told = new Store<Told>(untold());
  #run: Run | undefined;
  #stage: Stage | undefined;
  #fed = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  follow(run: Run): void {
    this.#run = run;
    this.#restart();
    run.batches.watch(() => this.#schedule());
    run.state.watch(() => this.#schedule());
  }

  use(stage: Stage | undefined): void {
    this.#stage = stage;
    this.#restart();
  }

  #restart(): void {
    this.#stage?.clear();
    this.#fed = 0;
    this.told.set({ ...untold(), stage: this.#stage });
    this.#schedule();
  }

  #schedule(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#feed();
    });
  }

  #feed(): void {
    if (!this.#run || !this.#stage) return;
    const [batches, deadline, told] = [this.#run.batches.value, performance.now() + SLICE, { ...this.told.value }];
    const before = this.#fed;
    for (const batch of batches.slice(before)) {
      const { steps, nodes, newMains, method, outline, thinned } = this.#stage.append(batch);
      Object.assign(told, { steps, nodes, method, outline: outline ?? [], thinned });
      told.mains.push(...newMains);
      this.#fed++;
      if (performance.now() > deadline) break;
    }
    if (this.#fed < batches.length) this.#schedule();
    told.whole = this.#fed === batches.length && !this.#run.state.value.running;
    if (this.#fed > before || told.whole !== this.told.value.whole) this.told.set(told);
  }
}
