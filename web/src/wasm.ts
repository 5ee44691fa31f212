// Loads one of the Go modules and calls its functions. The Go side is wasm/internal/bridge.
import "wasm-exec";
import { decompress } from "fzstd";

export type Bytes = Uint8Array<ArrayBuffer>;

export interface Fault {
  message: string;
  line?: number;
  column?: number;
}

export interface Answer {
  json?: string;
  bytes?: Bytes;
  error?: Fault;
}

export type Module = Record<string, (json: string, extra?: unknown) => Answer>;

/** An error that a module reported, with its place in the model if it has one. */
export class ModuleError extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

export function unwrap<T>(answer: Answer): T {
  if (answer.error) throw new ModuleError(answer.error);
  return JSON.parse(answer.json ?? "null") as T;
}

export function invoke(module: Module, name: string, request: unknown, extra?: unknown): Answer {
  return module[name]?.(JSON.stringify(request), extra) ?? {};
}

export interface LoadListener {
  /** The share that has been downloaded, from 0 to 1. */
  progress(share: number): void;
  /** The module's program has ended, which it never means to. */
  ended(): void;
}

async function download(url: URL, listener: LoadListener): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const [size, reader] = [Number(response.headers.get("Content-Length")), response.body.getReader()];
  const chunks: Bytes[] = [];
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value);
    received += chunk.value.length;
    if (size > 0) listener.progress(Math.min(received / size, 1));
  }
  return new Blob(chunks);
}

async function compileModule(name: string, listener: LoadListener): Promise<WebAssembly.Module> {
  const file = await download(new URL(`${name}.wasm.zst`, import.meta.url), listener);
  const bytes = new Uint8Array(await file.arrayBuffer());
  // A host that declares the file's encoding has had the browser unpack it already.
  return WebAssembly.compile(bytes[0] === 0 ? bytes : (decompress(bytes) as Bytes));
}

export async function loadModule(name: string, listener: LoadListener): Promise<Module> {
  const go = new Go();
  const instance = await WebAssembly.instantiate(await compileModule(name, listener), go.importObject);
  return new Promise((resolve, reject) => {
    Object.assign(globalThis, { paretoscopeLoaded: resolve });
    const end = () => {
      reject(new Error("it ended as it started"));
      listener.ended();
    };
    go.run(instance).then(end, end);
  });
}
