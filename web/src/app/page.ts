import type { Solver } from "../solver/solver";
import type { Result } from "../solver/types";
import type { Store } from "../store";
import type { Sources } from "../viewer/picture";
import type { Workbench } from "./workbench";

/** What lessons, comparisons and families of methods need, to add their own parts to the page. */
export interface Page extends Sources {
  bench: Workbench;
  solver: Solver;
  results: Store<Result | undefined>;
}
