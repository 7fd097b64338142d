import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import * as core from "../../core.ts";
import { resolveTarget } from "../../lib/options/targets.ts";
import { build, buildSync, context, transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { errorsOf, packagePath } from "../support/run.js";

const enginesOf = (name, browsers) =>
  resolveTarget([name], {}, () => browsers).engines.map(({ name, version }) => name + version.join(".")).join(" ");

Deno.test("a Baseline year stands for the last releases of that year", async () => {
  assert.equal(enginesOf("baseline-2023"), "chrome120 edge120 firefox121 ios17.2 safari17.2");
  const nested = async (target) => (await transform("a{b{top:0}}", { loader: "css", minify: true, target })).code;
  assert.equal(await nested("baseline-2022"), "a b{top:0}\n");
  assert.equal(await nested("Baseline-2023"), "a{b{top:0}}\n");
  assert.equal(await nested("baseline-widely-available,chrome100"), "a b{top:0}\n");
  assert.doesNotMatch((await transform("a?.b", { target: "baseline-2019" })).code, /\?\./);
});

Deno.test("a wrong name gets the right ones", async () => {
  const hintFor = async (target) => (await errorsOf(transform("", { target })))[0].notes[0].text;
  assert.match(await hintFor("baseline-1999"), /baseline-2015 to baseline-20\d\d/);
  assert.match(await hintFor("baseline-widely-availabe"), /Did you mean "baseline-widely-available"/);
  assert.match(await hintFor("browserlist"), /Did you mean "browserslist"/);
});

Deno.test("the browsers of browserslist become the oldest version of each engine", () => {
  const from = (...browsers) => enginesOf("browserslist", browsers);
  assert.equal(from("ios_saf 16.0", "ios_saf 15.2-15.3", "safari TP", "safari 9.1"), "ios15.2 safari9.1");
  assert.equal(from("and_chr 140", "samsung 14.0", "op_mini all", "and_ff 130"), "chrome87 firefox130");
  assert.equal(from("android 4.4.3-4.4.4", "ie_mob 11", "node 20.10.0", "node 20.9.0"), "chrome30 ie11 node20.9.0");
  assert.equal(from("op_mob 80"), "chrome120");
  assert.throws(() => from("op_mini all"), ({ messages }) => /selects no browser/.test(messages[0].text));
});

function withBrowserslist(files) {
  const folder = project({ "app.js": "console.log(a?.b)", ...files });
  fs.mkdirSync(path.join(folder.root, "node_modules"));
  fs.symlinkSync(packagePath("browserslist"), path.join(folder.root, "node_modules/browserslist"));
  return folder;
}

const optionsFor = (folder, more) =>
  folder.options({ target: "browserslist", write: false, logLevel: "silent", ...more });
const isLowered = ({ outputFiles }) => !outputFiles[0].text.includes("?.");

Deno.test("each build reads the configuration anew, also with the cache", async () => {
  using folder = withBrowserslist({});
  const options = optionsFor(folder, { cache: path.join(folder.root, "cache") });
  for (const [query, expected] of [["chrome 70", true], ["chrome 120", false], ["chrome 120, safari 12", true]]) {
    fs.writeFileSync(path.join(folder.root, ".browserslistrc"), query);
    assert.equal(isLowered(await build(options)), expected);
    assert.equal(isLowered(buildSync(options)), expected);
    const builder = await context(options);
    assert.equal(isLowered(await builder.rebuild()), expected);
    await builder.dispose();
  }
});

Deno.test("the command line and transform ask from the working directory", () => {
  const browserslist = { production: ["chrome 70"], modern: ["chrome 120"] };
  const [cli, module] = ["cli", "mod"].map((name) => new URL(`../../${name}.ts`, import.meta.url));
  using folder = withBrowserslist({
    "package.json": JSON.stringify({ browserslist }),
    "script.mjs": `import { transformSync } from "${module}";
      console.log(transformSync("a?.b", { target: "browserslist" }).code);`,
  });
  const config = fileURLToPath(new URL("../deno.json", import.meta.url));
  const run = (environment, ...words) =>
    spawnSync(Deno.execPath(), ["run", "-A", "--config", config, ...words], {
      cwd: folder.root,
      env: { ...Deno.env.toObject(), BROWSERSLIST_ENV: environment },
      input: "a?.b",
      encoding: "utf8",
    }).stdout;
  assert.match(run("production", cli.href, "--target=browserslist"), /== null/);
  assert.match(run("modern", cli.href, "app.js", "--target=browserslist"), /a\?\.b/);
  assert.match(run("production", "script.mjs"), /== null/);
});

Deno.test("what keeps browserslist from answering is said", async () => {
  using bare = project({ "app.js": "" });
  const [missing] = await errorsOf(build(optionsFor(bare)));
  assert.match(missing.notes[0].text, /npm install --save-dev browserslist/);
  using wrong = withBrowserslist({ ".browserslistrc": "netscape 4" });
  assert.match((await errorsOf(build(optionsFor(wrong))))[0].text, /cannot be read: Unknown browser netscape/);
  const [refused] = await errorsOf(core.transform("", { target: "browserslist", logLevel: "silent" }));
  assert.match(refused.text, /has to read the project's files/);
});
