import assert from "node:assert/strict";
import { transform } from "../../../mod.ts";
import { bundleAndRun } from "../../support/project.js";
import { assertSameTrace, errorsOf, traceOutput } from "../../support/run.js";
import { importCode } from "./support.js";

const CASES = {
  "every named evaluation": `
    var plain = function () {}; let arrow = () => {}; const Klass = class {}; let assigned, logical, wrapped;
    assigned = async function* () {}; logical ??= () => {}; (wrapped) = function () {};
    const { inObject = () => {} } = {}, [inArray = class {}] = []; ({ a: assigned.other = () => {} } = {});
    const own = function ownName() {}, Own = class OwnName {}, unnamed = (0, () => {});
    class Fields { field = () => {}; #hidden = class {}; static fixed = function () {}; hidden = this.#hidden; }
    const o = { property: () => {}, method() {}, get getter() { return 1; }, set getter(v) {} };
    const all = [plain, arrow, Klass, assigned, logical, wrapped, inObject, inArray, assigned.other, own, Own, unnamed];
    all.push(new Fields().field, new Fields().hidden, Fields.fixed, o.property, o.method, ((parameter = () => {}) => parameter)());
    log(all.map((value) => value.name), o.getter, Object.getOwnPropertyDescriptor(plain, "name"));`,
  "hoisted functions": `
    log(hoisted.name);
    { log(inBlock.name); function inBlock() {} }
    switch (1) { case 0: function inCase() {} case 1: log(inCase.name); }
    switch (1) { default: log(inDefault.name); function inDefault() {} }
    if (true) function inIf() {}
    log(inIf.name, labelled.name); label: function labelled() {}
    return; function hoisted() {}`,
  "static code sees the name, and a static name wins": `
    class Early { static seen = this.name; static { log(Early.name); } } const Anonymous = class { static seen = this.name; };
    class Field { static name = "own"; } class Method { static name() {} } class Getter { static get name() { return "got"; } }
    class Computed { static ["na" + "me"]() {} } class Frozen { static { Object.freeze(this); } }
    log(Early.seen, Anonymous.seen, Field.name, typeof Method.name, Getter.name, typeof Computed.name, Frozen.name);`,
};

for (const [name, body] of Object.entries(CASES)) {
  Deno.test(`keepNames: ${name}`, async () => {
    for (const target of ["esnext", "es2015", "safari15"]) {
      await assertSameTrace(`(function () { ${body} })();`, { keepNames: true, minify: true, target });
    }
  });
}

Deno.test("keepNames: default exports", async () => {
  for (
    const value of ["function () {}", "class {}", "() => {}", "async function* () {}", "(class { static a = 1; })"]
  ) {
    for (const target of ["esnext", "es2015"]) {
      const { code } = await transform(`export default ${value}`, {
        keepNames: true,
        minify: true,
        format: "esm",
        target,
      });
      assert.equal((await importCode(code)).default.name, "default", code);
    }
  }
});

Deno.test("keepNames: names that collide in a bundle", async () => {
  const module = "export function f() {} export class C {} export const g = () => {};";
  const { printed } = await bundleAndRun({
    "a.js":
      `import * as b from "./b.js"; import * as c from "./c.js"; console.log([b.f, c.f, b.C, c.C, b.g, c.g].map((v) => v.name).join());`,
    "b.js": module,
    "c.js": module,
  }, { keepNames: true });
  assert.equal(printed, "f,f,C,C,g,g");
});

Deno.test("keepNames: what follows an unused function still runs", async () => {
  const files = { "a.js": `function unused() {} console.log("ran"); class Unused {} console.log("too");` };
  const { printed, code } = await bundleAndRun(files, { keepNames: true, minifySyntax: true });
  assert.equal(printed, "ran\ntoo");
  assert.doesNotMatch(code, /unused/i);
});

Deno.test("keepNames: a class exported from a namespace", async () => {
  const source = "namespace X { export class Y { static a = 1; } } log(Object.keys(X), X.Y.name);";
  assert.deepEqual(await traceOutput(source, { loader: "ts", keepNames: true, target: "es2021" }), ['["Y"] Y']);
});

Deno.test("keepNames: is refused where names cannot be changed", async () => {
  const [error] = await errorsOf(
    transform("function f() {}", { keepNames: true, target: "chrome40", logLevel: "silent" }),
  );
  assert.match(error.text, /keepNames.*chrome40/);
});
