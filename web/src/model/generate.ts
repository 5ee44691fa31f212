// The dialog that makes a random model.
import { button, fill, html, showDialog } from "../dom";
import type { Solver } from "../solver/solver";
import { sentence } from "../text";

export async function askToGenerate(solver: Solver, open: (text: string) => void): Promise<void> {
  const families = await solver.call("families", null);
  const menu = html(
    "select",
    { id: "family" },
    ...families.map(({ name, title }) => html("option", { value: name }, title)),
  );
  const [summary, fields, fault] = [
    html("p", { class: "hint" }),
    html("div", { class: "fields" }),
    html("p", { class: "error", role: "alert" }),
  ];

  function showFamily(): void {
    const family = families[menu.selectedIndex];
    summary.textContent = family?.summary ?? "";
    const rows = family?.parameters.flatMap(({ name, summary, default: value, min, max, whole }) => [
      html("label", { for: `parameter-${name}` }, name),
      html("input", { id: `parameter-${name}`, name, type: "number", value, min, max, step: whole ? 1 : "any" }),
      html("p", { class: "hint" }, `${summary}.`),
    ]);
    fill(fields, ...(rows ?? []));
  }

  async function generate(): Promise<void> {
    const set = Object.fromEntries([...fields.querySelectorAll("input")].map(({ name, value }) => [name, value]));
    try {
      open(await solver.call("generate", { family: menu.value, set }));
      dialog.close();
    } catch (error) {
      fault.textContent = sentence(error);
    }
  }

  menu.addEventListener("change", showFamily);
  fields.addEventListener("keydown", ({ key }) => key === "Enter" && generate());
  showFamily();
  const dialog = showDialog(
    "Generate a model",
    html("div", { class: "fields" }, html("label", { for: "family" }, "Family"), menu, summary),
    fields,
    fault,
    html(
      "div",
      { class: "actions" },
      html("button", { type: "button", "data-close": true }, "Cancel"),
      button({ class: "primary" }, generate, "Generate"),
    ),
  );
}
