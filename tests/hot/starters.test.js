// With SCREENSHOTS set to a folder, each starter leaves a picture there, before and during a failed build.
import assert from "node:assert/strict";
import process from "node:process";
import { browserTest } from "../support/chromium.js";
import { starter } from "../support/starters.js";
import { developed, visit } from "./support.js";

/** The file with the heading, a stylesheet, and whether the count outlives an edit of the heading. */
const EDITED = {
  "react-ts": ["src/App.tsx", "src/index.css", true],
  "preact-ts": ["src/app.tsx", "src/index.css", false],
  "lit-ts": ["src/my-element.ts", "src/index.css", false],
  "vanilla-ts": ["src/main.ts", "src/style.css", false],
};

async function photograph({ page }, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}

browserTest("the starters of create-vite can be edited while they run", async (browser, context) => {
  for (const [name, [script, stylesheet, keepsState]] of Object.entries(EDITED)) {
    await context.step(name, async () => {
      await using server = await developed(starter(name, ["react-refresh"]));
      const tab = await visit(browser, server, "/a/deep/link");
      await tab.page.getByText("Count is 0").click();
      await photograph(tab, name);
      const images = await tab.page.locator("img").evaluateAll((all) => all.map((image) => image.naturalWidth > 0));
      assert.deepEqual(new Set(images), new Set([true]));

      server.edit(stylesheet, /$/, "body { order: 5 }");
      await tab.hasStyle("body", "order", "5");
      await tab.shows("Count is 1");

      server.edit(script, /^/, "const broken = ;\n");
      await tab.shows("const broken = ;");
      await photograph(tab, `${name}-overlay`);
      server.edit(script, /^.*\n([^]*)Documentation/, "$1Edited heading");
      await tab.shows("Edited heading");
      await tab.shows(keepsState ? "Count is 1" : "Count is 0");
      assert.equal(await tab.page.getByRole("alertdialog").count(), 0);
      assert.deepEqual(tab.errors, []);
    });
  }
});
