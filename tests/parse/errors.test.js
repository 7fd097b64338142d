import assert from "node:assert/strict";
import { lines } from "./samples.js";
import { accepted, acornTree, refused, snapshotOf } from "./support.js";

const INVALID = lines`
  a ?? b || c
  a && b ?? c
  -a ** b
  new a?.b()
  new -a
  new import("a")
  a?.b´c´
  a?.b = 1
  a + b = c
  a() &&= b
  ++a++
  ({ a = 1 })
  ({ a = 1 }).b = c
  ({ __proto__: 1, "__proto__": 2 })
  ({ a() {} } = b)
  ({ ...{ a } } = b)
  ({ if })
  ({ get a(b) {} })
  ({ set a(...b) {} })
  ({ async⏎a() {} })
  ([a]) = b
  [(a = 1)] = b
  [...a,] = b
  [...a, b] = c
  [a()] = b
  var [a.b] = c
  var [(a)] = b
  var [a]
  const a
  let let
  let [let] = a
  ()
  (a,)
  (...a)
  ((a)) => b
  (a.b) => c
  (...a,) => b
  (a)⏎=> b
  a + b => c
  () => {}()
  () => {} ? a : b
  async (await) => a
  async await => a
  async⏎(a) => b
  function* a() { (b = yield) => c }
  function* a(b = yield) {}
  function* a() { b + yield }
  function* a() { var yield }
  async function a(b = await c) {}
  function a() { await b }
  function a(b = 1) { "use strict" }
  function eval() { "use strict" }
  function a() { "\1"; "use strict" }
  new.target
  super.a
  class A { constructor() { super() } }
  class A { constructor() {} constructor() {} }
  class A { get constructor() {} }
  class A { constructor }
  class A { static prototype() {} }
  class A { #a; #a }
  class A { get #a() {} static set #a(b) {} }
  class A { a() { this.#b } }
  class A extends (class { a = this.#b }) { #b }
  class A { #a; b() { delete this?.#a } }
  class A { #a; b() { 1 + #a in c } }
  class A { a = () => arguments }
  class A { static { await } }
  class A { static { return } }
  class A { a b }
  class A extends -b {}
  a: a: ;
  a: { continue a }
  a: for (;;) (function () { break a })
  break
  switch (a) { case 1: continue }
  switch (a) { default: default: }
  if (a) class B {}
  if (a) let [b] = c
  if (a) function* b() {}
  if (a) b: function c() {}
  while (a) function b() {}
  for (let a = 1 of b);
  for (var a, b in c);
  for (async of a);
  for (let.a of b);
  for (a of b, c);
  for (using a in b);
  for await (a in b);
  { using [a] = b, c; using d }
  try {}
  throw⏎a
  { import "a" }
  import { default } from "a"
  import "a" with { b: "c", b: "d" }
  export { "a" }
  export { a as "\ud800" } from "b"
  export default a; export default b
  export var a; export { a }
  1_; 
  1__0
  0_1
  01n
  1.5n
  0b2
  1a
  1e
  "\u{110000}"
  "\xg"
  "a⏎"
  ´\01´
  ´a§{b
  /* a
  \u0069f (a);
  a\u0020
  /a/gg
  /a/uv
  /a/x
  /a
  /(/
  /)/
  /*/
  /a**/
  /a{2,1}/
  /[b-a]/
  /(?<=a)+/
  /(?<a>)(?<a>)/
  /(?<a>)(?:b|(?<a>))/
  /(?<a>)\k<b>/
  /(?<1>)/
  /(?<\u{10ffff}>)/
  a\ufffe
  /(?ii:a)/
  /\1/u
  /\-/u
  /{/u
  /[\d-a]/u
  /\p{/u
  /[a&&b--c]/v
  /[(]/v
  /[^\q{ab}]/v
`;

const SLOPPY_ONLY = lines`
  with (a);
  delete (a)
  010
  x = "\8"
  eval = 1
  [arguments] = a
  ({ eval = 1 } = a)
  var static
  yield
  a() = 1
  if (a) function b() {}
  a: function b() {}
  for (var a = 1 in b);
`;

Deno.test("early errors are refused, as acorn refuses them", () => {
  for (const text of INVALID) {
    for (const goal of ["script", "module"]) assert.throws(() => acornTree(text, goal), SyntaxError, text);
    refused(text);
  }
});

Deno.test("sloppy syntax is refused however the code becomes strict", () => {
  for (const text of SLOPPY_ONLY) {
    accepted(text);
    refused(`"use strict"; ${text}`);
    refused(`class A { b() { ${text} } }`);
    assert.match(refused(`${text}\nexport {}`).notes[0].location.lineText, /export/);
    refused(text, {}, { moduleType: "module" });
    refused(text, { loader: "ts", tsconfigRaw: { compilerOptions: { alwaysStrict: true } } });
  }
});

Deno.test("what only scripts allow is refused in a module", () => {
  for (const text of ["return", "function a(await) {}", "<!-- a"]) refused(`${text}\nexport {}`);
});

Deno.test("misplaced decorators and import phases are refused", () => {
  const texts = lines`
    @a function b() {}
    @a().b class C {}
    @a?.b class C {}
    @a export @b class C {}
    @a export const b = 1
    class A { @b constructor() {} }
    class A { @b static {} }
    class A { b(@c d) {} }
    import defer a from "b"
    import source * as a from "b"
    import.other("a")
  `;
  for (const text of texts) refused(text);
});

Deno.test("an error says where it is, what was expected and what was found", () => {
  const { text, location } = refused("let a = 1;\nf('é', b c)", { sourcefile: "file.js" });
  assert.equal(text, 'Expected ")" but found "c"');
  assert.deepEqual([location.file, location.line, location.column, location.length], ["file.js", 2, 10, 1]);
  assert.equal(refused("a = {").text, "Expected a property name but found the end of the file");
  assert.deepEqual(snapshotOf("a b").ast.body, []);
});

Deno.test("an error's notes suggest the likely fix", () => {
  assert.match(refused("x = <a />").notes[0].text, /"jsx" loader/);
  assert.equal(refused("a;\nif (b) {\n{}").notes[0].location.line, 2);
  assert.match(refused("let a: number").notes[0].text, /TypeScript/);
  assert.match(refused("function a() { await b }").notes[0].text, /async/);
  assert.match(refused("class A { b(@c d) {} }", { loader: "ts" }).notes[0].text, /experimentalDecorators/);
  assert.match(refused("x = <T>(a) => b", { loader: "tsx" }).notes[1].text, /<T,>/);
  assert.equal(refused("x = <a></b>", { loader: "jsx" }).notes[0].location.column, 5);
});

Deno.test("malformed JSX is refused", () => {
  assert.match(refused("<class.a />", { loader: "jsx" }).text, /reserved word/);
  for (const text of ["<a>", "<a></>", "<></a>", "<a b={} />", "<a b=1 />", "<a {b} />", "<a-b.c />", "<a /><b />"]) {
    refused(text, { loader: "jsx" });
  }
});
