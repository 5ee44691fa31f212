import assert from "node:assert/strict";
import { cp, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { editor, frontierOf, openFile, press, root, serve, settled, statusIs, textOf, useSite } from "./harness.js";
import { command, PLAN, PLAN_FRONTIER } from "./models.js";

const site = useSite();

/** Visits a server of the test's own, and waits until the site is stored. */
async function visitOnce(t) {
  const server = await serve();
  t.after(server.close);
  const page = await site.visit(t, { url: server.url, serviceWorkers: "allow" });
  await page.locator("#offline:not([hidden])").waitFor({ state: "attached" });
  return { server, page };
}

async function exportsSVG(page) {
  await press(page, "Export");
  const download = page.waitForEvent("download");
  await press(page, "Final frontier as SVG");
  assert.match(await readFile(await (await download).path(), "utf8"), />profit</);
}

/** Copies the site as the release of another name. */
async function releaseNamed(t, name) {
  const folder = await mkdtemp(join(tmpdir(), "paretoscope-"));
  t.after(() => rm(folder, { recursive: true }));
  await cp(join(root, "dist"), folder, { recursive: true });
  const old = (await readdir(folder)).find((entry) => entry.startsWith("app-"));
  await rename(join(folder, old), join(folder, name));
  for (const path of [join(folder, "index.html"), join(folder, "sw.js")]) {
    await writeFile(path, (await readFile(path, "utf8")).replaceAll(old, name));
  }
  return folder;
}

/** Has the browser look for a new release, as it does at each visit, and gives the new worker's last state. */
function update(page) {
  return page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (!["activated", "redundant"].includes(installing.state)) {
      await new Promise((resolve) => installing.addEventListener("statechange", resolve));
    }
    return installing.state;
  });
}

const releasesIn = (addresses) => [...new Set(addresses.flatMap((address) => address.match(/app-\w+/) ?? []))];
const stored = async (page) => releasesIn(await page.evaluate(() => caches.keys()));
const loaded = async (page) =>
  releasesIn(await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name)));

test("after one visit, the page solves, draws, exports, teaches and embeds with the server gone", async (t) => {
  const { server, page } = await visitOnce(t);
  server.close();
  await page.reload();
  await statusIs(page, /^Complete/);
  await openFile(page, PLAN);
  await statusIs(page, /^Complete: 7 points/);
  assert.deepEqual(await frontierOf(page), PLAN_FRONTIER);
  await settled(page);
  await exportsSVG(page);
  await press(page, "Lessons");
  const card = page.getByRole("button", { name: "Dominance and the frontier" });
  await card.locator("img.light").evaluate((thumbnail) => thumbnail.decode());
  await card.click();
  await page.getByRole("region", { name: "Lesson" }).getByRole("heading", { level: 3 }).waitFor();
  await page.goto(command(["link", "-", "--site", `${server.url}index.html`, "--embed", "--step", "3"], PLAN).trim());
  await page.locator(".embedded #position", { hasText: /^Step 3 / }).waitFor();
});

test("an open tab keeps its own release, and a reload brings the new one with the draft", async (t) => {
  const { server, page } = await visitOnce(t);
  const [first] = await loaded(page);
  await page.locator(".cm-editor").waitFor();
  await editor(page).fill(PLAN);
  await press(page, "Solve");
  await statusIs(page, /^Complete: 7 points/);

  server.folder = await releaseNamed(t, "app-cut");
  await writeFile(join(server.folder, "app-cut/figure.wasm.zst"), "an upload that was cut short");
  assert.equal(await update(page), "redundant");
  assert.deepEqual(await stored(page), [first]);

  for (const name of ["app-second", "app-third", "app-fourth"]) {
    server.folder = await releaseNamed(t, name);
    assert.equal(await update(page), "activated");
  }
  assert.deepEqual(await stored(page), [first, "app-third", "app-fourth"]);
  await exportsSVG(page); // whose module this tab has not yet loaded, and the server no longer has
  assert.deepEqual(await loaded(page), [first]);

  const typed = `\\ typed at the last moment\n${PLAN}`;
  await editor(page).fill(typed);
  server.folder = await releaseNamed(t, "app-fifth");
  await page.reload();
  await statusIs(page, /^Complete: 7 points/);
  await page.locator(".cm-editor").waitFor();
  assert.equal(await textOf(page), typed);
  assert.deepEqual(await loaded(page), ["app-fifth"]);
});
