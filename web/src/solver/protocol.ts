// The messages between the page and its worker.
import type { Answer, Bytes } from "../wasm";
import type { Progress } from "./types";

export type ToWorker =
  | { kind: "call"; id: number; name: string; request: unknown; bytes?: Bytes }
  | { kind: "solve"; id: number; request: unknown }
  | { kind: "stop"; id: number };

export type FromWorker =
  | { kind: "loading"; share: number }
  | { kind: "failed"; message: string }
  | { kind: "answer"; id: number; answer: Answer }
  | { kind: "events"; id: number; batch: Bytes }
  | { kind: "progress"; id: number; progress: Progress }
  | { kind: "snapshot"; id: number; answer: Answer };
