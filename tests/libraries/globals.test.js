import assert from "node:assert/strict";
import { readArguments } from "../../lib/cli/arguments.ts";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { errorsOf, trace } from "../support/run.js";

const kit = {
  word: "kit",
  self() {
    return this;
  },
};
const globals = { kit: "Vendor.Kit", "kit/extra": `Vendor["a'\\"</script>"]`, compiled: "Compiled" };
const page = () => ({
  Vendor: { Kit: kit, "a'\"</script>": { word: "extra" } },
  Compiled: { __esModule: true, default: "inner" },
});

const EVERY_WAY =
  `import whole, { word } from "kit"; import * as all from "kit"; import { word as extra } from "kit/extra";
  import compiled from "compiled";
  const Vendor = "top";
  function inner(Vendor, global_Kit) { return require("kit").word + Vendor + global_Kit; }
  log(whole.word, word, all.word, all.default === whole, extra, compiled, Vendor, inner(1, 2));
  import("kit").then((loaded) => log(loaded.word, loaded.default === whole));`;
const LOGGED = ["kit kit kit true extra inner top kit12", "kit true"];

async function codeOf(source, options) {
  using folder = project({ "a.js": source });
  return (await folder.outputs(options))["out/a.js"];
}

Deno.test("every way to import an external reads its global", async () => {
  for (const format of ["iife", "umd"]) {
    for (const more of [{}, { minify: true }, { target: "es5" }, { external: ["kit", "compiled"] }]) {
      const code = await codeOf(EVERY_WAY, { format, globals, ...more });
      assert.deepEqual(await trace(code, page()), LOGGED, code);
      assert.doesNotMatch(code, /<\/script/);
    }
    assert.deepEqual(await trace((await transform(EVERY_WAY, { format, globals })).code, page()), LOGGED);
  }
});

Deno.test("a module loader comes before the globals in umd, and not in iife", async () => {
  const source = `import { word } from "kit"; log(word); import("compiled").then((loaded) => log(loaded.default));`;
  const require = (path) => ({ word: `required ${path}`, __esModule: true, default: path });
  const define = Object.assign((paths, factory) => factory(require, define.paths = paths.join()), { amd: true });
  const umd = await codeOf(source, { format: "umd", globals });
  assert.deepEqual(await trace(umd, { ...page(), require, module: {}, exports: {} }), ["required kit", "compiled"]);
  assert.deepEqual(await trace(umd, { ...page(), define }), ["required kit", "compiled"]);
  assert.equal(define.paths, "require,kit,compiled");
  const iife = await codeOf(source, { format: "iife", globals });
  assert.deepEqual(await trace(iife, { ...page(), require }), ["kit", "inner"]);
});

Deno.test("a global is read when its import runs, and may be a script's own variable", async () => {
  using folder = project({
    "a.js": `import "./early.js"; import { word } from "kit"; import { n } from "lexical"; log(word, n);
      try { require("absent"); } catch { log("optional"); }`,
    "early.js": `globalThis.Late = { word: "late" };`,
  });
  const outputs = await folder.outputs({ format: "iife", globals: { kit: "Late", lexical: "e", absent: "Absent" } });
  assert.deepEqual(await trace(`const e = { n: 1 };\n${outputs["out/a.js"]}`), ["late 1", "optional"]);
});

Deno.test("a path inside a package is bundled, or else needs a name of its own", async () => {
  using folder = project({
    "a.js": `import { loud } from "kit/loud"; log(loud);`,
    "node_modules/kit/loud.js": `exports.loud = require("kit").word.toUpperCase();`,
  });
  const options = { format: "iife", globals: { kit: "Vendor.Kit" } };
  assert.deepEqual(await trace((await folder.outputs(options))["out/a.js"], page()), ["KIT"]);
  const { warnings } = await folder.build({ ...options, external: ["kit"] });
  assert.deepEqual(warnings.map(({ id, location }) => [id, location.column]), [["missing-global", 21]]);
});

Deno.test("globals is refused where it cannot work", async () => {
  for (
    const [options, text] of [
      [{ format: "esm", globals }, /needs the "iife" or "umd" format/],
      [{ format: "cjs", globals }, /needs the "iife" or "umd" format/],
      [{ globals }, /needs the "iife" or "umd" format/],
      [{ format: "iife", globals: { a: "b; alert(1)" } }, /must be a name/],
      [{ format: "iife", globals: { a: "" } }, /must be a name/],
      [{ format: "umd", globals: { a: "this.b" } }, /name of a variable/],
      [{ format: "umd", globals: { "a/*": "b" } }, /whole path/],
    ]
  ) assert.match((await errorsOf(transform("", options)))[0].text, text);
});

Deno.test("globals has a flag", () => {
  const { common: options } = readArguments(["a.js", "--globals:react=React", "--globals:@a/b=A.b"]);
  assert.deepEqual({ ...options.globals }, { react: "React", "@a/b": "A.b" });
});
