import assert from "node:assert/strict";
import { errorsOf } from "../support/run.js";
import { cases, compact, compile, declarations, without } from "./support.js";

cases("nesting", without("nesting"), [
  ["a{top:0;b{top:1px}>c{top:2px}&:hover{top:3px}}", "a{top:0}a b{top:1px}a>c{top:2px}a:hover{top:3px}"],
  ["a{&{top:0}top:1px}", "a{top:0}a{top:1px}"],
  ["a,b{c{top:0}}", ":is(a,b) c{top:0}"],
  [".a b{.c &{top:0}}", ".c :is(.a b){top:0}"],
  ["a{>b&{top:0}}", "a>a:is(b){top:0}"],
  ["p{:where(.a&){top:0}}", ":where(p.a){top:0}"],
  ["a b{:has(&){top:0}}", ":has(:is(a b)){top:0}"],
  [".a{&:after,& .b{top:0}}", ".a:after,.a .b{top:0}"],
  ["a,b::after{c{top:0}@media print{top:0}}", "a c{top:0}@media print{a,b::after{top:0}}"],
  ["a::after{b{top:0}}", ""],
  ["a{@layer b{@supports(top:0){top:0;c{top:0}}}}", "@layer b{@supports(top:0){a{top:0}a c{top:0}}}"],
  ["a{@scope(&>b) to (c){&>d{top:0}}}", "@scope(a>b) to (c){:where(:scope)>d{top:0}}"],
  ["&>a{top:0}", ":where(:scope)>a{top:0}"],
  ["a{top:0;@media print{top:1px}}", "a{top:0}@media print{a{top:1px}}"],
  ["@scope(a){b{top:0;c &{top:1px}}}", "@scope(a){b{top:0}c :is(:where(:scope) b){top:1px}}"],
  ["@scope(a) to (&>b){top:0}", "@scope(a) to (:where(:scope)>b){:where(:scope){top:0}}"],
  ["@-moz-document url-prefix(){a{b{top:0}}}", "@-moz-document url-prefix(){a b{top:0}}"],
]);

cases("nesting without :is()", { target: "chrome80" }, [
  [".a,.b{&>&{top:0}}", ".a>.a,.a>.b,.b>.a,.b>.b{top:0}"],
  [".a,.b{:not(&){top:0}}", ":not(.a,.b){top:0}"],
  ["a b{&.c d{top:0}}", "a b.c d{top:0}"],
]);

Deno.test("a warning says when lowering needs :is() or leaves a rule out", async () => {
  const idsOf = async (source) => (await compile(source, { target: "chrome80" })).warnings.map(({ id }) => id);
  assert.deepEqual(await idsOf("a b{.c &{top:0}}"), ["unsupported-css-nesting"]);
  assert.deepEqual(await idsOf("& a{top:0}"), ["unsupported-css-nesting"]);
  assert.deepEqual(await idsOf("@scope(a){b{c &{top:0}}}"), []);
  assert.deepEqual(await idsOf("a{>b&{top:0}}"), ["unsupported-css-nesting"]);
  assert.deepEqual(await idsOf("a::after{&:hover{b{top:0}}}"), ["unsupported-css-nesting"]);
  assert.deepEqual(await idsOf("a,b{c,d{top:0}}@page{@top-left{top:0}}"), []);
});

Deno.test("nesting that would explode is refused at a place", async () => {
  for (
    const [source, target] of [["a,b{".repeat(60) + "top:0", "chrome80"], [
      "a{" + "& &{".repeat(60) + "top:0",
      "chrome100",
    ]]
  ) {
    const [error] = await errorsOf(compile(source, { target }));
    assert.match(error.text, /Without nesting.*more than \d+ characters/);
    assert.equal(error.location.line, 1);
  }
});

declarations("colours", { target: "chrome30" }, [
  ["color:#f008", "color:rgba(255,0,0,.533)"],
  ["color:rebeccapurple", "color:#663399"],
  ["color:rgb(1 2 3 / 50%)", "color:rgba(1,2,3,.5)"],
  ["color:rgb(1 2 3 / var(--a))", "color:rgba(1,2,3,var(--a))"],
  ["color:hsl(.5turn 100% 50%)", "color:#00ffff"],
  ["color:hwb(0 20% 20%)", "color:#cc3333"],
  ["color:lab(50% 0 0)", "color:#777777"],
  ["color:color(srgb-linear 1 0 0)", "color:#ff0000"],
  ["color:color(display-p3 1 0 0)", "color:#ff0b0c;color:color(display-p3 1 0 0)"],
  "color:red;color:color(display-p3 1 0 0)",
  "color:rgba(1,2,3,0.5);fill:hsl(1,2%,3%)",
  "--a:#f008;animation:rebeccapurple",
  "color:rgb(from red r g b)",
  ["b:conic-gradient(from 1deg,#f008,red)", "b:conic-gradient(from 1deg,rgba(255,0,0,.533),red)"],
]);

declarations("gradients", without("gradient-double-position", "gradient-midpoints", "gradient-interpolation"), [
  ["b:linear-gradient(red 1% 2%,blue)", "b:linear-gradient(red 1%,red 2%,blue)"],
  ["b:linear-gradient(to top in srgb,red,blue)", "b:linear-gradient(to top,#ff0000 0%,#0000ff 100%)"],
  ["b:linear-gradient(red,50%,blue)", "b:linear-gradient(#ff0000 0%,#0000ff 100%)"],
  "b:radial-gradient(ellipse 1px 2px,red,blue)",
  "b:linear-gradient(in oklch,var(--a),blue)",
]);

cases("an original with var() follows its fallback behind a condition", { target: "chrome100" }, [
  [
    "a{b:linear-gradient(lab(0 0 0) var(--a),red);top:0}",
    "a{b:linear-gradient(#000000 var(--a),red)}" +
    "@supports(background:linear-gradient(in lab,red,red)){a{b:linear-gradient(lab(0 0 0) var(--a),red)}}a{top:0}",
  ],
  "@keyframes a{to{b:linear-gradient(lab(0 0 0) var(--a),red)}}",
]);

Deno.test("a gradient that leaves sRGB keeps its original for newer browsers", async () => {
  const original = "background:linear-gradient(in oklch,red,blue)";
  assert.match(
    await compact(`a{${original}}`, { target: "chrome90" }),
    /^a{background:linear-gradient\((#\w{6} [\d.]+%,?){5,}\);background:linear-gradient\(in oklch/,
  );
});

declarations("inset", { target: "chrome80" }, [
  ["inset:1px 2px!important", "top:1px!important;right:2px!important;bottom:1px!important;left:2px!important"],
  ["inset:inherit", "top:inherit;right:inherit;bottom:inherit;left:inherit"],
  "inset:var(--a)",
  "inset:1px 2",
]);

cases("media ranges", without("media-range"), [
  ["(width >= 1px)", "(min-width:1px)"],
  ["(1em >= height)", "(max-height:1em)"],
  ["(width = 1px)", "(width:1px)"],
  ["(400px <= width < 800px)", "(min-width:400px) and (max-width:799.98px)"],
  ["(color > 1)", "(min-color:2)"],
  ["(color) or (1px <= width <= 2px)", "(color) or ((min-width:1px) and (max-width:2px))"],
  ["(aspect-ratio > 4/3)", "(not (max-aspect-ratio:4/3))"],
  "(1px<width>2px)",
], (query) => `@media${query}{a{top:0}}`);

declarations("prefixes", { target: ["chrome99", "safari12", "firefox60"] }, [
  ["mask-image:url(a.png)", "-webkit-mask-image:url(a.png);mask-image:url(a.png)"],
  ["appearance:none", "-webkit-appearance:none;-moz-appearance:none;appearance:none"],
  ["user-select:none", "-webkit-user-select:none;-moz-user-select:-moz-none;user-select:none"],
  ["position:sticky", "position:-webkit-sticky;position:sticky"],
  ["width:stretch", "width:-webkit-fill-available;width:stretch"],
  ["background-clip:text", "-webkit-background-clip:text;background-clip:text"],
  [
    "mask-composite:add,subtract,intersect,exclude",
    "-webkit-mask-composite:source-over,source-out,source-in,xor;mask-composite:add,subtract,intersect,exclude",
  ],
  "background-clip:border-box;position:fixed",
  "backdrop-filter:blur(1px);-webkit-backdrop-filter:blur(2px)",
  "position:-webkit-sticky;position:sticky",
]);

Deno.test("each property that once needed a prefix gets it", async () => {
  const properties =
    `backdrop-filter box-decoration-break clip-path font-kerning hyphens initial-letter mask mask-origin
    mask-position mask-repeat mask-size print-color-adjust tab-size text-decoration-color text-decoration-line
    text-decoration-skip text-emphasis-color text-emphasis-position text-emphasis-style text-orientation text-size-adjust`;
  for (const property of properties.split(/\s+/)) {
    const code = await compact(`a{${property}:b}`, { target: ["chrome30", "ios8", "firefox30"] });
    assert.match(code, new RegExp(`-(webkit|moz)-${property}:b;${property}:b`));
  }
});

cases("targets that are no browsers leave CSS alone", { target: ["es5", "node8"] }, [
  "a{inset:0;b{user-select:none;color:#0008}}",
]);
