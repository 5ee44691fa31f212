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
  #runs: Run[] = [];
  #stage: Stage | undefined;
  /** How many batches of each run the stage has. */
  #fed: number[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** With a rival, the steps are those of both runs, in the order of their work. */
  follow(run: Run, rival?: Run): void {
    this.#runs = rival ? [run, rival] : [run];
    this.#restart();
    for (const { batches, state } of this.#runs) {
      batches.watch(() => this.#schedule());
      state.watch(() => this.#schedule());
    }
  }

  use(stage: Stage | undefined): void {
    this.#stage = stage;
    this.#restart();
  }

  #restart(): void {
    this.#stage?.clear();
    this.#fed = [];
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
    if (this.#runs.length === 0 || !this.#stage) return;
    const [paired, deadline] = [this.#runs.length > 1, performance.now() + SLICE];
    const told = { ...this.told.value, whole: true };
    let grown = false;
    for (const [side, run] of this.#runs.entries()) {
      const { running } = run.state.value;
      const batches = paired && !running ? [...run.batches.value, new Uint8Array()] : run.batches.value;
      let fed = this.#fed[side] ?? 0;
      for (const batch of batches.slice(fed)) {
        const { newMains, outline, ...growth } = this.#stage.append(batch, paired ? side : undefined);
        Object.assign(told, growth, { outline: outline ?? [] });
        told.mains.push(...newMains);
        this.#fed[side] = ++fed;
        grown = true;
        if (performance.now() > deadline) break;
      }
      if (fed < batches.length) this.#schedule();
      told.whole &&= fed === batches.length && !running;
    }
    if (grown || told.whole !== this.told.value.whole) this.told.set(told);
  }
}
