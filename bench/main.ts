// Measures Paretoscope against a loop over HiGHS, in one run, and checks that their frontiers agree.
//
// Arguments are model files or folders. With none, it generates each family at sizes that double.
// Times leave out loading and reading, on both sides, and are for one thread; "all cores" is the native speed-up.
// PEER_SECONDS limits the peer on each model.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn, groupOf, table } from "./common";
import { type Chains, dichotomic, epsilon, lowest, type Pair, segmentBySegment } from "./loops";
import { command, solveInWasm, solveNatively } from "./ours";
import { type Mof, OutOfTime, Peer } from "./peer";

const PEER_SECONDS = Number(process.env.PEER_SECONDS ?? 120);

/** Families, and the settings that grow, by the size. */
const SERIES: Record<string, { family: string; sizes: number[]; set: (size: number) => Record<string, number> }> = {
  linear: { family: "multiple-knapsack", sizes: [30, 60, 120], set: (size) => ({ items: size }) },
  mixed: { family: "mixed", sizes: [10, 20, 40], set: (size) => ({ size }) },
  knapsack: { family: "knapsack", sizes: [15, 30, 60], set: (size) => ({ size }) },
  knapsack2d: { family: "knapsack-rows", sizes: [15, 30, 60], set: (size) => ({ size }) },
  integer: { family: "facility", sizes: [2, 4, 8], set: (size) => ({ facilities: size, customers: 2 * size }) },
};

function generated(): string[] {
  return Object.entries(SERIES).flatMap(([group, { family, sizes, set }]) =>
    sizes.map((size) => {
      const file = join("bin", "models", group, `${family}${size}.lp`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(
        file,
        command([
          "generate",
          family,
          ...Object.entries(set(size)).flatMap(([key, value]) => ["--set", `${key}=${value}`]),
        ]),
      );
      return file;
    }),
  );
}

/** Whether each side's points are covered by the other's, within a millionth of the ranges. */
function agree(ours: Chains, theirs: Chains): boolean {
  const [first, last] = [ours[0]?.[0] ?? [0, 0], ours.at(-1)?.at(-1) ?? [0, 0]] as [Pair, Pair];
  const slack: Pair = [1e-6 * (last[0] - first[0]) + 1e-9, 1e-6 * (first[1] - last[1]) + 1e-9];
  const covers = (a: Chains, b: Chains) => b.flat().every(([x, y]) => lowest(a, x + slack[0]) <= y + slack[1]);
  return covers(ours, theirs) && covers(theirs, ours);
}

function runPeer(peer: Peer): { peer: Peer; seconds: number; chains?: Chains } {
  const whole = peer.costs.every((cost) =>
    cost.every((c, j) => c === 0 || (Number.isInteger(c) && peer.integers.includes(j))),
  );
  const loop = peer.integers.length === 0 ? dichotomic : whole ? epsilon : segmentBySegment;
  const start = performance.now();
  try {
    const chains = loop(peer);
    return { peer, seconds: (performance.now() - start) / 1000, chains };
  } catch (fault) {
    if (!(fault instanceof OutOfTime)) throw fault;
    return { peer, seconds: (performance.now() - start) / 1000 };
  } finally {
    peer.dispose();
  }
}

/** Repeats a short run up to five times within a second, and returns the fastest. Both sides get the same. */
async function fastest<T>(run: () => Promise<T>, secondsOf: (outcome: T) => number): Promise<T> {
  let best = await run();
  for (let [runs, spent] = [1, secondsOf(best)]; runs < 5 && spent < 1; runs++) {
    const next = await run();
    spent += secondsOf(next);
    if (secondsOf(next) < secondsOf(best)) best = next;
  }
  return best;
}

const COLUMNS = [
  "points",
  "peer solves",
  "peer s",
  "wasm s",
  "peer/wasm",
  "native s",
  "peer/native",
  "all cores",
  "growth",
  "pivots",
  "nodes",
  "MB",
];
const places = process.argv.slice(2);
const ratios = new Map<string, number[]>();
let before = { group: "", seconds: 0 };
const files = places.length > 0 ? places.flatMap(filesIn) : generated();
const peerFor = (file: string, seconds: number) =>
  new Peer(JSON.parse(command(["convert", "--format", "mof", file])) as Mof, seconds);
// Node compiles WebAssembly as it is used, so both sides first solve one small model of each class.
for (const name of ["canteen", "rucksack", "shifts", "heating"]) {
  await solveInWasm(`assets/examples/${name}.lp`);
  runPeer(peerFor(`assets/examples/${name}.lp`, 10));
}
const print = table(COLUMNS);
for (const file of files) {
  const group = groupOf(file);
  const native = await fastest(
    () => solveNatively(file, 1),
    ({ result }) => result.stats.seconds,
  );
  const spread = await fastest(
    () => solveNatively(file, 0),
    ({ result }) => result.stats.seconds,
  );
  const wasm = await fastest(
    () => solveInWasm(file),
    ({ stats }) => stats.seconds,
  );
  const { peer, seconds, chains } = await fastest(
    async () => runPeer(peerFor(file, PEER_SECONDS)),
    (run) => run.seconds,
  );
  const ours = wasm.frontier.map(({ points }) => points.map(({ z }) => peer.minimised(z)));
  const sound = wasm.status === "complete" && (!chains || agree(ours, chains));
  const [least, { stats }] = [chains ? "" : ">", native.result];
  const ratio = seconds / wasm.stats.seconds;
  const growth = places.length === 0 && before.group === group ? `${(stats.seconds / before.seconds).toFixed(1)}×` : "";
  print(file, [
    ...[
      String(ours.flat().length),
      least + peer.solves,
      least + seconds.toFixed(2),
      wasm.stats.seconds.toFixed(3),
      least + ratio.toFixed(1),
    ],
    ...[
      stats.seconds.toFixed(3),
      least + (seconds / stats.seconds).toFixed(1),
      `${(stats.seconds / spread.result.stats.seconds).toFixed(1)}×`,
      growth,
      String(stats.pivots),
      String(stats.nodes),
      spread.peak?.toFixed(0) ?? "",
    ],
    sound ? "" : "DISAGREE",
  ]);
  if (!sound) process.exitCode = 1;
  ratios.set(group, [...(ratios.get(group) ?? []), ratio]);
  before = { group, seconds: stats.seconds };
}
console.log("\nThe peer's time over ours, both in WebAssembly. Where it ran out of time (>), the ratio is too low.");
for (const [group, all] of ratios) {
  const mean = Math.exp(all.reduce((sum, ratio) => sum + Math.log(ratio), 0) / all.length);
  console.log(`${group.padEnd(14)} geometric mean ${mean.toFixed(1)}, least ${Math.min(...all).toFixed(1)}`);
}
