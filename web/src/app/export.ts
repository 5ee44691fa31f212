// The export menu: figures, the frontier's numbers, and the model.
import { button, byId, download, fill, html } from "../dom";
import type { Solver } from "../solver/solver";
import type { Result } from "../solver/types";
import { sentence } from "../text";
import type { Picture } from "../viewer/picture";
import { type FigureFormat, figureStage } from "../viewer/stage";
import { titleOf } from "./drafts";
import { notify } from "./notices";
import type { Workbench } from "./workbench";

const FIGURES: { format: FigureFormat; label: string; extension: string; type: string }[] = [
  { format: "svg", label: "SVG", extension: "svg", type: "image/svg+xml" },
  { format: "png", label: "PNG", extension: "png", type: "image/png" },
  { format: "pdf", label: "PDF", extension: "pdf", type: "application/pdf" },
  { format: "tikz", label: "TikZ", extension: "tex", type: "application/x-tex" },
];

function fileName(model: string, suffix: string): string {
  const title = /^\s*[\\*]/.test(model) ? titleOf(model) : "";
  return (
    (title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.slice(0, 6)
      .join("-") ?? "model") + suffix
  );
}

export function saveModel(text: string): void {
  const kinds: [RegExp, string][] = [
    [/^ENDATA/m, ".mps"],
    [/^\s*\{/, ".mof.json"],
    [/^p vlp/m, ".vlp"],
  ];
  download(fileName(text, kinds.find(([pattern]) => pattern.test(text))?.[1] ?? ".lp"), "text/plain", text);
}

export function offerExports(bench: Workbench, solver: Solver, picture: Picture): void {
  function solved(): { model: string; result: Result } {
    const run = bench.showing.value?.run;
    const result = run?.state.value.outcome?.result;
    if (!run || !result) throw new Error("there is no result to export yet; solve a model first");
    return { model: run.request.model, result };
  }

  async function saveFigure({ format, extension, type }: (typeof FIGURES)[number], final: boolean): Promise<void> {
    const [{ model }, batches] = [solved(), bench.showing.value?.run.batches.value ?? []];
    const { step, zoom, follow, layers, weight, selected } = picture.view;
    const view = final ? { step: 2 ** 31 - 1, layers } : { step, zoom, follow, layers, weight, selected };
    const waiting = notify("Drawing the figure…");
    try {
      const stage = await figureStage((share) =>
        waiting.firstElementChild?.replaceChildren(`Loading the figure renderer… ${Math.round(100 * share)}%`),
      );
      for (const batch of batches) stage.append(batch);
      const { file } = stage.figure({ ...view, width: 0, height: 0, legend: true }, format);
      stage.clear();
      download(fileName(model, `${final ? "" : "-step"}.${extension}`), type, file);
    } finally {
      waiting.remove();
    }
  }

  const item = (text: string, group: string, action: () => Promise<void> | void) => {
    const guarded = async () => {
      try {
        await action();
      } catch (fault) {
        notify(`Nothing was exported. ${sentence(fault)}`, { error: true });
      }
    };
    return button({ class: "outlined", "aria-label": `${group} as ${text}` }, guarded, text);
  };
  const group = (title: string, items: [string, () => Promise<void> | void][]) =>
    html(
      "div",
      { class: "group" },
      html("b", {}, title),
      html("div", {}, ...items.map(([text, action]) => item(text, title, action))),
    );
  const figures = (title: string, final: boolean) =>
    group(
      title,
      FIGURES.map((kind) => [kind.label, () => saveFigure(kind, final)]),
    );

  fill(
    byId("exports", HTMLElement),
    figures("This step", false),
    figures("Final frontier", true),
    group("Points and solutions", [
      [
        "CSV",
        async () => download(fileName(solved().model, ".csv"), "text/csv", await solver.call("csv", solved().result)),
      ],
      [
        "JSON",
        () => download(fileName(solved().model, ".json"), "application/json", `${JSON.stringify(solved().result)}\n`),
      ],
    ]),
    group("Model", [["Text file", () => saveModel(bench.request.model)]]),
  );
}
