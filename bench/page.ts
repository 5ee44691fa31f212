// Measures the page itself in Chromium, with tracing on: what further workers gain, and its peak memory.
//
// Arguments are model files or folders. A time runs from opening the file until the status says "Complete".
// CORES makes the page believe in so many, which shows the memory that a larger machine would use.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { filesIn, peakOf, table } from "./common";

const LIMIT = 900_000;

const server = spawn("bin/paretoscope", ["serve", "--port", "0", "dist"], { stdio: ["ignore", "pipe", "inherit"] });
const address = /http:\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "";

/** The memory is that of the tab's process, which holds its workers and its canvas. */
async function measure(file: string, cores: number): Promise<{ seconds: number; idle: number; peak: number }> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM || undefined,
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
  });
  try {
    const session = await browser.newBrowserCDPSession();
    const memory = async () => {
      const { processInfo } = await session.send("SystemInfo.getProcessInfo");
      return Math.max(...processInfo.map(({ type, id }) => (type === "renderer" && peakOf(id)) || 0));
    };
    // With reduced motion, a replay goes straight to its last step.
    const page = await browser.newPage({ serviceWorkers: "block", reducedMotion: "reduce" });
    page.setDefaultTimeout(LIMIT);
    await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
    await page.goto(address);
    const drawn = () =>
      page
        .locator("#caption")
        .filter({ hasText: /^Complete/ })
        .waitFor();
    await drawn();
    const [idle, before] = [await memory(), await page.getByRole("status").textContent()];
    const start = performance.now();
    await page.locator("input[type=file]").setInputFiles(file);
    await page
      .getByRole("status")
      .filter({ hasText: /^Complete/, hasNotText: before ?? "" })
      .waitFor();
    const seconds = (performance.now() - start) / 1000;
    await drawn();
    return { seconds, idle, peak: await memory() };
  } finally {
    await browser.close();
  }
}

const { solve }: typeof import("../web/src/solver/index") = await import(pathToFileURL("lib/paretoscope.js").href);

/** The same workers in Node, where no picture competes for the cores. The first of two runs warms up. */
async function moduleSeconds(file: string, threads: number): Promise<number> {
  const run = () => solve(readFileSync(file, "utf8"), { threads });
  return Math.min((await run()).stats.seconds, (await run()).stats.seconds);
}

try {
  const cores = Number(process.env.CORES ?? availableParallelism());
  const print = table([
    "1 core s",
    `${cores} cores s`,
    "speed-up",
    "in Node",
    "idle MB",
    "1 core MB",
    `${cores} cores MB`,
  ]);
  for (const file of process.argv.slice(2).flatMap(filesIn)) {
    const [one, all] = [await measure(file, 1), await measure(file, cores)];
    const inNode = (await moduleSeconds(file, 1)) / (await moduleSeconds(file, cores));
    const times = [one.seconds, all.seconds, one.seconds / all.seconds, inNode].map((value) => value.toFixed(2));
    print(file, [...times, ...[one.idle, one.peak, all.peak].map((value) => value.toFixed(0))]);
  }
} finally {
  server.kill();
}
