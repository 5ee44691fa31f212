// How the packed module starts a worker. It carries the worker's code and the solver inside it, so that no bundler
// has files to find, and no origin matters.
import source from "packed/solver.wasm.zst";
import code from "packed/worker.txt";
import { type Host, nodeThreads, type Thread, type ThreadListener, webThread } from "./thread";

let address: string | undefined;

function start(listener: ThreadListener): Thread {
  if (!nodeThreads) {
    if (typeof Worker === "undefined")
      throw new Error("there are no workers here; use a browser, or Node 20.16 or later");
    address ??= URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    return webThread(new Worker(address), listener);
  }
  const worker = new nodeThreads.Worker(code, { eval: true, execArgv: [] });
  worker.on("message", listener.receive).on("error", listener.crashed);
  return {
    send: (message) => worker.postMessage(message),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    end() {
      worker.off("message", listener.receive).off("error", listener.crashed);
      worker.on("error", () => {}).terminate();
    },
  };
}

export const host: Host = { source, start };
