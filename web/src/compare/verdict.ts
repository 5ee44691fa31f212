// Whether two runs' frontiers agree, and what may be concluded if they do not.
import type { Result } from "../solver/types";
import { counted } from "../text";
import { difference, type Part, windowOf } from "./difference";

export const LETTERS = ["A", "B"] as const;

export type Both<T> = [T, T];

export function both<T>(of: (side: 0 | 1) => T): Both<T> {
  return [of(0), of(1)];
}

export interface Verdict {
  /**
   * "agree": both runs proved the same. "consistent": they differ, if at all, only as a run that is
   * not complete may. "conflict": one of them must be wrong.
   */
  kind: "agree" | "consistent" | "conflict";
  /** For the status line. */
  brief: string;
  reasons: string[];
  /** What each side has that the other lacks. */
  unmatched: Both<Part[]>;
}

const proved = ({ status }: Result) => status !== "partial" && status !== "stopped";
const windowsOf = ({ objectives }: Result) => objectives.flatMap(windowOf);

function partsText(parts: Part[]): string {
  const points = parts.filter((part) => part.points.length === 1).length;
  const segments = parts.reduce((sum, part) => sum + part.points.length - 1, 0);
  const counts = [points && counted(points, "point"), segments && counted(segments, "segment")];
  return counts.filter(Boolean).join(" and ");
}

function remarksOn(unmatched: Both<Part[]>, side: 0 | 1): { missed?: string; beaten?: string } {
  const [own, other] = [LETTERS[side], LETTERS[1 - side]];
  const [missed, beaten] = [false, true].map((flag) =>
    partsText(unmatched[side].filter(({ dominated }) => dominated === flag)),
  );
  return {
    missed: missed && `${other} lacks ${missed} of ${own}`,
    beaten: beaten && `${other} dominates ${beaten} of ${own}`,
  };
}

export function verdictOn(results: Both<Result>): Verdict {
  const [a, b] = results;
  const unmatched: Both<Part[]> = [difference(a, b), difference(b, a)];
  const remarks = both((side) => remarksOn(unmatched, side));
  const differences = remarks.flatMap(({ missed, beaten }) => [missed, beaten]).filter((remark) => !!remark);
  const sameWindows = windowsOf(a).join() === windowsOf(b).join();
  const reasons = differences.map((remark) => `${remark}.`);
  if (!sameWindows) reasons.push("The runs have different windows, and are compared only where these overlap.");
  else if (windowsOf(a).some(Number.isFinite)) reasons.push("Nothing was solved or compared outside the window.");
  const verdict = (kind: Verdict["kind"], brief: string, reason: string): Verdict => ({
    ...{ kind, brief, unmatched },
    reasons: [reason, ...reasons],
  });

  // A window can cut off the direction in which a model is unbounded.
  const unbounded = results.some(({ status }) => status === "unbounded");
  if (unbounded && a.status !== b.status && !(sameWindows && proved(a) && proved(b))) {
    const reason = "One run finds the model unbounded, and the other neither confirms nor refutes that.";
    return { kind: "consistent", brief: "there are no frontiers to compare", reasons: [reason], unmatched: [[], []] };
  }
  const refuted = (side: 0 | 1) =>
    proved(results[side]) && !!(remarks[side].beaten || remarks[side === 0 ? 1 : 0].missed);
  if (refuted(0) || refuted(1) || (proved(a) && proved(b) && a.status !== b.status)) {
    const reason = "A run claims a proof that the other refutes, so one is wrong. Please report it, with the link.";
    return verdict("conflict", differences.join("; ") || `A is ${a.status}, but B is ${b.status}`, reason);
  }
  if (proved(a) && proved(b)) {
    if (a.status !== "complete") return verdict("agree", "A and B agree", `Both runs find the model ${a.status}.`);
    const apart = [0, 2].some((at) => {
      const [[fromA = 0, toA = 0], [fromB = 0, toB = 0]] = both((side) => windowsOf(results[side]).slice(at));
      return toA < fromB || toB < fromA;
    });
    if (apart) return verdict("consistent", "the windows do not overlap", "Nothing could be compared.");
    const reason = "Both runs are complete, and each point and segment of one is on the other, but for rounding.";
    return verdict("agree", sameWindows ? "A and B agree" : "A and B agree where their windows overlap", reason);
  }
  const reason = results.some(proved)
    ? "One run is not complete, so it may miss points or hold dominated ones. It has nothing that refutes the other."
    : "Neither run is complete, so both may miss points or hold dominated ones.";
  const found = results.some(({ frontier }) => frontier.length > 0);
  const brief =
    differences.length > 2 ? "each has parts that the other has not; see Agreement" : differences.join("; ");
  return verdict("consistent", brief || (found ? "they found the same" : "they found nothing"), reason);
}
