import assert from "node:assert/strict";
import fs from "node:fs";
import { context } from "../../mod.ts";
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";

const SOURCES = [
  "a.ts",
  "a.js",
  "a/index.js",
  "lib/a.js",
  "lib/b.js",
  "node_modules/p/a.js",
  "node_modules/p/index.js",
];
const SPECIFIERS = ["./a", "./a.js", "p", "p/a", "#a", "./link/a", "./lib/b"];
const CONFIGS = {
  "package.json": [
    '{"imports":{"#a":"./lib/a.js"}}',
    '{"imports":{"#a":"p"},"sideEffects":false}',
    '{"browser":{"p":"./a"}}',
  ],
  "node_modules/p/package.json": ['{"main":"a.js"}', '{"main":"b.js"}', '{"exports":{"./a":"./index.js"}}', "{,"],
  "tsconfig.json": ['{"compilerOptions":{"paths":{"p":["./lib/b"]}}}', '{"extends":"./base"}'],
  "base.json": ['{"compilerOptions":{"baseUrl":"lib","paths":{"p/*":["*"]}}}', '{"compilerOptions":{"strict":true}}'],
  "deno.json": ['{"imports":{"p":"./lib/a.js"}}', '{"imports":{"p":"./lib/b.js"}}'],
};

function editAtRandom(folder, random) {
  const config = random.pick(Object.keys(CONFIGS));
  const remove = (name) => fs.rmSync(folder.path(name), { recursive: true, force: true });
  const write = () => folder.write({ [random.pick(SOURCES)]: `log(${100 + random.below(900)})` });
  const optionalImport = () => `try { require("${random.pick(SPECIFIERS)}") } catch {}\n`;
  random.pick([
    write,
    write,
    () => remove(random.pick([...SOURCES, config, "lib", "node_modules"])),
    () => folder.write({ [config]: random.pick(CONFIGS[config]) }),
    () => folder.write({ "in.js": Array.from({ length: 6 }, optionalImport).join("") }),
    () => (remove("link"), fs.symlinkSync(random.pick(["lib", "node_modules/p"]), folder.path("link"))),
  ])();
}

async function summary(building) {
  const { errors, warnings, outputFiles = [] } = await building.catch((failure) => failure);
  return { errors, warnings, outputs: outputFiles.map(({ text }) => text) };
}

Deno.test("after random changes to files, links and configuration, a rebuild is a fresh build", async () => {
  using folder = project({ "in.js": "" });
  const random = seeded(1);
  const builder = await context(folder.options({ write: false }));
  const seen = new Set();
  try {
    for (let round = 0; round < 200; round++) {
      for (let edits = random.below(3); edits >= 0; edits--) editAtRandom(folder, random);
      const rebuilt = await summary(builder.rebuild());
      assert.deepEqual(rebuilt, await summary(folder.build({ write: false })), `round ${round}`);
      seen.add(rebuilt.outputs[0]);
    }
  } finally {
    await builder.dispose();
  }
  assert.ok(seen.size > 50, `only ${seen.size} different outputs`);
});
