import { byId, onClick } from "../dom";
import { Editor } from "../model/editor";
import { ItemsForm } from "../model/items";
import { ObjectivePicker } from "../model/objectives";
import { OptionsForm } from "../model/options";
import { showProblems } from "../model/problems";
import { Run } from "../solver/run";
import type { Solver } from "../solver/solver";
import type { Report, Request } from "../solver/types";
import { Store } from "../store";
import type { Draft, Drafts } from "./drafts";
import type { LinkState } from "./link";
import { notify } from "./notices";
import { showStatus } from "./status";

/** The pause in typing after which the text is checked and saved, in milliseconds. */
const PAUSE = 450;

/** A run, and where its replay and its view are to begin. */
export interface Showing {
  run: Run;
  start: Pick<LinkState, "step" | "inner" | "view">;
}

/** The model that is being worked on: its text, its options, its draft and its latest run. */
export class Workbench {
  readonly showing = new Store<Showing | undefined>(undefined);
  readonly form = new OptionsForm(() => this.#changed());
  /** What the solver last said of the text. */
  readonly report = new Store<Report>({});
  #master: string[] | undefined;
  readonly #editor: Editor;
  readonly #picker = new ObjectivePicker(() => {
    this.#changed();
    this.solve();
  });
  readonly #items: ItemsForm;
  readonly #solver: Solver;
  /** None in an embedded page, which must not touch the visitor's own work. */
  readonly #drafts: Drafts | undefined;
  #typed = false;
  #warnedOfStorage = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #checks = 0;

  constructor(solver: Solver, drafts: Drafts | undefined) {
    [this.#solver, this.#drafts] = [solver, drafts];
    const edited = () => {
      this.#typed = true;
      this.#changed();
    };
    this.#editor = new Editor(byId("editor", HTMLElement), { edited });
    this.#items = new ItemsForm(
      solver,
      () => this.#editor.text,
      (model) => this.open({ model }, "own"),
    );
    byId("helpers", HTMLElement).append(this.#picker.element, this.#items.element);
    onClick("solve", () => this.solve());
    onClick("stop", () => this.showing.value?.run.stop());
    addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && this.solve());
    addEventListener("pagehide", () => this.#save());
    document.addEventListener("visibilitychange", () => this.#save());
    addEventListener("beforeunload", (event) => {
      this.#save();
      if (drafts?.hasUnsaved) event.preventDefault();
    });
  }

  get request(): Request {
    return {
      model: this.#editor.text,
      objectives: this.#picker.chosen,
      master: this.#master,
      method: this.form.method,
      set: this.form.set,
    };
  }

  /** Whether the run on show is of the model and options as they now stand. */
  get upToDate(): boolean {
    return JSON.stringify(this.showing.value?.run.request) === JSON.stringify(this.request);
  }

  /** Puts another model in the editor, and solves it. The text that was there stays among the drafts. */
  open(state: LinkState, as: Draft | "own" | "borrowed"): void {
    this.#save();
    const previous = this.#drafts?.current;
    if (previous?.request.model.trim() && previous.request.model !== state.model) {
      notify("Your text is kept under Drafts.", { action: ["Bring it back", () => this.resume(previous)] });
    }
    this.#drafts?.resume(typeof as === "string" ? undefined : as);
    this.#editor.open(state.model);
    this.#picker.chosen = state.objectives;
    this.#master = state.master;
    this.form.open(state.method || "auto", state.set ?? {});
    this.#typed = as === "own";
    this.solve(state);
  }

  setMaster(patterns: string[] | undefined): void {
    this.#master = patterns;
    this.#changed();
  }

  resume(draft: Draft): void {
    forgetLink();
    this.open(draft.request, draft);
  }

  solve(start: Showing["start"] = {}): void {
    this.#save();
    this.showing.value?.run.stop();
    const run = new Run(this.#solver, this.request);
    byId("stale", HTMLElement).hidden = true;
    this.showing.set({ run, start });
    run.state.watch(({ fault, running, progress, outcome }) => {
      if (run !== this.showing.value?.run) return;
      showStatus(run);
      if (outcome?.blame) this.#showProblems();
      if (!running || progress) this.#editor.upgrade();
      if (fault?.line && this.upToDate)
        this.#editor.goTo({ line: fault.line, column: fault.column ?? 1, message: "" }, false);
    });
    this.#check();
  }

  #changed(): void {
    forgetLink();
    this.#typed ||= !!this.#drafts?.current;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      byId("stale", HTMLElement).hidden = this.upToDate;
      this.#save();
      this.#check();
    }, PAUSE);
  }

  #showProblems(): void {
    const blame = this.upToDate ? this.showing.value?.run.state.value.outcome?.blame : undefined;
    showProblems(this.#editor, this.report.value, blame);
  }

  #save(): void {
    if (!this.#typed || !this.#drafts) return;
    this.#typed = false;
    // An editor that has been emptied is the start of something new, not the end of its draft.
    if (this.#editor.text.trim() === "") this.#drafts.resume(undefined);
    else if (!this.#drafts.keep(this.request) && !this.#warnedOfStorage) {
      this.#warnedOfStorage = true;
      notify(
        "This browser's storage is full or switched off, so drafts last only until the page closes. Export keeps the model as a file.",
      );
    }
  }

  async #check(): Promise<void> {
    const [mine, request] = [++this.#checks, this.request];
    try {
      if (!this.form.loaded) this.form.offer(await this.#solver.call("methods", null));
      const report = await this.#solver.call("check", request);
      if (mine !== this.#checks || request.model !== this.#editor.text) return;
      this.#picker.show(report);
      this.#items.show(report);
      this.report.set(request.model.trim() ? report : {});
      this.#showProblems();
      if (report.class && report.chosen) this.form.describeModel(report.class, report.chosen);
    } catch {
      // The solver is lost, which the status line reports as soon as it matters.
    }
  }
}

/** Takes a link out of the address, so that a reload does not put it over newer work. */
export function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}
