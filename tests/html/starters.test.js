import assert from "node:assert/strict";
import process from "node:process";
import { browserTest } from "../support/chromium.js";
import { starter, STARTERS } from "../support/starters.js";
import { filesIn, open } from "./support.js";

browserTest("the starters of create-vite build unchanged, and work", async (browser, context) => {
  for (const name of [...STARTERS, "react", "preact"]) {
    await context.step(name, async () => {
      using folder = starter(name);
      assert.deepEqual((await folder.build({ minify: true })).warnings, []);
      const files = filesIn(folder, "dist");
      assert.equal(String(files["icons.svg"]), folder.read("public/icons.svg"));

      const { page, problems } = await open(browser, files);
      await page.getByRole("button", { name: "Count is 0" }).click();
      await page.getByRole("button", { name: "Count is 1" }).waitFor();
      const widths = await page.locator("img").evaluateAll((images) =>
        Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth)))
      );
      assert.ok(widths.length >= 3 && widths.every((width) => width > 0), String(widths));
      assert.equal(await page.evaluate("getComputedStyle(document.body).margin"), "0px");
      assert.deepEqual(problems, []);
      if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
    });
  }
});
