import assert from "node:assert/strict";
import { test } from "node:test";
import {
  editor,
  frontierOf,
  LIVELY,
  NO_PICTURE,
  openExample,
  openFile,
  pictureOf,
  press,
  statusIs,
  stepIs,
  textOf,
  useSite,
} from "./harness.js";
import { longModel, PLAN, PLAN_FRONTIER } from "./models.js";

const site = useSite();

test("the first screen is an example that is solved and plays by itself", async (t) => {
  const page = await site.visit(t, LIVELY);
  await statusIs(page, /^Complete: 12 points$/);
  const before = await pictureOf(page);
  const step = await page.getByRole("slider", { name: "Step" }).inputValue();
  await stepIs(page, `Step ${Number(step) + 2} of`);
  assert.notDeepEqual(await pictureOf(page), before);
  assert.equal(await page.locator("#picture iframe").count(), 1);
  assert.equal(await page.getByRole("status").count(), 1);
  assert.equal(await page.locator("input[type=file]").count(), 1);
});

test("a file is opened and solved, and a point shows its solution", async (t) => {
  const page = await site.visit(t);
  const before = await pictureOf(page);
  await openFile(page, Buffer.from(`\ufeff${PLAN.replaceAll("\n", "\r\n")}`, "utf16le"));
  await statusIs(page, /^Complete: 7 points$/);
  assert.deepEqual(await frontierOf(page), PLAN_FRONTIER);
  assert.equal(await textOf(page), PLAN);
  assert.notDeepEqual(await pictureOf(page), before);
  await press(page, "12");
  assert.match(await page.getByRole("table", { name: "Solution" }).innerText(), /x\s+2\s+y\s+1/);
});

test("a dropped file is opened", async (t) => {
  const page = await site.visit(t, NO_PICTURE);
  await statusIs(page, /^Complete/);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "plan.lp"));
    return transfer;
  }, PLAN);
  await editor(page).dispatchEvent("drop", { dataTransfer });
  await statusIs(page, /^Complete: 7 points$/);
  assert.equal(await textOf(page), PLAN);
});

test("a bad model gets a marked error, and its text stays", async (t) => {
  const page = await site.visit(t);
  await page.locator(".cm-editor").waitFor();
  const text = PLAN.replace("<= 4", "40");
  await editor(page).fill(text);
  await press(page, "Solve");
  await statusIs(page, 'Error at line 7, column 14: Constraint "high" has no <=, >= or =; add one before 40');
  assert.equal(await page.locator(".cm-lintRange-error").innerText(), "40");
  assert.equal(await textOf(page), text);
  assert.deepEqual(await frontierOf(page), []);
  await page.waitForFunction(() =>
    /nothing to draw/.test(getComputedStyle(document.querySelector("#picture"), "::after").content),
  );
});

test("a long run shows progress, leaves the page alive, and keeps its points when stopped", async (t) => {
  const page = await site.visit(t, LIVELY);
  await statusIs(page, /^Complete/);
  await openFile(page, longModel());
  await page
    .locator("#progress")
    .filter({ hasText: /\d\d+ points/ })
    .waitFor();
  await editor(page).press("Control+Home");
  await editor(page).pressSequentially("\\ typed");
  assert.match(await textOf(page), /^\\ typed/);
  await press(page, "Stop");
  await statusIs(page, /^Stopped: .*interrupted/);
  assert.ok((await frontierOf(page)).length >= 10);
  await openFile(page, PLAN);
  await statusIs(page, /^Complete: 7 points$/);
});

test("the method menu and its options come from the registry", async (t) => {
  const page = await site.visit(t, NO_PICTURE);
  await statusIs(page, /^Complete/);
  await openExample(page, "Heating a school");
  await statusIs(page, /^Complete: 3 segments/);
  await page.getByText("Options", { exact: true }).click();
  await page.getByLabel("variant").selectOption("some-cuts");
  await press(page, "Solve");
  await statusIs(page, /^Partial/);
  await page.getByRole("combobox", { name: "Method" }).selectOption("parametric");
  await press(page, "Solve");
  await statusIs(page, /needs continuous variables, but "coal" is an integer/);
});

test("a generated model is solved", async (t) => {
  const page = await site.visit(t, NO_PICTURE);
  await openExample(page, "Generate a model");
  await page.getByLabel("size", { exact: true }).fill("10");
  await press(page, "Generate");
  await statusIs(page, /^Complete: .*segments/);
  assert.match(await textOf(page), /generate mixed --set size=10 --set seed=1/);
});
