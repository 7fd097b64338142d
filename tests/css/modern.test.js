// What newer features of CSS become. modern_browser.test.js holds that they mean the same.
import assert from "node:assert/strict";
import { bundle, cases, compact, compile, declarations, without } from "./support.js";

declarations("colours that are derived from constants", without("color-mix", "relative-colors"), [
  ["color:color-mix(in srgb,red 25%,blue)", "color:color(srgb .25 0 .75)"],
  ["color:color-mix(in srgb,20% red,blue 20%)", "color:color(srgb .5 0 .5/.4)"],
  ["color:color-mix(in hsl longer hue,red,lime)", "color:color(srgb 0 0 1)"],
  ["color:rgb(from red r g b/50%)", "color:color(srgb 1 0 0/.5)"],
  ["color:oklch(from oklch(.5 .1 350) calc(l*1.5) c calc(h + 20))", "color:oklch(.75 .1 10)"],
  ["color:rgb(from color-mix(in srgb,red,blue) b r g)", "color:color(srgb .5 .5 0)"],
  "color:color-mix(in srgb,currentcolor,blue);fill:rgb(from var(--a) r g 0)",
  "color:color-mix(in srgb,red 0%,blue 0%);fill:color-mix(in srgb,red 101%,blue);stroke:color-mix(in srgb longer hue,red,blue)",
  "color:hsl(from red calc(h + 1deg) s l);fill:rgb(from red h s l);stroke:rgb(from red calc(r/0) g b)",
  "--a:color-mix(in srgb,red,blue)",
]);

declarations("a derived colour is lowered like any other", { target: "chrome90" }, [
  ["color:color-mix(in srgb,red,blue)", "color:#800080"],
  ["color:rgb(from red 300 g b)", "color:#ff604f;color:color(srgb 1.176471 0 0)"],
]);

const UNLESS_LIGHT_DARK = "@supports not (color:light-dark(red,red))";

Deno.test("light-dark() stays, and a switch stands in for it", async () => {
  const lowered = async (source, target) => (await compact(source, { target })).replace(/--dark-(?!scheme)\w+/g, "--x");
  assert.equal(
    await lowered("a{border:solid light-dark(red,lab(0 0 0));top:0;border-top:0}", "chrome100"),
    "a{border:solid light-dark(red,lab(0 0 0));top:0;border-top:0}" +
      `${UNLESS_LIGHT_DARK}{a{--x:var(--dark-scheme) #000000;border:solid var(--x,red);border-top:0}}`,
  );
  assert.equal(
    await lowered("a{color-scheme:light dark}", "chrome100"),
    `a{color-scheme:light dark}${UNLESS_LIGHT_DARK}{a{--dark-scheme:initial}` +
      "@media(prefers-color-scheme:dark){a{--dark-scheme: }}}",
  );
  assert.match(await lowered("a{color:light-dark(red,blue)}", "ie11"), /^a{color:red;color:light-dark/);
  assert.equal(await lowered("a{color:light-dark(red,blue)}", "chrome123"), "a{color:light-dark(red,blue)}");
});

const withQuery = (definitions, query) => `${definitions}@media ${query}{a{top:0}}`;
const DEFINITIONS =
  `@custom-media --a (color); @custom-media --list (hover), print; @custom-media --or (hover) or (grid);
  @custom-media --screen screen and (--a); @custom-media --yes true; @custom-media --no false;`;

Deno.test("custom media queries", async () => {
  for (
    const [query, expected] of [
      ["(--a)", "(color)"],
      ["(--list) and (--a),tv", "(hover) and (color),print and (color),tv"],
      ["(grid) and (--screen)", "screen and (grid) and (color)"],
      ["print and (--screen)", "not all"],
      ["not (--screen)", "not screen and (color)"],
      ["not (--or)", "not all and ((hover) or (grid))"],
      ["(--screen) or (grid)", "screen and (color),(grid)"],
      ["(grid) and (not (--a))", "(grid) and (not (color))"],
      ["(--yes) and (grid)", "(grid)"],
      ["(--no) and (grid)", "not all"],
      ["not (--no)", "all"],
    ]
  ) {
    assert.equal(
      await compact(withQuery(DEFINITIONS, query), { target: "chrome140" }),
      await compact(withQuery("", expected)),
    );
  }
  assert.match(await compact(withQuery(DEFINITIONS, "(--a)")), /^@custom-media.*@media\(--a\)/);
});

Deno.test("a custom media query that has no other form stays, with a warning", async () => {
  const doubling = Array.from(
    { length: 40 },
    (_, index) => `@custom-media --n${index + 1} (--n${index}) and (--n${index});`,
  );
  for (
    const [definitions, query, reason] of [
      ["", "(--missing)", /No "@custom-media" rule defines "--missing"/],
      ["@custom-media --a (--b);@custom-media --b (--a);", "(--a)", /depends on itself/],
      [DEFINITIONS, "(grid) and (not (--screen))", /cannot be combined/],
      [`@custom-media --n0 (color);${doubling.join("")}`, "(--n40)", /cannot be combined/],
    ]
  ) {
    const source = withQuery(definitions, query);
    const { code, warnings } = await compile(source, { target: "chrome140" });
    assert.equal(code, (await compile(source)).code);
    assert.match(warnings[0].text, reason);
  }
});

Deno.test("a custom media query holds for the whole bundle", async () => {
  const files = {
    "entry.css": '@import "early.css"; @import "wide.css" (--wide); @import "media.css";',
    "early.css": "a { @media (--wide) { top: 0 } }",
    "wide.css": "b { top: 0 }",
    "media.css": "@custom-media --wide (width >= 1px); @custom-media --wide (width >= 2px);",
  };
  assert.equal(
    await bundle(files, { target: "chrome90" }),
    "@media(min-width:2px){a{top:0}}@media(min-width:2px){b{top:0}}",
  );
});

cases(":is()", without("is-pseudo-class"), [
  [":is(a,b)>c:is(.d,[e]){top:0}", "a>c.d,a>c[e],b>c.d,b>c[e]{top:0}"],
  [".a:is(b c,d>e) f{top:0}", "b c.a f,d>e.a f{top:0}"],
  ["*:is(a,:is(b,c)){top:0}", "a,b,c{top:0}"],
  [":is(a,.b) c{top:0}", "a c,.b c{top:0}:is(a,.b) c{top:0}"],
  [":is(.a,:focus-visible){top:0}", ".a,:focus-visible{top:0}:is(.a,:focus-visible){top:0}"],
  "a :is(b c){top:0}a:is(b){top:0}:not(:is(a,b)){top:0}:is(:before){top:0}:is(){top:0}",
  "@scope(a){:is(b c,d e){top:0}}",
  ":is(a,b) ".repeat(30) + "c{top:0}",
]);

cases(":lang() and :dir()", { target: "chrome80" }, [
  ['a:lang(en,"fr"){top:0}', "a:lang(en),a:lang(fr){top:0}"],
  ':lang(en,"*-CH"){top:0}',
  ["a:dir(rtl){top:0}", "a:dir(rtl){top:0}@supports not selector(:dir(ltr)){a[dir=rtl],[dir=rtl] a{top:0}}"],
]);

declarations("logical shorthands", without("logical-shorthands"), [
  ["margin-inline:1px auto", "margin-inline-start:1px;margin-inline-end:auto"],
  ["padding-block:calc(var(--a)*2)", "padding-block-start:calc(var(--a)*2);padding-block-end:calc(var(--a)*2)"],
  ["border-inline:var(--a)", "border-inline-start:var(--a);border-inline-end:var(--a)"],
  ["border-block-color:red blue", "border-block-start-color:red;border-block-end-color:blue"],
  "margin-inline:1px 2px 3px",
]);

cases("logical properties", { target: "chrome80" }, [
  [
    "a{inset-inline:0}",
    "a{inset-inline-start:0;inset-inline-end:0}@supports not (inset-inline-start:0){a{left:0;right:0}}",
  ],
  [
    "a{border-start-end-radius:1px}",
    "a{border-start-end-radius:1px}@supports not (border-start-start-radius:0){" +
    "html:not([dir=rtl]) a{border-top-right-radius:1px}html[dir=rtl] a{border-top-left-radius:1px}}",
  ],
  "a{writing-mode:vertical-rl;inset-block-start:0}b{margin-inline-start:0}",
]);

declarations("clamp(), display, overflow and text-decoration", { target: "safari12" }, [
  ["top:clamp(1px,2vw + 1px,3px)", "top:max(1px,min(2vw + 1px,3px))"],
  ["top:clamp(none,2vw,3px)", "top:min(2vw,3px)"],
  ["display:flex inline", "display:inline-flex"],
  ["display:inline flow-root", "display:inline-block"],
  ["overflow:hidden auto", "overflow-x:hidden;overflow-y:auto"],
  ["text-decoration:underline 2px", "text-decoration:underline;text-decoration-thickness:2px"],
  ["text-decoration:underline red", "-webkit-text-decoration:underline red;text-decoration:underline red"],
  "top:clamp(var(--a));display:inline list-item;overflow:clip auto;text-decoration:none",
]);

cases("prefixes of functions, selectors, queries and names", { target: ["chrome70", "firefox60", "safari15"] }, [
  [
    'a{b:image-set("a" 1x,url(b) 192dpi)}',
    'a{b:-webkit-image-set(url(a) 1x,url(b) 2x);b:image-set("a" 1x,url(b) 192dpi)}',
  ],
  'a{b:image-set("a" type("image/avif"))}',
  "a{b:-webkit-image-set(url(c) 1x);b:image-set(url(a) 1x)}",
  ["a{mask-border:url(a) 1 alpha}", "a{-webkit-mask-box-image:url(a) 1;mask-border:url(a) 1 alpha}"],
  ["a,:fullscreen{top:0}", "a,:-webkit-full-screen{top:0}a,:-moz-full-screen{top:0}a,:fullscreen{top:0}"],
  [":autofill{top:0}", ":-webkit-autofill{top:0}:autofill{top:0}"],
  ["::file-selector-button{top:0}", "::-webkit-file-upload-button{top:0}::file-selector-button{top:0}"],
  ":-webkit-autofill{top:0}:autofill{top:0}:not(:where(:fullscreen)){top:0}",
  ["@media(resolution>=2x){a{top:0}}", "@media(-webkit-min-device-pixel-ratio:2),(min-resolution:2dppx){a{top:0}}"],
  ["@supports not (mask:none){a{top:0}}", "@supports not ((-webkit-mask:none) or (mask:none)){a{top:0}}"],
  "@supports(-webkit-mask:none) and (not (mask:none)){a{top:0}}",
  [
    "a{transition:top 2s,mask 1s}",
    "a{transition:top 2s,mask 1s}@supports not (mask-size:initial){a{transition:top 2s,mask 1s,-webkit-mask 1s}}",
  ],
  "a{transition:-webkit-mask 1s,mask 1s}",
]);

Deno.test("both copies of an image-set() name the bundled file", async () => {
  const files = { "entry.css": "a { background: image-set(url(a.png) 1x) }", "a.png": "" };
  const code = await bundle(files, { target: "chrome100", loader: { ".png": "file" } });
  assert.equal(code.match(/a-\w+\.png/g).length, 2);
});
