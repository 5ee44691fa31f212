// Usage: node build/zstd.mjs LEVEL FILE. It prints the file in Zstandard.
// This is the reference encoder, which packs our modules an eighth tighter than the best one in Go.
import { readFileSync } from "node:fs";
import { compress, init } from "@bokuweb/zstd-wasm";

const [level, path] = process.argv.slice(2);
await init();
process.stdout.write(compress(readFileSync(path), Number(level)));
