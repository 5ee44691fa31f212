// What both benchmarks need: their models, a process's memory, and a table.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The model that is named, or those in the folder. */
export function filesIn(place: string): string[] {
  const names = statSync(place).isDirectory() ? readdirSync(place).map((name) => join(place, name)) : [place];
  return names.filter((name) => !name.endsWith(".ref.json"));
}

export const groupOf = (file: string) => basename(dirname(file));

/** A process's peak resident memory in megabytes, where /proc tells it. */
export function peakOf(pid: number | undefined): number | undefined {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024 || undefined;
  } catch {
    return undefined;
  }
}

/** Prints the table's heading, and returns what prints a model's row. */
export function table(columns: string[]): (file: string, cells: string[]) => void {
  const print = (name: string, cells: string[]) =>
    console.log(
      name.padEnd(34) + cells.map((cell, i) => cell.padStart(Math.max(columns[i]?.length ?? 0, 7) + 2)).join(""),
    );
  print("model", columns);
  return (file, cells) => print(`${groupOf(file)}/${basename(file)}`, cells);
}
