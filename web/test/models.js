import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./harness.js";

export const command = (args, input) => execFileSync(join(root, "bin/paretoscope"), args, { input, encoding: "utf8" });

export const PLAN = `Maximize
 profit: 3 x + y + 5
Minimize
 waste: 2 x + y
Subject To
 low: x + y >= 1
 high: x + y <= 4
Bounds
 x <= 3
Generals
 x y
End`;

export const PLAN_FRONTIER = [
  [15, 7],
  [14, 6],
  [12, 5],
  [11, 4],
  [9, 3],
  [8, 2],
  [6, 1],
];

/** A model whose run finds its first points soon, and would take minutes to end. */
export const longModel = () => command(["generate", "mixed", "--set", "size=320"]);

/** A model with the given number of points. */
export const manyPoints = (count) => `min f: x\nmin g: y\nst\n x + y >= ${count - 1}\nint x, y`;
