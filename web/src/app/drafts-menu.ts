import { button, byId, fill, html, icon } from "../dom";
import { counted } from "../text";
import { type Draft, type Drafts, titleOf } from "./drafts";
import { menuEntry } from "./menus";
import { notify } from "./notices";

export function showDraftsMenu(drafts: Drafts, open: (draft: Draft) => void, startNew: () => void): void {
  const menu = byId("drafts", HTMLElement);
  const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

  function entry(draft: Draft): HTMLElement {
    const [{ model }, title] = [draft.request, titleOf(draft.request.model)];
    const remove = () => {
      drafts.remove(draft);
      notify("The draft is deleted.", { action: ["Undo", () => drafts.putBack(draft)] });
    };
    const details = `${when.format(draft.saved)} · ${counted(model.split("\n").length, "line")}`;
    return html(
      "div",
      { class: "entry" },
      menuEntry(title, details, () => open(draft)),
      button({ class: "icon", "aria-label": `Delete ${title}`, title: "Delete" }, remove, icon("close")),
    );
  }

  menu.addEventListener("beforetoggle", () => {
    const all = drafts.list();
    fill(
      menu,
      button({}, startNew, html("b", {}, "New model")),
      ...all.map(entry),
      all.length === 0 && html("p", { class: "hint" }, "Whatever you type or open is kept here, in this browser."),
    );
  });
}
