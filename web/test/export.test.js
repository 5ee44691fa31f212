import assert from "node:assert/strict";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { exported } from "./checks.js";
import { openFile, press, settled, statusIs, useSite } from "./harness.js";
import { command, PLAN, PLAN_FRONTIER } from "./models.js";

const site = useSite();
const BY_EPSILON = ["--method", "epsilon", "-"];

/** Renders an image in the browser, and counts the pixels in the colour of the frontier's points. */
function bluePixels(page, file, type) {
  return page.evaluate(
    async (url) => {
      const image = Object.assign(new Image(), { src: url });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer).filter(
        (pixel) => pixel === 0xffa8660b,
      ).length;
    },
    `data:${type};base64,${file.toString("base64")}`,
  );
}

test("every export holds the run", async (t) => {
  const page = await site.visit(t, { url: command(["link", "--site", site.url, ...BY_EPSILON], PLAN).trim() });
  await statusIs(page, /^Complete: 7/);
  await settled(page);
  const final = await exported(page, "Final frontier as SVG");
  assert.ok((await bluePixels(page, final, "image/svg+xml")) > 100);
  assert.ok((await bluePixels(page, await exported(page, "Final frontier as PNG"), "image/png")) > 2000);
  await page.getByRole("slider", { name: "Step" }).fill("5");
  assert.match(String(await exported(page, "This step as SVG")), />waste ≤ 6</);
  assert.doesNotMatch(String(final), /≤/);

  const pdf = await exported(page, "Final frontier as PDF");
  const content = inflateSync(pdf.subarray(pdf.indexOf("stream\n") + 7)).toString("latin1");
  assert.ok(content.includes(Buffer.from("profit", "utf16le").swap16().toString("latin1")));
  assert.ok(content.match(/ c\n/g).length >= 4 * 3, "the extreme points are circles");

  const tikz = String(await exported(page, "This step as TikZ"));
  assert.match(tikz, /\\begin\{pgfpicture\}.*waste \$\\leq\$ 6.*\\end\{pgfpicture\}/s);
  assert.equal(tikz.split("\\begin{pgfscope}").length, tikz.split("\\end{pgfscope}").length);

  const json = JSON.parse(await exported(page, "Points and solutions as JSON"));
  assert.deepEqual(
    json.frontier.map(({ points }) => points[0].z),
    PLAN_FRONTIER,
  );
  assert.equal(
    String(await exported(page, "Points and solutions as CSV")),
    command(["solve", "--format", "csv", ...BY_EPSILON], PLAN),
  );
  assert.equal(String(await exported(page, "Model as Text file")), PLAN);
});

test("hostile names stay text everywhere", async (t) => {
  const [markup, tex, formula] = ["<img/src=x/onerror=alert(1)>", "\\input{x}", "=1+cmd|x"];
  const model = `NAME\nROWS\n N ${markup}\n N ${tex}\n G c\nCOLUMNS\n ${formula} ${markup} 1 c 1\n __proto__ ${tex} 1 c 1\nRHS\n r c 2\nENDATA\n`;
  const page = await site.visit(t);
  await statusIs(page, /^Complete: 12/);
  await openFile(page, model);
  await statusIs(page, /^Complete: 2/);
  await settled(page);
  assert.ok((await page.getByRole("table", { name: "Frontier" }).innerText()).includes(markup));
  await press(page, "Previous step");
  assert.ok((await page.locator("#caption").innerText()).includes(markup));
  await press(page, "0");
  assert.match(await page.getByRole("table", { name: "Solution" }).innerText(), /__proto__\s+2/);
  assert.equal(await page.locator("main img[src=x]").count(), 0);

  const svg = String(await exported(page, "Final frontier as SVG"));
  const parsed = await page.evaluate((text) => {
    const document = new DOMParser().parseFromString(text.replaceAll("style=", "title="), "image/svg+xml");
    return {
      tags: [...new Set([...document.querySelectorAll("*")].map((e) => e.tagName))],
      text: document.documentElement.textContent,
    };
  }, svg);
  assert.deepEqual(parsed.tags.sort(), ["g", "path", "svg", "text"]);
  assert.ok(parsed.text.includes(markup));
  assert.doesNotMatch(String(await exported(page, "Final frontier as TikZ")), /\\input\{x/);
  assert.match(String(await exported(page, "Points and solutions as CSV")), /,'=1\+cmd/);
});
