import type { Workbench } from "../app/workbench";
import type { Solver } from "../solver/solver";
import type { Result } from "../solver/types";
import type { Store } from "../store";
import type { Sources } from "../viewer/picture";

/** What a family of methods needs, to add its own parts to the page. */
export interface Page extends Sources {
  bench: Workbench;
  solver: Solver;
  results: Store<Result | undefined>;
}
