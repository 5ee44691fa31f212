import assert from "node:assert/strict";
import { test } from "node:test";
import { frontierOf, openExample, PHONE, press, settled, statusIs, useSite } from "./harness.js";

const site = useSite();
const picker = (page) => page.getByRole("textbox", { name: "Master variables" });
const cutsTab = (page) => page.getByRole("tab", { name: "Cuts" });

async function openExample1(t, options) {
  const page = await site.visit(t, options);
  await statusIs(page, /^Complete/);
  assert.equal((await picker(page).count()) + (await cutsTab(page).count()), 0);
  await openExample(page, "Why Benders needs weighted cuts");
  await statusIs(page, /^Complete: 4 points/);
  await settled(page);
  return page;
}

test("the cuts of Example 1 are listed up to the current step, and fit a phone", async (t) => {
  const page = await openExample1(t, PHONE);
  await cutsTab(page).click();
  const weighted = page.getByRole("cell", { name: "4/17 θ1 + 13/17 θ2 ≥ 20/17 y1 + 15/17 y2 + 30/17 y3 - 25/17" });
  await weighted.waitFor();
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.getByRole("row", { name: "3 y2 + 5 y3 ≤ 2" }).getByRole("button").click();
  await weighted.waitFor({ state: "detached" });
  assert.equal(await page.locator("#cuts tbody tr").count(), 2);
});

test("the picker changes the split, and a pattern that matches nothing is refused", async (t) => {
  const page = await openExample1(t);
  const frontier = await frontierOf(page);
  await page.getByText("3 in the master, 2 in the subproblem.").click();
  await page.getByRole("checkbox", { name: "y1" }).uncheck();
  assert.equal(await picker(page).inputValue(), "y2 y3");
  await press(page, "Solve");
  await page.getByRole("tab", { name: "Steps" }).click();
  await page.locator("#step-list").getByText("The master problem keeps y2, y3, with").waitFor();
  await page.getByRole("tab", { name: "Frontier" }).click();
  assert.deepEqual(await frontierOf(page), frontier);

  await picker(page).fill("w*");
  await page.getByText("No variable matches w*.").waitFor();
  await picker(page).press("Enter");
  await statusIs(page, /master pattern "w\*"/);

  await picker(page).fill("");
  await picker(page).press("Enter");
  await page.getByRole("tab", { name: "Steps" }).click();
  await page.locator("#step-list").getByText("those in the most constraints: y2, y3").waitFor();

  await press(page, "Reset");
  await page.getByText("3 in the master, 2 in the subproblem.").waitFor();
  assert.equal(await picker(page).inputValue(), "y*");
});
