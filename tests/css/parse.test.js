import assert from "node:assert/strict";
import { cases, compact, compile, declarations } from "./support.js";

const raw = String.raw;

cases("every current at-rule is read, and loses its white space", {}, [
  ["@container card (width <= 10px) { #a { top: 0; } }", "@container card (width<=10px){#a{top:0}}"],
  ["@font-palette-values --a { base-palette: 2; }", "@font-palette-values --a{base-palette:2}"],
  ["@counter-style a { symbols: x y; }", "@counter-style a{symbols:x y}"],
  ["@font-feature-values A { @swash { b: 2; } }", "@font-feature-values A{@swash{b:2}}"],
  ["@starting-style { p { opacity: 0; } }", "@starting-style{p{opacity:0}}"],
  ["@page :first { margin: 0; @top-left { content: 'a'; } }", '@page :first{margin:0;@top-left{content:"a"}}'],
  ["@scope ( .a > b ) to ( .c ) { top: 0; p { top: 0; } }", "@scope(.a>b) to (.c){top:0;p{top:0}}"],
  ["@property --a { syntax: '*'; inherits: false; }", '@property --a{syntax:"*";inherits:false}'],
  ["@position-try --a { top: 0; }", "@position-try --a{top:0}"],
  ["@view-transition { navigation: auto; }", "@view-transition{navigation:auto}"],
  ["@function --a(--b) { result: 1; }", "@function --a(--b){result:1}"],
  ["@-moz-document url-prefix() { p { top: 0; } }", "@-moz-document url-prefix(){p{top:0}}"],
  ["@layer a , b.c ;", "@layer a,b.c;"],
  ["@charset 'utf-8';", '@charset "UTF-8";'],
]);

cases("unknown and broken input is passed on", {}, [
  "@tailwind base;",
  "@mixin a($b) {c: $b; d {e: f}}",
  "a{@apply b c;top:0}",
  "a>>>b{top:0}",
  "a{&-b{top:0}}",
  "a{top 0;left:0}",
  "#1a{top:0}",
  "a{b:url(c d);top:0}",
  'a{b:"c\n;top:0}',
  "}a{top:0}",
  ["a{top:0", "a{top:0}"],
  ["a{b:c(d[e", "a{b:c(d[e])}"],
  ["a{}b", "a{}b{}"],
  ["@media screen", "@media screen;"],
  ["<!-- a{top:0} -->", "a{top:0}"],
  "@import url(a.css b);",
  ['@import url("a.css" b(c));', '@import url("a.css" b(c));'],
]);

declarations("hacks for old browsers survive", { minifySyntax: true }, [
  "*width:100%;height:1px",
  "_height:1px",
  raw`width:1px\9`,
  raw`color:red\0/`,
  [raw`top:0\9 !important`, raw`top:0\9!important`],
  "filter:progid:DXImageTransform.Microsoft.gradient(startColorstr=#80000000,endColorstr=#ff0000)",
  "margin:0;*margin-top:1px;margin-top:2px",
]);

cases("escapes read back as the same text", {}, [
  raw`.sm\:w-1\/2{top:0}`,
  raw`.\31 0{top:0}`,
  raw`.\31  a{top:0}`,
  raw`.-\31x{top:0}`,
  [raw`.\61\62{top:0}`, ".ab{top:0}"],
  [".é .😀a{top:0}", raw`.\e9  .\1f600 a{top:0}`],
  ['a{b:"é e"}', raw`a{b:"\e9  e"}`],
  [raw`a{b:'\'\"\"'}`, raw`a{b:'\'""'}`],
  ['a{b:"c\\\nd"}', 'a{b:"cd"}'],
  raw`a{b:"\a\\"}`,
  raw`a{b:1\65 3}`,
  [raw`a{b:url( c\)d )}`, 'a{b:url("c)d")}'],
]);

declarations("tokens that only a comment parts stay apart", {}, [
  "--b:c/**/d 1/**/px 1/**/.5 c/**/(d)",
  ["b:c/**/d", "b:c d"],
  ["b:c/**/,d", "b:c,d"],
  ["b:1 / *", "b:1/ *"],
  "unicode-range:U+0025-00FF,u+4??,U+1e3e4,U+A0-FF",
]);

cases("white space that a browser needs is kept", { minifySyntax: true }, [
  "@supports(--a: ){p{top:0}}",
  "a{--b: ;--c:;d:var(--e, )}",
  "a{top:calc(1px + 2%)}",
  "@supports selector(a :hover){p{top:0}}",
  "@media screen and (color){p{top:0}}",
]);

cases("formulas are read", {}, [
  [":nth-child( +2n + 1 of .a , b ){top:0}", ":nth-child(2n+1 of .a,b){top:0}"],
  [":nth-last-of-type(-N- 03){top:0}", ":nth-last-of-type(-n-3){top:0}"],
  ":nth-child(2 n){top:0}",
  ":nth-child(1.5){top:0}",
]);

cases("nested rules are told from declarations", {}, [
  ["a { b:hover { top: 0 } c: d; > e { top: 0 } }", "a{b:hover{top:0}c:d;>e{top:0}}"],
  "a{--b:{c:d};top:0}",
  ["svg|a , *|* , [ a |= 'b' i ] { top: 0 }", "svg|a,*|*,[a|=b i]{top:0}"],
]);

cases("animation names in quotes become identifiers", {}, [
  [
    '@keyframes "fade out"{to{top:0}}a{animation:1s "fade out"}',
    raw`@keyframes fade\ out{to{top:0}}a{animation:1s fade\ out}`,
  ],
  '@keyframes"none"{}a{animation:"ease"}',
]);

Deno.test("mistakes get a warning with an id and a place", async () => {
  const expected = {
    "a{\n  colr: red }": ["unsupported-css-property", 2, 2],
    "a{ // b\n}": ["js-comment-in-css", 1, 3],
    "a{}\n@import 'b';": ["invalid-@import", 2, 0],
    "@import 'a';@layer b;@import 'c';": ["invalid-@import", 1, 21],
    "a{}@charset 'utf-8';": ["invalid-@charset", 1, 3],
    "@charset 'latin1';": ["unsupported-@charset", 1, 9],
    "@layer a,b{}": ["invalid-@layer", 1, 7],
    "@media screen": ["css-syntax-error", 1, 0],
    "a:is(b!){}": ["css-syntax-error", 1, 6],
    "a:nth-child(x){}": ["css-syntax-error", 1, 1],
    "a{b:c": ["css-syntax-error", 1, 1],
    "/* a": ["css-syntax-error", 1, 0],
  };
  for (const [source, want] of Object.entries(expected)) {
    const { warnings } = await compile(source);
    assert.deepEqual(warnings.map(({ id, location }) => [id, location.line, location.column]), [want], source);
  }
  assert.equal((await compile("a{colr:red}")).warnings[0].location.suggestion, "color");
});

Deno.test("what is valid gets no warning", async () => {
  const source =
    "@layer a;@import 'b';@-ms-viewport{width:1px}@page{@top-left{top:0}}a{--b:c;-x-y:z;quite-new-thing:1}";
  assert.deepEqual((await compile(source, { target: "chrome60" })).warnings, []);
});

Deno.test("the output is laid out for reading", async () => {
  const { code } = await compile("@media print{a>b,c{top:0!important;d{left:0}}}");
  assert.equal(
    code,
    "@media print {\n  a > b,\n  c {\n    top: 0 !important;\n    d {\n      left: 0;\n    }\n  }\n}\n",
  );
});

Deno.test("charset, legalComments and inline-style are honoured", async () => {
  assert.equal(await compact('.é{b:"é"}', { charset: "utf8" }), '.é{b:"é"}');
  const commented = "/*! one */a{/* @license two */top:0/* gone */}";
  assert.equal(await compact(commented, { legalComments: "inline" }), "/*! one */a{top:0}/* @license two */");
  assert.equal(await compact(commented, { legalComments: "none" }), "a{top:0}");
  assert.match(
    await compact(commented, { legalComments: "eof" }),
    /^a{top:0}\s*\/\*! one \*\/\s*\/\* @license two \*\/$/,
  );
  const closing = '/*! </style> */a{b:"</STYLE>";c:url(</style>);d:</style;e:f\\</style}';
  assert.doesNotMatch(await compact(closing), /<\/style/i);
  assert.equal(await compact(closing, { supported: { "inline-style": false } }), closing);
});

Deno.test("lineLimit breaks lines and changes nothing else", async () => {
  const source = `${".é .b,".repeat(30)}c{content:"${"é\\\\ long ".repeat(40)}";b:${"c ".repeat(60)}}`.repeat(3);
  for (const minifyWhitespace of [true, false]) {
    const { code } = await compile(source, { lineLimit: 40, minifyWhitespace });
    assert.ok(code.split("\n").every((line) => line.length < 60), code);
    assert.equal(await compact(code), await compact(source));
  }
});
