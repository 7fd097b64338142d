import assert from "node:assert/strict";
import { edit, lower, parse, print, transform } from "../../../mod.ts";
import { bundleAndRun, project } from "../../support/project.js";
import { errorsOf, traceOutput } from "../../support/run.js";

async function assertLogs(source, options, expected) {
  for (const minify of [false, true]) assert.deepEqual(await traceOutput(source, { minify, ...options }), expected);
}

const defining = (define, source, ...expected) => assertLogs(source, { define }, expected);

Deno.test("define: every kind of value", () =>
  defining(
    { A: '"text"', B: "-1", C: "null", D: "undefined", E: "12n", F: "Math.PI", G: '{"a":[1,{"__proto__":2}]}' },
    "log(A, B ** 2, C, D, E, F, G, typeof A, { A })",
    'text 1 null undefined 12 3.141592653589793 {"a":[1,{"__proto__":2}]} string {"A":"text"}',
  ));

Deno.test("define: dotted names in every spelling", () =>
  defining(
    { "a.b.c": '"x"', 'a["d-e"]': "2" },
    "log(a.b.c, a['b'].c, a[`b`]['c'], a?.b?.c, a?.b.c.length, a?.b.c?.toUpperCase(), a['d-e'])",
    "x x x x 1 X 2",
  ));

Deno.test("define: a use is found however deep it stands among functions that have none", () =>
  defining(
    { A: "1", "b.c": "2", "this.d": "3" },
    `function none() { return () => { return 0 } }
     function outer() { function none() {} return function (a = A) { { return [a, (() => { return \\u0062.c })()] } } }
     class C { static { log(A) } [(() => { return A })()]() {} e = function () { return A } }
     log(outer()(), new C().e(), (() => { return this.d })())`,
    "1",
    "[1,2] 1 3",
  ));

Deno.test("define: uses that an edit or JSX puts in a function are found", async () => {
  const edited = edit(parse("function f() { g() } A"), (ast) => {
    ast.body[0].body.body[0].expression.arguments.push(ast.body.pop().expression);
  });
  assert.match(print(lower(edited, { define: { A: "1" } })).code, /g\(1\)/);
  const define = { "React.createElement": "h", A: "B", "import.meta.a": "2" };
  for (const [jsx, expected] of [["transform", /h\(B, null\)/], ["preserve", /<B ?\/>/]]) {
    assert.match((await transform("function f() { return <A /> }", { loader: "jsx", jsx, define })).code, expected);
  }
  assert.match((await transform("function f() { return import.meta.a }", { define })).code, /return 2/);
});

Deno.test("define: the longest name wins", () => defining({ "a.b": "1", a: '{"b":2,"c":3}' }, "log(a.b, a.c)", "1 3"));

Deno.test("define: variables, properties and labels are left alone", () =>
  defining(
    { A: "1", "b.c": "2" },
    `(function (A, b) { log(A, b.c) })(3, { c: 4 }); A: for (;;) break A;
     log({ A: 5 }.A, new class { A = 6 }().A, A); with ({ A: 7 }) log(A)`,
    "3 4",
    "5 6 1",
    "7",
  ));

Deno.test("define: an object is one value in the whole module", () =>
  defining(
    { A: "[]" },
    `"use strict"; A.push(1); log(A, A === A, (function () { return this })())`,
    "[1] true undefined",
  ));

Deno.test("define: calls keep their this, and eval stays indirect", () =>
  defining(
    { f: "o.m", "a.f": "o.m", run: "eval" },
    `var o = { m() { "use strict"; return this === o } };
     log(f(), f\`\`, f?.(), a.f()); (function (local) { log(run("typeof local")) })(1)`,
    "false false false true",
    "undefined",
  ));

Deno.test("define: a name is assigned through, and a constant is not", async () => {
  await defining(
    { A: "o.a" },
    "var o = {}; A = 1; A++; log(o); [A] = [3]; ({ A } = { A: A + 1 }); log(o)",
    '{"a":2}',
    '{"a":4}',
  );
  const source = "A = 2; A++; [A] = [3]; for (A of [4]); log(A, globalThis.A, delete A)";
  await defining({ A: "1" }, source, "1 4 true");
  const { warnings } = await transform(source, { define: { A: "1" }, logLevel: "silent" });
  assert.deepEqual(warnings.map(({ id }) => id), Array(4).fill("assign-to-define"));
});

Deno.test("define: values are not defined again", () =>
  defining({ A: "B", B: "A" }, "log(typeof A, typeof B)", "undefined undefined"));

Deno.test("define: this and import.meta", async () => {
  await defining(
    { this: '"top"', "this.a": "1" },
    "log(this, (() => this.a)(), function () { return this.a }.call({ a: 2 }), new class { a = 3; b = this.a; [this] = 4 })",
    'top 1 2 {"a":3,"b":3,"top":4}',
  );
  const define = { "import.meta.env.MODE": '"test"', "import.meta": '{"url":"u"}' };
  await assertLogs("log(import.meta.env.MODE, import.meta.url)", { define, format: "iife" }, ["test u"]);
});

Deno.test("define: it applies to JSX's factory", () =>
  assertLogs("const make = (tag) => tag; log(<a />)", { loader: "jsx", define: { "React.createElement": "make" } }, [
    "a",
  ]));

Deno.test("define: a dead branch is not bundled", async () => {
  const files = { "main.js": `if (process.env.MODE !== "production") require("./missing"); console.log("ran")` };
  assert.equal((await bundleAndRun(files, { define: { "process.env.MODE": '"production"' } })).printed, "ran");
});

Deno.test("this is undefined at the top of an ES module", () =>
  assertLogs(
    "log(this, (() => this)(), new class { a = typeof this; [this] = 1; static { log(typeof this) } }); export {}",
    { format: "iife" },
    ["function", 'undefined undefined {"a":"object","undefined":1}'],
  ));

const SHIMS =
  `export const shim = "shim", unused = "unused"; const cwd = () => "/shim"; export { cwd as "process.cwd" };
  export const h = (tag) => "<" + tag + ">", tools = { a: "tool" };`;

Deno.test("inject: plain and dotted names, through define and JSX", async () => {
  const { printed, code } = await bundleAndRun({
    "main.jsx":
      `import "./common.cjs"; console.log(shim, process.cwd(), typeof process.pid, alias, <a />, ((shim) => shim)(1))`,
    "common.cjs": `module.exports = console.log({ shim }.shim)`,
    "shims.js": SHIMS,
  }, { inject: ["./shims.js"], define: { alias: "tools.a" }, jsxFactory: "h" });
  assert.equal(printed, "shim\nshim /shim number tool <a> 1");
  assert.doesNotMatch(code, /unused/);
});

Deno.test("inject: an injected name cannot be assigned", async () => {
  using folder = project({ "main.js": "shim = 1", "shims.js": SHIMS });
  assert.match((await errorsOf(folder.build({ inject: ["./shims.js"] })))[0].text, /"shim"/);
});

Deno.test("drop: console calls go, with their arguments", () =>
  assertLogs(
    `console.log(log("argument")); if (log) console.log(1); console.log.call(console, 2); console?.log(3);
     console["log"].apply(console, [4]); console.log.bind(console)(5); log(console.log(6), typeof console.log);
     (function (console) { console.log("local") })({ log })`,
    { drop: ["console"] },
    ["undefined function", "local"],
  ));

Deno.test("drop: debugger", async () => {
  const source = "debugger; if (!log) debugger; else log(1)";
  await assertLogs(source, { drop: ["debugger"] }, ["1"]);
  assert.doesNotMatch((await transform(source, { drop: ["debugger"] })).code, /debugger/);
});

Deno.test("dropLabels: the statement goes, and its vars stay declared", () =>
  assertLogs(
    `var a = "outer";
     (function () { DEV: { var a = log(1); function f() {} } KEEP: TEST: log(2); KEEP: log(a, f); if (a) DEV: log(3) })()`,
    { dropLabels: ["DEV", "TEST"] },
    ["undefined undefined"],
  ));

Deno.test("pure: an unused call goes, and its arguments stay", async () => {
  const source = `console.log(log("argument")); new Missing(); (function (console) { console.log("local") })({ log })`;
  const options = { pure: ["console.log", "Missing"], minify: true };
  assert.deepEqual(await traceOutput(source, options), ["argument", "local"]);
});

Deno.test("define: assigning through a name changes the variable that it names", () =>
  defining({ A: "local" }, "(function () { let local = 1; A = 2; log(local) })()", "2"));

Deno.test("define: a preserved JSX tag takes a name", async () => {
  const options = { loader: "jsx", jsx: "preserve", define: { A: "tags.b" } };
  const { code } = await transform(`const tags = { b: "b" }; log(<A>text</A>)`, options);
  await assertLogs(`const h = (tag) => tag; ${code}`, { loader: "jsx", jsxFactory: "h" }, ["b"]);
});

Deno.test("define: NODE_ENV without quotes is a warning", async () => {
  const idsFor = async (value) => {
    const { warnings } = await transform("", { define: { "process.env.NODE_ENV": value }, logLevel: "silent" });
    return warnings.map(({ id }) => id);
  };
  assert.deepEqual(await idsFor("production"), ["suspicious-define"]);
  assert.deepEqual(await idsFor('"production"'), []);
});
