// The worker: it holds the solver module, so that a long run never blocks the page.
import { type Answer, type Bytes, invoke, loadModule, type Module } from "../wasm";
import type { FromWorker, ToWorker } from "./protocol";

const send = (message: FromWorker) => postMessage(message);
const stopped = new Set<number>();

const loading = loadModule("solver", {
  progress: (share) => send({ kind: "loading", share }),
  ended: () => send({ kind: "failed", message: "the solver crashed, perhaps for lack of memory" }),
});
loading.catch((fault: unknown) => {
  const reason = fault instanceof Error ? fault.message : String(fault);
  send({ kind: "failed", message: `the solver could not be loaded (${reason})` });
});

/** Runs the action after the messages that are waiting. A timer would do, but costs milliseconds. */
function afterMessages(action: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    action();
  };
  port2.postMessage(null);
}

function solve(module: Module, id: number, request: unknown): void {
  invoke(module, "solve", request, {
    events: (batch: Bytes) => send({ kind: "events", id, batch }),
    progress: (found: number, done: number, seconds: number) =>
      send({ kind: "progress", id, progress: { found, done, seconds } }),
    snapshot: (answer: Answer) => send({ kind: "snapshot", id, answer }),
    pause: (resume: (stop: boolean) => void) => afterMessages(() => resume(stopped.has(id))),
    finish: (answer: Answer) => send({ kind: "answer", id, answer }),
  });
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "stop") {
    stopped.add(data.id);
    return;
  }
  loading.then(
    (module) => {
      if (data.kind === "solve") solve(module, data.id, data.request);
      else send({ kind: "answer", id: data.id, answer: invoke(module, data.name, data.request, data.bytes) });
    },
    () => {}, // the page has been told
  );
});
