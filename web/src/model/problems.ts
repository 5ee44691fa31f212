// The model's errors and warnings in words, under the editor.
import { button, byId, fill, html } from "../dom";
import type { Remark, Report } from "../solver/types";
import { inPageWords } from "../text";
import type { Editor } from "./editor";

export function showProblems(editor: Editor, { error, warnings = [] }: Report, blame: Remark[] = []): void {
  const errors = error ? [error] : blame;
  editor.mark(errors, warnings);
  const entry = (kind: string) => (remark: Remark) =>
    html(
      "p",
      { class: kind },
      button({ class: "link" }, () => editor.goTo(remark, true), `Line ${remark.line}`),
      " ",
      inPageWords(remark.message),
    );
  fill(byId("problems", HTMLElement), ...errors.map(entry("error")), ...warnings.map(entry("warning")));
}
