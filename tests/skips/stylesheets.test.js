// A stylesheet must come out the same when the lowering skips nothing.
import assert from "node:assert/strict";
import { lower } from "../../lib/css/lower/lower.ts";
import { parse } from "../../lib/css/parse/parse.ts";
import { printText } from "../../lib/css/print/print.ts";
import { CSS_FEATURES } from "../../lib/options/features.ts";
import { transformSettings } from "../../lib/options/transform.ts";

/** Each has one construct alone, so that nothing else in the file can set the flag for it. */
const SOURCES = [
  ...["media print", "supports (top: 0)", "container (width > 0)", "layer a", "layer", "starting-style", "scope (b)"]
    .flatMap((head) => [`a { @${head} { top: 0 } }`, `@${head} { a { b { top: 0 } } }`, `@${head} { a { top: 0 } }`]),
  "a { @unknown { top: 0 } left: 0 }",
  "a { @font-face { src: none } left: 0 }",
  "a { > b { top: 0 } }",
  "& { top: 0 }",
  ":not(&) { top: 0 }",
  ":nth-child(1 of &) { top: 0 }",
  "@scope (a) { top: 0 }",
  "@scope (a) { > b { top: 0 } }",
  "@scope (&) to (& > b) {}",
  "@document url(a) { a { @media print { top: 0 } } }",
  "a { border: var(--a) color(display-p3 1 0 0) }",
  "a { inset: 0; color: #0008; user-select: none }",
  "a { background: linear-gradient(in lab, red 1% 2%, 30%, hwb(0 0% 0%)) }",
  "@media (width > 1px) { a { color: rebeccapurple } }",
  "a { color: light-dark(red, blue) }",
  "a { color-scheme: light dark }",
  "a { color: color-mix(in srgb, red, blue) }",
  "a { color: hsl(from red h s 20%) }",
  "@custom-media --a (width > 1px); @media (--a) { a { top: 0 } }",
  ...[":is(a, b)", ":dir(rtl)", ":lang(a, b)", ":fullscreen"].map((selector) => `${selector} { top: 0 }`),
  ...["margin-inline: var(--a)", "inset-inline-start: 0", "border-end-end-radius: 0", "inline-size: 0"]
    .map((declaration) => `a { ${declaration} }`),
  "a { top: clamp(1px, 2vw, 3px); display: inline flex; overflow: auto hidden; text-decoration: underline 1px }",
  "a { transition: mask 1s; background: image-set('a.png' 1x) }",
  "@supports (mask: none) { @media (resolution: 2x) { a { top: 0 } } }",
];

const TARGETS = [
  {},
  ...["chrome50", "chrome100", "chrome118", "safari18"].map((target) => ({ target })),
  ...CSS_FEATURES.map((feature) => ({ supported: { [feature]: false } })),
];

Deno.test("no stylesheet is skipped that has something to lower", () => {
  for (const options of TARGETS) {
    const settings = transformSettings({ loader: "css", ...options }, []);
    // Only the printer looks at "inline-style", but a target that lacks any feature is not skipped.
    const unsupported = new Set([...settings.target.unsupported, "inline-style"]);
    const unskipped = { ...settings, target: { ...settings.target, unsupported } };
    for (const text of SOURCES) {
      const sheet = parse({ path: "a.css", text }, settings);
      assert.equal(
        printText(lower(sheet, settings).rules, settings),
        printText(lower({ ...sheet, hasNesting: true }, unskipped).rules, settings),
        `${text} with ${JSON.stringify(options)}`,
      );
    }
  }
});
