import assert from "node:assert/strict";
import { rewrite } from "../../lib/ast/rewrite.ts";
import { SymbolTable } from "../../lib/scopes/symbols.ts";
import { seeded } from "../support/random.js";
import { trace } from "../support/run.js";
import { COMPACT, parsed, reprint, textOf } from "./support.js";

const SHORT = { ...COMPACT, minifyIdentifiers: true };

/** Lets `make` replace each identifier called `NEW`, as a pass would. */
function edited(source, make = () => {}) {
  const snapshot = parsed(source);
  const table = new SymbolTable(snapshot.bindings);
  const replacement = make(table);
  const ast = rewrite(snapshot.ast, { leave: (node) => node.name === "NEW" ? replacement : node });
  return { ...snapshot, ast, bindings: table.finish() };
}

/** Much faster than a new realm, for code that leaves globals alone. */
function traceHere(code) {
  const lines = [];
  new Function("log", code)((line) => lines.push(line));
  return lines;
}

async function assertSameMeaning(source, run = trace) {
  const expected = await run(source);
  assert.notEqual(expected.length, 0);
  for (const options of [COMPACT, SHORT]) {
    const code = textOf(edited(source), options);
    assert.deepEqual(await run(code), expected, `${source}\n${code}`);
  }
}

Deno.test("a variable makes way for a global that a pass has added", () => {
  const addObject = (table) => table.global("Object");
  assert.equal(textOf(edited("(Object) => NEW.keys(Object)", addObject), COMPACT), "Object2=>Object.keys(Object2);\n");
  assert.equal(textOf(edited("NEW; (Object) => Object", addObject), COMPACT), "Object;Object=>Object;\n");
  assert.equal(
    textOf(edited("export let Object = NEW, b", addObject), COMPACT),
    "let Object2=Object,b;export{Object2 as Object,b};\n",
  );
});

Deno.test("a generated variable makes way for those of the source", () => {
  const temporary = (name) => (table) => table.identifier(table.create(name));
  assert.equal(textOf(edited("var NEW; (a, a2) => NEW", temporary("a")), COMPACT), "var a3;(a,a2)=>a3;\n");
  assert.equal(textOf(edited("var NEW", temporary("default")), COMPACT), "var _default;\n");
});

Deno.test("names that other files see are kept", () => {
  assert.equal(reprint("let one = (two) => { var three }; { var four }", SHORT), "let one=e=>{var t};{var four}");
  assert.equal(
    reprint('import { one } from "a"; let two = { one }; export { two }; export let three', SHORT),
    'import{one as e}from"a";let t={one:e};export{t as two};export let three;',
  );
});

Deno.test("what a pass adds to a script's top level keeps a long name, since other scripts share it", () => {
  const helper = (table) => table.identifier(table.create("__helper"));
  assert.equal(textOf(edited("var NEW", helper), SHORT), "var __helper;\n");
  assert.equal(textOf(edited("var NEW; export {}", helper), SHORT), "var e;export{};\n");
});

Deno.test("like functions get like names, and reuse outer names that they do not need", () => {
  assert.equal(
    reprint("(outer) => [(x, y) => y + y + x, (p, q) => p + q, (z) => z + outer]", SHORT),
    "e=>[(e,t)=>t+t+e,(e,t)=>e+t,t=>t+e];",
  );
});

Deno.test("the most used variables get the one-letter names, and none gets a reserved word", async () => {
  const names = Array.from({ length: 5000 }, (_, index) => `v${index}`);
  const source = `(() => { let ${names.map((name, index) => `${name} = ${index}`)}; log(v4999, v4999, v7) })()`;
  const code = reprint(source, SHORT);
  assert.match(code, /log\((.),\1,.\)/);
  assert.deepEqual(await trace(code), ["4999 4999 7"]);
});

Deno.test("a component's name does not become a tag's", () => {
  const options = { ...SHORT, loader: "jsx", jsx: "preserve" };
  assert.match(
    reprint("(Page, ui) => <Page a={ui}><ui.b/></Page>", options),
    /^\(([A-Z]),e\)=><\1 a=\{e\}><e\.b\/><\/\1>;$/,
  );
});

Deno.test("labels and private names are shortened, unless eval or keepNames could see them", async () => {
  assert.equal(reprint("one: two: for (;;) { break one; continue two }", SHORT), "e:t:for(;;){break e;continue t}");
  const source =
    `class A { #one = 1; #two = 2; m() { return new class { #one = 3; n = (a) => [this.#one, a.#two] }().n(this) } }
    log(new A().m())`;
  assert.doesNotMatch(reprint(source, SHORT), /one|two/);
  await assertSameMeaning(source);
  assert.match(reprint("class A { #one; m() { eval('this.#one') } }", SHORT), /\{#one;/);
  assert.match(reprint("class A { #one() {} }", { ...SHORT, keepNames: true }), /#one/);
});

Deno.test("the odd corners of scoping keep their meaning", async () => {
  for (
    const body of [
      "var x = 1; { let y = 2; var z = y } log(x, z)",
      "try { throw 1 } catch (error) { var error = 2; log(error) } log(error)",
      "try { throw 1 } catch (unused) { let other = 2; log(other) }",
      "var x = 1; ((a = x) => { var x = 2; log(a, x) })()",
      "(function (a, b = () => a) { var a; log(a); a = 2; log(b()) })(1)",
      "(function self(n) { log(typeof self, n) })(1); (function self(self) { log(self) })(2)",
      "var C = class Inner { static m(x) { return Inner === x } }; log(C.m(C))",
      "(function () { var arguments; log(arguments.length) })(1, 2)",
      "log(typeof f); { function f() {} } log(typeof f)",
      "let f = 1; { function f() {} } log(f)",
      "const n = 1; for (let i of [0]) { function f() {} } log(n, typeof f)",
      "var outer = 1; (function (f) { { function f() {} } log(f, outer) })(2)",
      "var x = 1, y = 2; (function (z) { log(eval('x + z')) })(3); log(y)",
      "var x = 1; (function (e) { with ({ e: 5 }) log(e); log(x) })(2)",
      "let x = 1; switch (x) { case 1: let y = 2; log(y) }",
      "let x = 1; class A { static { var y = x; log(y) } }",
    ]
  ) await assertSameMeaning(`(function () { ${body} })()`);
  await assertSameMeaning("{ let f; { function f() {} } } log(Object.keys(globalThis))");
});

Deno.test("random scopes keep their meaning", async () => {
  for (let seed = 0; seed < Number(Deno.env.get("SEEDS") ?? 300); seed++) {
    const { below, pick } = seeded(seed);
    let count = 0;
    const name = () => pick(["a", "b", "c", "e", "t", "n"]);
    const list = (depth) => Array.from({ length: 1 + below(3) }, () => statement(depth - 1)).join(" ");
    const show = () => `try { log(String(${name()}).slice(0, 5)) } catch { log("none") }`;
    const statement = (depth) =>
      pick([
        show,
        show,
        () => `${pick(["var", "let"])} ${name()} = ${count++};`,
        () => `function ${name()}() {}`,
        ...depth <= 0 ? [] : [
          () => `{ ${list(depth)} ${show()} }`,
          () => `(function ${pick(["", name()])}(${name()}) { ${list(depth)} ${show()} })(${count++});`,
          () => `try { throw ${count++} } catch (${name()}) { ${list(depth)} }`,
          () => `for (let ${name()} of [${count++}]) { ${list(depth)} }`,
        ],
      ])();
    const source = `(function () { ${list(5)} ${show()} })()`;
    if (parsed(source).messages.every(({ severity }) => severity !== "error")) {
      await assertSameMeaning(source, traceHere);
    }
  }
});

Deno.test("scopes that each use every variable around them still get distinct names", () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `v${index}`);
  const code = reprint(`x = ${names.join("=>")}=>[${names}]`, SHORT);
  const [, parameters, uses] = /^x=(.*)=>\[(.*)\];$/.exec(code);
  assert.deepEqual(parameters.split("=>"), uses.split(","));
  assert.equal(new Set(uses.split(",")).size, names.length);
});

Deno.test("a catch pattern keeps a function in a block from becoming the global of its name", async () => {
  const source = `try { throw {}; } catch ({ f }) { { function f() {} } } console.log(typeof f);`;
  for (const options of [COMPACT, SHORT]) assert.deepEqual(await trace(reprint(source, options)), ["undefined"]);
});
