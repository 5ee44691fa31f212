// The model's errors and warnings in words, under the editor.
import { button, byId, fill, html } from "../dom";
import type { Remark, Report } from "../solver/types";
import { sentence } from "../text";
import type { Editor } from "./editor";

export function showProblems(editor: Editor, { error, warnings = [] }: Report): void {
  editor.mark(error ? [error] : [], warnings);
  const entry = (kind: string) => (remark: Remark) =>
    html(
      "p",
      { class: kind },
      button({ class: "link" }, () => editor.goTo(remark, true), `Line ${remark.line}`),
      " ",
      sentence(remark.message),
    );
  fill(byId("problems", HTMLElement), error && entry("error")(error), ...warnings.map(entry("warning")));
}
