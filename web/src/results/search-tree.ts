// The search tree of a branch and bound, as it stands at the current step.
//
// Only the part around the current node is drawn, so a tree of any size stays legible. The side pane says the
// same in words, and its buttons lead up and down the tree.
import { button, fill, html, svg } from "../dom";
import { oncePerFrame } from "../store";
import { counted } from "../text";
import type { Recording } from "../viewer/recording";
import type { Replay } from "../viewer/replay";
import type { TreeNode } from "../viewer/scene";
import { addTab } from "./tabs";

const MAX_DRAWN = 150;
const MAX_LISTED = 12;
/** Room at each side for the ring around the current node. */
const MARGIN = 7;

const OUTCOMES: Record<string, string> = {
  open: "is still open",
  branched: "was branched on",
  infeasible: "was fathomed: it is infeasible",
  dominated: "was fathomed: the incumbents dominate its bound",
  exhausted: "was fathomed: it has nothing more to give",
};

interface Branch extends TreeNode {
  above?: Branch;
  children: Branch[];
  size: number;
}

function link(nodes: TreeNode[]): Branch[] {
  const byNumber = new Map(nodes.map((node): [number, Branch] => [node.number, { ...node, children: [], size: 1 }]));
  const all = [...byNumber.values()];
  for (const node of all) {
    node.above = byNumber.get(node.parent);
    node.above?.children.push(node);
  }
  for (const node of all.toReversed()) if (node.above) node.above.size += node.size;
  return all;
}

const outcomeAt = (node: Branch, step: number) => (node.left >= 0 && node.left <= step ? node.outcome : "open");

/** The nodes nearest to the current one, and the one that they all descend from. */
function neighbourhood(current: Branch): { top: Branch; shown: Set<Branch> } {
  let top = current;
  for (let climbed = 0; top.above && (top.above.size <= MAX_DRAWN || climbed < 3); climbed++) top = top.above;
  const shown = new Set([current]);
  for (const node of shown) {
    for (const next of node === top ? node.children : [node.above, ...node.children]) {
      if (next && shown.size < MAX_DRAWN) shown.add(next);
    }
  }
  for (let node = current; node !== top && node.above; node = node.above) shown.add(node.above);
  return { top, shown };
}

function drawing(
  current: Branch,
  step: number,
  [width, height]: [number, number],
  go: (node: Branch) => void,
): SVGElement {
  const { top, shown } = neighbourhood(current);
  const places = new Map<Branch, [number, number]>();
  let [leaves, levels] = [0, 1];
  function place(node: Branch, depth: number): number {
    const columns = node.children.filter((child) => shown.has(child)).map((child) => place(child, depth + 1));
    const column = columns.length > 0 ? (Math.min(...columns) + Math.max(...columns)) / 2 : leaves++;
    places.set(node, [column, depth]);
    levels = Math.max(levels, depth + 1);
    return column;
  }
  place(top, 0);
  const [across, down] = [Math.min((width - 2 * MARGIN) / leaves, 70), Math.min((height - 8) / levels, 44)];
  const at = (node: Branch) => {
    const [column = 0, depth = 0] = places.get(node) ?? [];
    return { cx: width / 2 + (column + 0.5 - leaves / 2) * across, cy: 4 + (depth + 0.5) * down };
  };
  const r = Math.max(2.5, Math.min(6, across / 2.6, down / 2.6));
  const [edges, marks]: [SVGElement[], SVGElement[]] = [[], []];
  for (const node of places.keys()) {
    const [{ cx, cy }, later] = [at(node), node.made > step && node !== top ? " later" : ""];
    if (node !== top && node.above)
      edges.push(svg("path", { class: `edge${later}`, d: `M${cx} ${cy}L${at(node.above).cx} ${at(node.above).cy}` }));
    if (node.children.some((child) => !shown.has(child)))
      edges.push(svg("path", { class: "edge more", d: `M${cx} ${cy}v${0.6 * down}` }));
    const outcome = outcomeAt(node, step);
    const title = svg("title", {}, `Node ${node.number}${node.branch && `: ${node.branch}`}`);
    const box = {
      x: cx - r,
      y: cy - r,
      width: 2 * r,
      height: 2 * r,
      rx: outcome === "open" || outcome === "branched" ? r : 0,
    };
    const mark = svg("rect", { ...box, class: `node ${outcome}${later}` }, title);
    mark.addEventListener("click", () => go(node));
    marks.push(mark);
  }
  return svg(
    "svg",
    { width, height, "aria-hidden": "true" },
    ...edges,
    ...marks,
    svg("circle", { ...at(current), r: r + 4, class: "current" }),
  );
}

function description(node: Branch, step: number, total: number, go: (node: Branch) => void): Node[] {
  const path: string[] = [];
  for (let above: Branch | undefined = node; above?.branch; above = above.above) path.push(above.branch);
  const to = (other: Branch, text: string) =>
    button({ class: "outlined", disabled: other.entered < 0 }, () => go(other), text);
  const children = node.children.slice(0, MAX_LISTED).map((child) => to(child, child.branch || `Node ${child.number}`));
  const earlier = path.length > MAX_LISTED ? ` and ${path.length - MAX_LISTED} earlier` : "";
  return [
    html("h2", {}, `Node ${node.number} ${OUTCOMES[outcomeAt(node, step)]}`),
    html(
      "p",
      {},
      path.length > 0
        ? `Its branches, the latest first: ${path.slice(0, MAX_LISTED).join("; ")}${earlier}.`
        : "It is a root.",
    ),
    html("div", { class: "moves" }, node.above && to(node.above, "Parent"), ...children),
    html(
      "p",
      { class: "hint" },
      `The tree has ${counted(total, "node")}. Round ones are open or branched, and square ones fathomed. Click one to go to its step.`,
    ),
  ];
}

export function showSearchTree(recording: Recording, replay: Replay): void {
  const [picture, side] = [
    html("div", { class: "pane search-tree" }),
    html("div", { class: "pane side", tabindex: -1 }),
  ];
  let nodes: Branch[] = [];
  /** The nodes that were entered, in that order. */
  let visits: Branch[] = [];
  let linkedAt = { steps: 0, time: 0 };

  function go(node: Branch): void {
    if (node.entered < 0) return;
    replay.seekStep(node.entered);
    side.focus({ preventScroll: true });
  }

  const refresh = oncePerFrame(() => {
    const [{ scene, steps, ended }, { step }] = [recording.contents.value, replay.state.value];
    if (!scene || !picture.checkVisibility()) return;
    // Fetching a growing tree for every batch would swamp the page.
    if (steps !== linkedAt.steps && (ended || performance.now() > linkedAt.time + 1000)) {
      nodes = link(scene.nodes());
      visits = nodes.filter(({ entered }) => entered >= 0).sort((a, b) => a.entered - b.entered);
      linkedAt = { steps, time: performance.now() };
    }
    const current =
      (ended && step >= steps - 1 ? undefined : visits.findLast(({ entered }) => entered <= step)) ?? nodes[0];
    fill(picture, current && drawing(current, step, [picture.clientWidth, picture.clientHeight], go));
    fill(side, ...(current ? description(current, step, nodes.length, go) : []));
  });

  const tab = addTab("tree", "Search tree", refresh);
  fill(tab.panel, picture, side);
  new ResizeObserver(refresh).observe(picture);
  recording.contents.watch(({ nodes: count, steps, ended }) => {
    if (steps === 0) [nodes, visits, linkedAt] = [[], [], { steps: 0, time: 0 }];
    if (count > 0 || ended) tab.offer(count > 0);
    refresh();
  });
  replay.state.watch(refresh);
}
