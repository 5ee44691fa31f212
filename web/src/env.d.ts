// What the build supplies.

/** Go's runtime for WebAssembly. Importing it defines Go. */
declare module "wasm-exec";

declare class Go {
  readonly importObject: WebAssembly.Imports;
  readonly _scheduledTimeouts: Map<number, number>;
  run(instance: WebAssembly.Instance): Promise<void>;
}

declare module "examples" {
  const examples: readonly import("./model/examples").Example[];
  export default examples;
}

declare module "packed/solver.wasm.zst" {
  const file: import("./wasm").Bytes;
  export default file;
}

/** The worker's script, bundled. */
declare module "packed/worker.txt" {
  const code: string;
  export default code;
}
