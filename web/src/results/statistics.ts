// The run's counts, and a chart of the area that is still unexplored.
import { byId, fill, html, svg } from "../dom";
import type { Result } from "../solver/types";
import { oncePerFrame, type Store } from "../store";
import { decimal, duration } from "../text";
import type { Replay } from "../viewer/replay";
import type { Story } from "../viewer/story";
import { rowsOf } from "./spot";

const SAMPLES = 300;

function countsOf(result: Result): [string, string][] {
  const { seconds, lp_solves, milp_solves, nodes, pivots, details = {} } = result.stats;
  const counts: [string, number][] = [
    ["points", rowsOf(result).length],
    ["LPs solved", lp_solves],
    ["MILPs solved", milp_solves],
    ["nodes", nodes],
    ["pivots", pivots],
    ...Object.entries(details).map(([name, count]): [string, number] => [name.replaceAll("_", " "), count]),
  ];
  return [
    ["method", result.method],
    ["time", duration(seconds)],
    ...counts.map(([name, count]): [string, string] => [name, count.toLocaleString("en")]),
  ];
}

function chart(shares: number[], now: number): SVGElement {
  const x = (i: number) => (100 * i) / Math.max(shares.length - 1, 1);
  const stairs = shares.map((share, i) => `H${x(i)}V${100 * (1 - share)}`).join("");
  return svg(
    "svg",
    { viewBox: "0 0 100 100", preserveAspectRatio: "none", "aria-hidden": "true" },
    svg("path", { class: "area", d: `M0 100V0${stairs}V100z` }),
    svg("path", { class: "edge", d: `M0 0${stairs}` }),
    svg("path", { class: "now", d: `M${100 * now} 0V100` }),
  );
}

/** Returns what refreshes the chart, which is left alone while it is hidden. */
export function showStatistics(results: Store<Result | undefined>, story: Story, replay: Replay): () => void {
  const figure = byId("unexplored", HTMLElement);
  results.watch((result) => {
    const pairs = result ? countsOf(result) : [];
    fill(
      byId("counts", HTMLElement),
      ...pairs.flatMap(([name, value]) => [html("dt", {}, name), html("dd", {}, value)]),
    );
  });
  const refresh = oncePerFrame(() => {
    const [{ stage }, { count, position }] = [story.told.value, replay];
    if (!figure.checkVisibility()) return;
    if (!stage || count === 0) return fill(figure);
    const samples = Math.min(count, SAMPLES);
    const positions = Array.from({ length: samples }, (_, i) =>
      Math.round((i * (count - 1)) / Math.max(samples - 1, 1)),
    );
    const [now = 1, ...shares] = stage.unexplored([position, ...positions].map((at) => replay.stepAt(at)));
    fill(
      figure,
      html(
        "figcaption",
        {},
        html("b", {}, `${decimal(100 * now, 3)}%`),
        ` of the box between the frontier's ends is unexplored after step ${position + 1}.`,
      ),
      html("div", { class: "scale upright", "aria-hidden": "true" }, html("span", {}, "100%"), html("span", {}, "0")),
      chart(shares, position / Math.max(count - 1, 1)),
      html(
        "div",
        { class: "scale", "aria-hidden": "true" },
        html("span", {}, "step 1"),
        html("span", {}, String(count)),
      ),
    );
  });
  story.told.watch(refresh);
  replay.state.watch(refresh);
  return refresh;
}
