// The status line, the progress of a run, and the buttons that start and stop one.
import { byId } from "../dom";
import type { Run } from "../solver/run";
import { counted, duration, inPageWords, sentence } from "../text";

const [status, progress] = [byId("status", HTMLElement), byId("progress", HTMLElement)];

const note = byId("note", HTMLElement);

export function say(text: string, kind: string): void {
  if (status.textContent !== text) status.textContent = text;
  status.dataset.kind = kind;
}

/** Shows a bar with a text beside it. They stand outside the status line, which is read aloud. */
export function showProgress(share: number | undefined, text = ""): void {
  progress.hidden = share === undefined;
  progress.querySelector("progress")?.setAttribute("value", String(share ?? 0));
  progress.querySelector("span")?.replaceChildren(text);
}

export function showStatus(run: Run): void {
  const { running, outcome, fault, progress: now } = run.state.value;
  const stop = byId("stop", HTMLButtonElement);
  if (!running && document.activeElement === stop) byId("solve", HTMLButtonElement).focus();
  stop.disabled = !running;
  note.hidden = !outcome?.result.note;
  note.textContent = sentence(outcome?.result.note);
  showProgress(now?.done, now && `${counted(now.found, "point")} · ${duration(now.seconds)}`);
  if (running) say("Solving…", "running");
  else if (outcome) say(outcome.summary, outcome.result.status);
  else if (run.stopped) say("Stopped: 0 points; the run was interrupted", "stopped");
  else if (fault?.message.startsWith("this is a table of items"))
    say("Waiting: choose the table's objectives and limits", "partial");
  else if (fault?.line)
    say(`Error at line ${fault.line}, column ${fault.column}: ${inPageWords(fault.message)}`, "error");
  else say(`Error: ${sentence(fault?.message)}`, "error");
}
