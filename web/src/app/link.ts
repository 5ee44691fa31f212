// What a link holds. The Go side is internal/link.
import type { Pair, Request, Settings } from "../solver/types";

/** A method, and those of its options that differ from the defaults. */
export interface Contender {
  method?: string;
  set?: Settings;
}

/** What Solve runs: one method on a model, or two to compare. */
export interface Setup extends Request {
  against?: Contender;
}

export interface LinkState extends Setup {
  step?: number;
  inner?: boolean;
  view?: {
    zoom?: [Pair, Pair];
    follow?: boolean;
    layers?: Record<string, boolean>;
    weight?: number;
    selected?: Pair[];
  };
}
