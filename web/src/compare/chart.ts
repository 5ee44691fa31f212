// The share that each side has left unexplored, against its work.
import { fill, html, svg } from "../dom";
import { chartFrame } from "../results/statistics";
import type { Curve, Standing } from "../viewer/pair";
import { workText } from "./counts";
import { letter } from "./letter";
import { type Both, both } from "./verdict";

export function showChart(figure: HTMLElement, curves: Both<Curve>, now: Both<Standing>): void {
  const most = Math.max(1, ...curves.map(({ points }) => points.at(-1)?.[0] ?? 0));
  const work = Math.max(...now.map(({ operations }) => operations));
  const x = (operations: number) => (100 * operations) / most;
  const paths = both((side) => {
    const stairs = curves[side].points.map(([operations, share]) => `H${x(operations)}V${100 * (1 - share)}`).join("");
    const [operations, share = 1] = curves[side].points.at(-1) ?? [];
    if (operations === undefined) return [];
    return [
      svg("path", { class: `curve side-${side}`, d: `M0 0${stairs}` }),
      svg("path", { class: `end side-${side}`, d: `M${x(operations)} ${100 * (1 - share)}h0` }),
    ];
  });
  const caption = html(
    "figcaption",
    {},
    html("span", {}, `After ${workText(work)} operations: `),
    ...both((side) => html("span", {}, letter(side), `${now[side].progress || "did not run"} `)),
  );
  const measure = curves.some(({ tree }) => tree) ? "area or tree left" : "area left";
  fill(figure, caption, ...chartFrame(paths.flat(), x(work), ["0", `${measure} against work`, workText(most)]));
}
