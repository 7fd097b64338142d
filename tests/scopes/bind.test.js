import assert from "node:assert/strict";
import * as acorn from "acorn";
import { EXPORTED, HOISTED_FROM_BLOCK, PINNED, REASSIGNED, symbolOf, USED_IN_WITH } from "../../lib/scopes/symbols.ts";
import { walk } from "../../lib/ast/walk.ts";
import { transformSettings } from "../../lib/options/transform.ts";
import { parse } from "../../lib/parse/parse.ts";
import { seeded } from "../support/random.js";
import { assertSameTrace } from "../support/run.js";
import { randomProgram } from "./random_scopes.js";

const bound = (text, loader = "js") => parse({ path: "test", text }, transformSettings({ loader }));
const errorsIn = (text, loader) => bound(text, loader).messages.filter(({ severity }) => severity === "error");

/** The symbol of each identifier `name`, in source order. */
function symbolsOf(snapshot, name) {
  const found = [];
  walk(snapshot.ast, { enter: (node) => void (node.name === name && found.push(node)) });
  return found.sort((a, b) => a.start - b.start).map((node) => symbolOf(snapshot.bindings, node));
}

/** Numbers the variables named `a` as they first appear; "-" is a name that is no variable. */
function pattern(text, loader, name = "a") {
  const snapshot = bound(text, loader);
  assert.deepEqual(snapshot.messages.filter(({ severity }) => severity === "error"), []);
  const symbols = symbolsOf(snapshot, name);
  const distinct = [...new Set(symbols)].filter((symbol) => symbol !== 0);
  return symbols.map((symbol) => symbol === 0 ? "-" : distinct.indexOf(symbol)).join("");
}

function infoOf(text, name = "a") {
  const snapshot = bound(text);
  return snapshot.bindings.symbols[symbolsOf(snapshot, name)[0]];
}

Deno.test("bind: names that differ in a few inner characters are told apart", () => {
  const names = Array.from({ length: 300 }, (_, index) => `a${1000 + index}_with_the_same_ending`);
  const { ast, bindings, messages } = bound(`let ${names}; [${names}]`);
  assert.deepEqual(messages, []);
  const used = ast.body[1].expression.elements.map((node) => bindings.symbols[symbolOf(bindings, node)]);
  assert.deepEqual(used.map(({ kind, name }) => `${kind} ${name}`), names.map((name) => `let ${name}`));
});

Deno.test("bind: which names are one variable", () => {
  const cases = {
    "a; { var a } a": "000",
    "a; { a; let a } a": "0110",
    "function f(a) { var a; a }": "000",
    "function f(b = a) { var a; a }": "011",
    "function f(b = () => a, a) { a }": "000",
    "(function a(b = a) { var a; a }); a": "00112",
    "(class a extends a { [a] = a }); a": "00001",
    "class a { f() { a } } a": "000",
    "try {} catch ({ b = a }) { let a; a }": "011",
    "switch (a) { case a: let a }": "011",
    "for (let a of a) a; a": "0001",
    "for (let a;;) { let a; a }": "011",
    "class A { static { var a; a } } a": "001",
    "a; { function a() {} a } { function a() {} }": "0000",
    "'use strict'; a; { function a() {} a }": "011",
    "a; { async function a() {} }": "01",
    "{ function a() {} } let a": "01",
    "a; { { function a() {} } let a }": "012",
    "a; { function a() {} { function a() {} } }": "001",
    "function f(a) { { function a() {} } a }": "010",
    "a; try {} catch (a) { { function a() {} } }": "010",
    "a; if (b) function a() {}": "00",
    "a: for (;;) { b.a; ({ a: a, [a]: 1 }); break a }": "---00-",
  };
  for (const [text, expected] of Object.entries(cases)) assert.equal(pattern(text), expected, text);
  assert.equal(pattern("let a; <a a={a}><a.a /></a>", "jsx"), "0--00--");
});

Deno.test("bind: arguments", () => {
  const of = (text) => pattern(text, "js", "arguments");
  assert.equal(of("arguments; function f() { arguments; () => arguments; function g() { arguments } }"), "0112");
  assert.equal(of("function f(a = arguments) { var arguments; arguments }"), "000");
  assert.equal(of("function f(a = arguments) { let arguments; arguments }"), "011");
  assert.equal(infoOf("function f() { var arguments }", "arguments").kind, "arguments");
});

Deno.test("bind: flags", () => {
  const cases = {
    "let a = 1; a": 0,
    "let a; [{ b: a }] = c": REASSIGNED,
    "var a; var a": REASSIGNED,
    "for (var a in b);": REASSIGNED,
    "export { a }; let a": EXPORTED,
    "export const { b: [a] } = c": EXPORTED,
    "export default function a() {}": EXPORTED,
    "{ function a() {} }": HOISTED_FROM_BLOCK | REASSIGNED,
    "let a; function f() { eval('') }": PINNED,
    "(function a() { eval('') })": PINNED,
    "{ let a } eval('')": 0,
    "let a; eval?.(''); (0, eval)('')": 0,
    "let a; with (b) a": PINNED | USED_IN_WITH,
    "with (b) { var a = 1 }": PINNED | USED_IN_WITH,
    "with (b) { let a; a }": 0,
    "let a; with (a) b": 0,
  };
  for (const [text, flags] of Object.entries(cases)) assert.equal(infoOf(text).flags, flags, text);
});

Deno.test("bind: uses are counted", () => {
  const snapshot = bound("let A = 1; A; A = 2; A += 3; A++; <A></A>; export { A }", "jsx");
  const [symbol] = symbolsOf(snapshot, "A");
  assert.deepEqual([snapshot.bindings.usage.reads[symbol], snapshot.bindings.usage.writes[symbol]], [5, 3]);
});

Deno.test("bind: a redeclaration points at the first declaration", () => {
  const [error] = errorsIn("let a;\n{ var a }");
  assert.deepEqual([error.location.line, error.notes[0].location.line, error.notes[0].location.column], [2, 1, 4]);
});

Deno.test("bind: only TypeScript may export a name that it does not declare", () => {
  assert.equal(errorsIn("export { a }").length, 1);
  assert.equal(errorsIn("export { a }", "ts").length, 0);
});

Deno.test("bind: what TypeScript does not merge", () => {
  for (const text of ["enum A {} class A {}", "let A; namespace A { f() }", "function A() {} enum A {}"]) {
    assert.equal(errorsIn(text, "ts").length, 1, text);
  }
});

Deno.test("bind: random scopes are refused as acorn refuses them, and run the same once renamed", async () => {
  for (let seed = 0; seed < 300; seed++) {
    const text = randomProgram(seeded(seed));
    let isValid = true;
    try {
      acorn.parse(text, { ecmaVersion: "latest" });
    } catch {
      isValid = false;
    }
    assert.equal(errorsIn(text).length === 0, isValid, text);
    if (isValid) await assertSameTrace(text, { minifyIdentifiers: true });
  }
});

Deno.test("bind: renaming does not turn a function in a block into a global", async () => {
  const source = `try { throw {} } catch ({ f }) { { function f() {} } } log("f" in globalThis)`;
  await assertSameTrace(source, { minifyIdentifiers: true });
});

Deno.test("bind: the engine decides whether a function is hoisted past another", async () => {
  const source = `(function () { { function f() { return 1 } { function f() { return 2 } } } log(f()) })()`;
  await assertSameTrace(source, { minifyIdentifiers: true });
});
