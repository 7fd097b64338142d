import assert from "node:assert/strict";
import * as b from "../../lib/ast/builders.ts";
import { quote } from "../../lib/ast/quote.ts";
import { rewrite } from "../../lib/ast/rewrite.ts";
import { shortestNumber } from "../../lib/ast/numbers.ts";
import { bundleAndRun } from "../support/project.js";
import { seeded } from "../support/random.js";
import { trace } from "../support/run.js";
import { COMPACT, parsed, reprint, textOf } from "./support.js";

const TERSE = { minifyWhitespace: true, minifySyntax: true };

function assertPrints(cases, options) {
  for (const [source, expected] of cases) assert.equal(reprint(source, options), expected);
}

/** Prints `source` with a number, as folding may leave one, in the place of each `N`. */
function withNumber(source, value, options = COMPACT) {
  const snapshot = parsed(source);
  const ast = rewrite(snapshot.ast, { leave: (node) => node.name === "N" ? b.literal(value) : node });
  return textOf({ ...snapshot, ast }, options).trimEnd();
}

Deno.test("readable output is indented, and keeps a list as tall as it was", () => {
  const source = "if(a){b({c,d:[1]},{\ne})}else f();switch(g){case 1:h();default:{i}}class J{k=1;l(){}}";
  const expected = `if (a) {
  b({ c, d: [1] }, {
    e
  });
} else f();
switch (g) {
  case 1:
    h();
  default: {
    i;
  }
}
class J {
  k = 1;
  l() {}
}`;
  assert.equal(reprint(source), expected);
});

Deno.test("tokens stay apart where they would merge or start a comment", () => {
  assertPrints([
    ["a + +b, a - -b, a + ++b, a - --b, a + -b", "a+ +b,a- -b,a+ ++b,a- --b,a+-b;"],
    ["a < !--b, a-- > b", "a<! --b,a-- >b;"],
    ["a / /b/, /a/ in b, a < /script/", "a/ /b/,/a/ in b,a< /script/;"],
    ["π in a, 𐀀 instanceof a", "\\u03C0 in a,\\u{10000} instanceof a;"],
    ["f() = 1; f()++; for (f() in a);", "f()=1;f()++;for(f()in a);"],
    ["x = new A(), new A().b, new (a())(), new (a.b().c)", "x=new A,new A().b,new(a()),new(a.b()).c;"],
  ], COMPACT);
  assert.equal(reprint("π in a", { ...COMPACT, charset: "utf8" }), "π in a;");
});

Deno.test("an else stays with its if, also past a label or a loop", () => {
  const unwrap = (node) => node.type === "BlockStatement" ? node.body[0] : node;
  for (const head of ["", "l:", "for(;;)", "while(x)", "if(x)y;else "]) {
    const snapshot = parsed(`if (a) { ${head} if (b) c } else d`);
    const ast = rewrite(snapshot.ast, { leave: unwrap });
    assert.equal(textOf({ ...snapshot, ast }, COMPACT), `if(a){${head}if(b)c}else d;\n`);
  }
});

Deno.test("folded numbers get the parentheses that they need", () => {
  assert.equal(withNumber("N.a, N ** 2, a - N, -N", -1), "(-1).a,(-1)**2,a- -1,- -1;");
  assert.equal(withNumber("N.a", -0), "(-0).a;");
  assert.equal(withNumber("N.a, N", NaN), "NaN.a,NaN;");
  assert.equal(withNumber("a / N, N * a, a - N", -Infinity, TERSE), "a/(-1/0),-1/0*a,a- -1/0;");
  assert.equal(withNumber("(NaN) => N", NaN), "NaN=>0/0;");
  assert.equal(withNumber("with (a) N.b", Infinity), "with(a)(1/0).b;");
  assert.equal(reprint("x = { 1e999: true.a }", TERSE), 'x={"Infinity":(!0).a};');
});

Deno.test("numbers take their shortest form", () => {
  const forms = ["0", "100", "1e3", "12e3", ".5", ".001", "1e-4", "15e-8", "1e21", "1.25", "0x704885f926b1", "5e-324"];
  for (const form of forms) assert.equal(shortestNumber(Number(form)), form);
  const { below } = seeded(1);
  for (let count = 0; count < 5000; count++) {
    const value = Number(`${below(10 ** below(10))}${below(2) ? below(1e8) : ""}e${below(60) - 30}`);
    assert.equal(Number(shortestNumber(value)), value);
    assert.ok(shortestNumber(value).length <= String(value).length);
  }
});

Deno.test("strings take the quotes that need the fewest escapes", () => {
  assertPrints([
    [`x = ['a', '"', "'", "\\"'"]`, `x=["a",'"',"'",\`"'\`];`],
    ['x = "a\\nb"; y = { "\\n": 1, "z": 2 }', 'x=`a\nb`;y={"\\n":1,z:2};'],
  ], TERSE);
  assert.equal(reprint('x = "\\n"', { ...TERSE, target: "es5" }), 'x="\\n";');
});

Deno.test("any string or template means the same after printing", () => {
  const { below, pick } = seeded(2);
  const parts = [..."\0\x01\b\t\n\v\f\r\"'`${}\\1a\x7fé\u2028\ufeff😀", "\ud800", "\udc00", "</script", "</SCRIPT"];
  for (let count = 0; count < 400; count++) {
    const text = Array.from({ length: below(12) }, () => pick(parts)).join("");
    const escaped = text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const options = { ...pick([{}, TERSE]), charset: pick(["ascii", "utf8"]), lineLimit: pick([0, 3]) };
    const code = reprint(`x = ["${escaped}", \`${escaped}\`]`, options);
    assert.deepEqual(new Function(`let x; ${code}; return x`)(), [text, text], code);
    assert.doesNotMatch(code, options.charset === "ascii" ? /<\/script|[^\0-~]/i : /<\/script/i);
    assert.equal(new Function(`return ${quote(text, count % 2 === 0)}`)(), text);
  }
});

Deno.test("escapes follow the target", () => {
  const old = { ...COMPACT, supported: { "unicode-escapes": false, "inline-script": false } };
  assert.equal(reprint('x = "😀</script>"', COMPACT), 'x="\\u{1F600}<\\/script>";');
  assert.equal(reprint('x = "😀</script>"', old), 'x="\\uD83D\\uDE00</script>";');
  assert.equal(reprint("x.𐀀 = { 𐀀: 1 }", old), 'x["\\uD800\\uDC00"]={"\\uD800\\uDC00":1};');
  assert.throws(() => reprint("𐀀", old), /charset/);
});

Deno.test("text that a program can read back is not escaped", async () => {
  assert.deepEqual(await trace(reprint("log(/é/.source, String.raw`é\\n`)")), ["é é\\n"]);
});

Deno.test("a directive that only spells use strict stays inert", async () => {
  assert.deepEqual(await trace(reprint("'use\\x20strict'; log(function () { return !this }())")), ["false"]);
});

Deno.test("parentheses that keep a function from getting a name are kept", async () => {
  assert.deepEqual(await trace(reprint("var a; (a) = function () {}; log(a.name === '')")), ["true"]);
});

Deno.test("shorthand is used where it means the same and the target has it", () => {
  assert.equal(reprint("x = { a: a, __proto__: __proto__ }", COMPACT), "x={a,__proto__:__proto__};");
  assert.equal(reprint("x = { a: a }", { ...COMPACT, target: "es5" }), "x={a:a};");
  const renamed = reprint("(__proto__) => ({ __proto__ })", { ...COMPACT, minifyIdentifiers: true });
  assert.match(renamed, /^(\w)=>\(\{\["__proto__"\]:\1\}\);$/);
});

Deno.test("annotations stay on the call that had them, unless whitespace is minified", () => {
  const source = "x = (/* @__PURE__ */ a()).b(), /* #__PURE__ */ new C; /* @__NO_SIDE_EFFECTS__ */ function f() {}";
  assert.equal(
    reprint(source),
    "x = (/* @__PURE__ */ a()).b(), /* @__PURE__ */ new C();\n/* @__NO_SIDE_EFFECTS__ */ function f() {}",
  );
  assert.equal(reprint(source, COMPACT), "x=a().b(),new C;function f(){}");
  assert.equal(reprint("/* @__PURE__ */ (function () {})()"), "/* @__PURE__ */ (function() {})();");
});

Deno.test("a decorator is wrapped unless it is a dotted name or a call of one", () => {
  assertPrints([
    ["@a.b() @(c) class D {}", "@a.b() @c class D {}"],
    [
      "@(a[0]) @(123()) @((0, a.b)()) @(a().b) @(a?.b) class D {}",
      "@(a[0]) @(123()) @((0, a.b)()) @(a().b) @(a?.b) class D {}",
    ],
    ["class A { @b c; @d\nstatic accessor [e] }", "class A {\n  @b c;\n  @d\n  static accessor [e];\n}"],
    ["(@a class {}); export default @b class {}", "(@a class {});\nexport default @b class {}"],
  ]);
});

Deno.test("import attributes are dropped for a target that lacks their keyword", () => {
  const source = 'import "a" with { type: "json" }; import "b" assert { type: "json" }; import("c", { with: {} })';
  const lacking = (...features) =>
    reprint(source, { ...COMPACT, supported: Object.fromEntries(features.map((feature) => [feature, false])) });
  assert.equal(lacking("import-assertions"), 'import"a"with{type:"json"};import"b";import("c",{with:{}});');
  assert.equal(lacking("import-attributes", "import-assertions"), 'import"a";import"b";import("c");');
});

Deno.test("import phases are printed", () => {
  const source = 'import defer*as a from"a";import source b from"b";import.defer("c");import.source("d");';
  assert.equal(reprint(source, COMPACT), source);
});

Deno.test("a function is wrapped before a dot for engines that need it", () => {
  const options = { ...COMPACT, supported: { "function-or-class-property-access": false } };
  assert.equal(reprint("x = function () {}.a + class {}.b", options), "x=(function(){}).a+(class{}).b;");
});

Deno.test("a line limit breaks code and strings soon after the limit", async () => {
  const source = `var a = [${"1 + 2, ".repeat(50)}], s = "${"é\\n".repeat(60)}"; log(a.length, s.length)`;
  const code = reprint(source, { ...COMPACT, lineLimit: 30 });
  assert.ok(code.split("\n").every((line) => line.length <= 36), code);
  assert.deepEqual(await trace(code), ["50 120"]);
});

Deno.test("a line limit leaves the paths of modules and assets working", async () => {
  const path = `./${"long".repeat(10)}.js`;
  assert.equal(reprint(`import "${path}"; import("${path}")`, { lineLimit: 5 }).split(path).length, 3);
  const files = {
    "a.js": 'import url from "./a-long-name-for-a-file.png"; console.log(url)',
    "a-long-name-for-a-file.png": "x",
  };
  const { printed } = await bundleAndRun(files, { lineLimit: 10, loader: { ".png": "file" } });
  assert.match(printed, /^\.\/a-long-name-for-a-file-\w+\.png$/);
});

Deno.test("deep input prints without recursion, in linear space", () => {
  const depth = 30_000;
  const code = reprint("{a;".repeat(depth) + "}".repeat(depth));
  assert.ok(code.length < depth * 300);
  const nested = `x=${"[".repeat(depth)}${"]".repeat(depth)};`;
  assert.equal(reprint(nested, COMPACT), nested);
});

Deno.test("a hashbang and a last comment have lines of their own", () => {
  assert.equal(textOf(parsed("a() //! note"), COMPACT), "a();//! note\n");
  assert.equal(textOf(parsed("#!/bin/x\na()")), "#!/bin/x\na();\n");
});

Deno.test("TypeScript that has not been lowered is refused", () => {
  for (const source of ["enum A { b }", "class A { constructor(private b) {} }", "export = a"]) {
    assert.throws(() => reprint(source, { loader: "ts" }), /lower\(\)/);
  }
});
