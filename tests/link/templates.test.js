// A module is printed before it is linked. These are the places where what fills a hole must fit the text around it.
import assert from "node:assert/strict";
import { SourceMapConsumer } from "source-map-js";
import { bundleAndRun, project } from "../support/project.js";

const STYLES = [{}, { minify: true }, { minifyWhitespace: true }, { minifySyntax: true }, {
  minify: true,
  lineLimit: 30,
}];

async function assertPrints(files, expected, options = {}) {
  for (const style of STYLES) {
    const { printed, code } = await bundleAndRun(files, { ...style, ...options });
    assert.equal(printed.replaceAll("\n", " "), expected, `${JSON.stringify(style)}\n${code}`);
  }
}

Deno.test("a constant fits wherever its variable stood", () =>
  assertPrints({
    "main.js":
      `import { minus, one, half, yes, text, none, huge } from "./values.js"; import * as all from "./values.js";
      const n = Number("2");
      console.log(n - minus, minus ** n, one.toFixed(1), n ? half : 0, yes.toString(), text.length, none?.a, n / huge);
      console.log(JSON.stringify({ one, text }), all["text"] in { ab: 1 }, (() => { return text; })(), typeof none);`,
    "values.js": `export const minus = -1, one = 1, half = 0.5, yes = true, text = "ab", none = void 0, huge = 1 / 0;`,
  }, `3 1 1.0 0.5 true 2 undefined 0 {"one":1,"text":"ab"} true ab undefined`));

Deno.test("an import from CommonJS is called without this, and a required class can be constructed", () =>
  assertPrints({
    "main.js": `import { self, __proto__ } from "./old.cjs";
      console.log(self(), self\`\`, self?.(), Object.keys({ self, __proto__ }).join(), new (require("./class.cjs"))(1).a);`,
    "old.cjs": `exports.self = function () { "use strict"; return typeof this; };`,
    "class.cjs": `module.exports = class { constructor(a) { this.a = a; } };`,
  }, "undefined undefined undefined self,__proto__ 1"));

Deno.test("no inner variable hides what an import turns out to be called", () =>
  assertPrints({
    "main.js":
      `import { value as other } from "./value.js"; import * as all from "./value.js"; import { old } from "./old.cjs";
      const show = (value, second, import_old, Promise, e) => [other, all.second, old, value, second, import_old, Promise, e];
      console.log(show(1, 2, 3, 4, 5).join(), (await ((Promise) => import("./late.js"))()).late);`,
    "value.js": `export let value = ["value"], second = ["second"];`,
    "old.cjs": `var require_inner = 1; exports.old = require("./inner.cjs") + require_inner;`,
    "inner.cjs": `module.exports = "inner";`,
    "late.js": `export const late = ["late"][0];`,
  }, "value,second,inner1,1,2,3,4,5 late"));

Deno.test("a function with many variables shares the short names with the top level", async () => {
  const list = (prefix) => Array.from({ length: 150 }, (_, index) => prefix + index);
  const code = `${list("outer").map((name, index) => `let ${name} = [${index}];`).join("")}
    function sum(${list("inner")}) { return [${list("outer")}, ${list("inner")}, { ${list("inner")} }.inner20].join(); }
    console.log(sum(...Array(150).fill("x")), [${list("outer")}].length);`;
  const expected = `${[...list(""), ...Array(151).fill("x")]} 150`;
  await assertPrints({ "main.js": code }, expected);
  await assertPrints({ "main.js": `require("./old.cjs")`, "old.cjs": `${code} exports.a = 1;` }, expected);
});

Deno.test("every kind of declaration can be moved out of a module that runs on demand", () =>
  assertPrints({
    "main.js": `console.log("first", JSON.stringify(require("./late.js").all()), require("./data.json").a);`,
    "late.js": `let empty; const { a } = { a: [1] }, [b] = [[2]]; class C { static self = C.length; }
      for (var i = 0; i < 2; i++) { var last = i; } "use strict";
      export function all() { return [empty, a, b, C.self, i, last]; }`,
    "data.json": `{ "a": 3 }`,
  }, "first [null,[1],[2],0,2,1] 3"));

Deno.test("mappings follow the text when holes are filled, dropped and joined", async () => {
  const files = {
    "main.js": `import * as all from "./names.js";\nimport { old } from "./old.cjs";\nconst unused = () => 1;
      globalThis.marker1("é😀", all.renamed, marker2, { old }, marker3, \`a\nb\`, marker4, require("./old.cjs"), marker5);`,
    "names.js": `const old = [marker6];\nexport const renamed = [old, marker7];`,
    "old.cjs": `function local() {\n  return marker8;\n}\nexports.old = [local, marker9];`,
  };
  using folder = project(files);
  for (const style of STYLES) {
    const outputs = await folder.outputs({ ...style, sourcemap: true, charset: "utf8" });
    const map = new SourceMapConsumer(JSON.parse(outputs["out/main.js.map"]));
    const found = outputs["out/main.js"].split("\n").flatMap((text, line) =>
      Array.from(text.matchAll(/marker\d/g), ({ 0: name, index: column }) => {
        const original = map.originalPositionFor({ line: line + 1, column });
        const sourceLine = files[original.source.slice("../".length)].split("\n")[original.line - 1];
        return sourceLine.startsWith(name, original.column);
      })
    );
    assert.deepEqual(found, Array(9).fill(true), JSON.stringify(style));
  }
});

Deno.test("a large JSON file gives the same values without a tree", async () => {
  const row = `{ "text": "é\\n\\"\\u2028</script>😀", "a-b": [-0, 1e999, -1.50, 1E3, true, false, null], "é": {} }`;
  const json = `\r\n{ "rows" : [${Array(2000).fill(row).join(",\r\n")}], "default": 1, "short": 2 }\n`;
  const check = (value) => `require("node:assert").deepStrictEqual(${value}, JSON.parse(${JSON.stringify(json)}));`;
  const options = { platform: "node", format: "cjs" };
  for (const use of [`import data from "./data.json"; ${check("data")}`, check(`require("./data.json")`)]) {
    await assertPrints({ "main.js": `${use} console.log("same")`, "data.json": json }, "same", options);
  }
  const named = { "main.js": `import { short } from "./data.json"; console.log(short)`, "data.json": json };
  const { printed, code } = await bundleAndRun(named);
  assert.deepEqual([printed, code.length < 200], ["2", true]);
  const twice = await bundleAndRun({ "main.js": `import "./data.json"`, "data.json": json.replace("short", "rows") });
  assert.ok(twice.warnings.some(({ id }) => id === "duplicate-object-key"));
});
