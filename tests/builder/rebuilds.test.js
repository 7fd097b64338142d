import assert from "node:assert/strict";
import fs from "node:fs";
import { build, context } from "../../mod.ts";
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";
import { EDITS, outcomeOf, randomProject, VARIANTS } from "./random_edits.js";

Deno.test("after random edits, a rebuild is the same as a fresh build", async () => {
  let successes = 0;
  for (let seed = 0; seed < Number(Deno.env.get("REBUILD_SEEDS") ?? 6); seed++) {
    const random = seeded(seed);
    using folder = randomProject(random);
    const options = folder.options({
      write: false,
      sourcemap: true,
      metafile: true,
      loader: { ".svg": "file" },
      ...VARIANTS[seed % VARIANTS.length],
    });
    const builder = await context(options);
    for (let step = 0; step < 30; step++) {
      const rebuilt = await outcomeOf(builder.rebuild());
      assert.deepEqual(rebuilt, await outcomeOf(build(options)), `seed ${seed}, step ${step}`);
      if (rebuilt.files) successes++;
      random.pick(EDITS)(folder, random);
    }
    await builder.dispose();
  }
  assert.ok(successes > 60, `only ${successes} builds succeeded`);
});

Deno.test("a rebuild removes stale outputs, leaves equal ones alone, and restores lost ones", async () => {
  using folder = project({
    "main.js": `import("./lazy.js"); import("./steady.js")`,
    "lazy.js": "one()",
    "steady.js": "steady()",
  });
  const builder = await context(folder.options({ splitting: true }));
  await builder.rebuild();
  const [, , steady] = folder.list("out");
  const { ino } = fs.statSync(folder.path(`out/${steady}`));
  folder.write({ "lazy.js": "two()" });
  await builder.rebuild();
  assert.equal(folder.list("out").length, 3);
  assert.equal(fs.statSync(folder.path(`out/${steady}`)).ino, ino);
  folder.remove("out");
  await builder.rebuild();
  assert.equal(folder.list("out").length, 3);
  await builder.dispose();
});
