import assert from "node:assert/strict";
import fs from "node:fs";
import { assertSameTrace, packagePath } from "../support/run.js";
import { JAVASCRIPT, JSX } from "./samples.js";
import { accepted, assertSameAsAcorn, refused } from "./support.js";

const firstStatement = (text) => accepted(text).ast.body[0];

Deno.test("the samples give acorn's tree", () => {
  for (const text of JAVASCRIPT) assertSameAsAcorn(text);
  for (const text of JSX) assertSameAsAcorn(text, "jsx");
});

Deno.test("characters outside ASCII, and the end of the text, end a token where they should", () => {
  const texts = [
    "é",
    "aé",
    "a\u00a0",
    "1\u00a0",
    "'é😀\ud800\0'",
    "`é${a}ŧ`",
    "//é\u2028a",
    "//\0\ta",
    "a.é",
    "1.",
    "0",
  ];
  for (const text of texts) for (const before of ["", "/*😀*/"]) assertSameAsAcorn(before + text);
  for (const text of ["1é", "1\\u0061", "a\0", "'a", "'a\\", "`a\\", "a.", "a..b"]) refused(text);
});

Deno.test("every kind of line break and space gives acorn's tree", () => {
  for (const lineBreak of ["\r\n", "\r", "\u2028", "\u2029"]) {
    for (const text of JAVASCRIPT) assertSameAsAcorn(text.replaceAll("\n", lineBreak));
  }
  assertSameAsAcorn("\ufeffvar\u00a0a\v=\f1\u3000+\u2003b");
});

Deno.test("real packages give acorn's tree", () => {
  const files = ["lodash/lodash.js", "lodash/lodash.min.js", "acorn/dist/acorn.mjs", "three/build/three.module.js"];
  for (const file of files) assertSameAsAcorn(fs.readFileSync(packagePath(file), "utf8"));
});

Deno.test("the goal is guessed from what the file uses", () => {
  const modules = ["import 'a'", "export {}", "import.meta", "await a", "await (a)", "for await (a of b);"];
  const scripts = [
    "a",
    "import('a')",
    "return",
    "await",
    "await = 1",
    "function await() {} await (a)",
    "await (a); with (b);",
  ];
  for (const text of modules) assert.equal(accepted(text).ast.sourceType, "module", text);
  for (const text of scripts) assert.equal(accepted(text).ast.sourceType, "script", text);
  assert.equal(accepted("a", {}, { moduleType: "module" }).ast.sourceType, "module");
});

Deno.test("decorators, accessors and import phases have their nodes", () => {
  const { declaration } = firstStatement(
    "@a.b(c) @(d[0]) export class E { @f [g]() {} @h static accessor #i = 1; accessor\nj }",
  );
  assert.deepEqual(declaration.decorators.map((node) => node.expression.type), ["CallExpression", "MemberExpression"]);
  assert.deepEqual(declaration.body.body.map((node) => [node.type, node.decorators.length]), [
    ["MethodDefinition", 1],
    ["AccessorProperty", 1],
    ["PropertyDefinition", 0],
    ["PropertyDefinition", 0],
  ]);
  assert.equal(firstStatement("x = @await @yield class {}").expression.right.decorators.length, 2);
  assert.equal(firstStatement("import defer * as a from 'a'").phase, "defer");
  assert.equal(firstStatement("import source from from 'a'").phase, "source");
  assert.equal(firstStatement("import.source('a')").expression.phase, "source");
  assert.equal(firstStatement("import 'a' assert { type: 'json' }").attributesKeyword, "assert");
  assert.deepEqual(accepted("import 'a'; import {} from 'a'").ast.body.map((node) => node.bare), [true, false]);
});

Deno.test("letters of recent Unicode versions are accepted on any runtime", () => {
  accepted("var \u{2EBF0}, a\u30fb, \u088f");
});

Deno.test("parentheses keep their meaning without a node", async () => {
  await assertSameTrace(
    `var a, b; (a) = function () {}; [(b) = class {}] = []; log(a.name, b.name); a = () => {}; log(a.name)`,
  );
  await assertSameTrace(`log((function () { ("use strict"); return this === undefined })())`);
  await assertSameTrace(`var a; log(a?.b.c); (a?.b).c`);
});

Deno.test("sloppy code runs as it did", async () => {
  await assertSameTrace(`var await = (a) => a + 1; log(await (1), 010, "\\101"); for (var i = 3 in {}); log(i)`);
  await assertSameTrace(`function f() { log("called") } f() = 1`);
});
