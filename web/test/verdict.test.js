// The check that two frontiers agree. It needs no browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { root } from "./harness.js";
import { command } from "./models.js";

const entryPoints = [join(root, "web/src/compare/verdict.ts")];
const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
const { verdictOn } = await import(`data:text/javascript,${encodeURIComponent(text)}`);

/** Pieces are parted by "|" and their points by spaces. An open end has a "o" after it. */
function result(status, pieces, window) {
  const point = (word) => ({ z: word.split(",").map(Number.parseFloat), open: word.endsWith("o") });
  return {
    status,
    objectives: [{ sense: "min", window }, { sense: "min" }],
    frontier: pieces ? pieces.split(" | ").map((piece) => ({ points: piece.split(" ").map(point) })) : [],
  };
}

const complete = (pieces, window) => result("complete", pieces, window);

const CASES = {
  "a line cut elsewhere": [complete("0,4 4,0"), complete("0,4 1,3 | 1,3 4,0"), "agree", "A and B agree"],
  "rounding errors": [complete("0,4 4,0"), complete("0,4.000000001 4,0"), "agree", "A and B agree"],
  "a missed point": [complete("0,4 | 1,3 | 4,0"), complete("0,4 | 4,0"), "conflict", "B lacks 1 point of A"],
  "one unit in a trillion": [
    complete("0,1e12 | 1e12,0"),
    complete("0,1000000000001 | 1e12,0"),
    "conflict",
    "B lacks 1 point of A; A dominates 1 point of B",
  ],
  "an end that should be open": [
    complete("0,4 2,2o | 2,1"),
    complete("0,4 2,2 | 2,1"),
    "conflict",
    "A dominates 1 point of B",
  ],
  "a gap in a line": [complete("0,4 4,0"), complete("0,4 1,3 | 2,2 4,0"), "conflict", "B lacks 1 segment of A"],
  "a stopped run's dominated point": [
    complete("0,4 | 1,1 | 4,0"),
    result("stopped", "0,4 | 2,2"),
    "consistent",
    "B lacks 2 points of A; A dominates 1 point of B",
  ],
  "a stopped run's better point": [
    complete("0,4 | 4,0"),
    result("stopped", "2,2"),
    "conflict",
    "B lacks 2 points of A; A lacks 1 point of B",
  ],
  "a line between two points of a staircase": [
    complete("0,4 | 4,0"),
    result("partial", "0,4 4,0"),
    "conflict",
    "A lacks 1 segment of B",
  ],
  "two stopped runs": [result("stopped", "0,4"), result("stopped", "0,4"), "consistent", "they found the same"],
  "a window": [complete("0,4 4,0"), complete("1,3 2,2", [1, 2]), "agree", "A and B agree where their windows overlap"],
  "a point missed on a window's edge": [
    complete("0,4 | 1,3 | 2,2"),
    complete("2,2", [1, null]),
    "conflict",
    "B lacks 1 point of A",
  ],
  "windows apart": [complete("0,4", [0, 1]), complete("4,0", [2, 4]), "consistent", "the windows do not overlap"],
  "no solutions": [result("infeasible"), result("infeasible"), "agree", "A and B agree"],
  "a solution after all": [result("infeasible"), result("stopped", "1,1"), "conflict", "A lacks 1 point of B"],
  "unbounded or not": [result("unbounded"), result("infeasible"), "conflict", "A is unbounded, but B is infeasible"],
  "unbounded and stopped": [
    result("unbounded"),
    result("stopped", "1,1"),
    "consistent",
    "there are no frontiers to compare",
  ],
};

for (const [name, [a, b, kind, brief]] of Object.entries(CASES)) {
  test(`the verdict on ${name}`, () => {
    const verdict = verdictOn([a, b]);
    assert.deepEqual([verdict.kind, verdict.brief, verdictOn([b, a]).kind], [kind, brief, kind]);
  });
}

test("exact methods agree on mixed models, in either sense", () => {
  for (const seed of ["1", "2", "3"]) {
    const text = command(["generate", "mixed", "--seed", seed]);
    for (const model of [text, text.replace("Minimize", "Maximize")]) {
      const solve = (method) => JSON.parse(command(["solve", "--format", "json", "--method", method, "-"], model));
      const whole = solve("padme");
      assert.equal(verdictOn([whole, solve("triangle-splitting")]).kind, "agree");
      assert.equal(verdictOn([whole, solve("dichotomic")]).kind, "consistent");
      assert.equal(verdictOn([whole, { ...whole, frontier: whole.frontier.slice(1) }]).kind, "conflict");
    }
  }
});

const { comparisons } = JSON.parse(readFileSync(join(root, "assets/comparisons.json")));
const flags = (set = {}) => Object.entries(set).flatMap((entry) => ["--set", entry.join("=")]);

for (const { title, model, sides } of comparisons) {
  test(`ready-made: ${title}`, () => {
    const text = model.family
      ? command(["generate", model.family, ...flags(model.set)])
      : readFileSync(join(root, "assets/examples", model.example));
    const [a, b] = sides.map(({ method, set }) =>
      JSON.parse(command(["solve", "--format", "json", "--method", method, ...flags(set), "-"], text)),
    );
    assert.equal(verdictOn([a, b]).kind, b.status === "partial" ? "consistent" : "agree");
    const differs = (count) => Math.abs(Math.log(a.stats[count] / b.stats[count])) > 0.1;
    assert.ok(["lp_solves", "milp_solves", "nodes"].some(differs), "the sides' counts are much the same");
  });
}
