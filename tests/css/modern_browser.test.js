// Chromium must compute the same styles from lowered CSS as from its source. With the conditions turned around, it also
// plays a browser that lacks the features.
import assert from "node:assert/strict";
import { browserTest } from "../support/chromium.js";
import { seeded } from "../support/random.js";
import { compact, without } from "./support.js";

const RUNS = Number(Deno.env.get("FUZZ_RUNS") ?? 300);

/** Runs in the page. */
function readStyles(css) {
  document.querySelector("style").textContent = css;
  return [...document.querySelectorAll("body *")].flatMap((element, index) => {
    const style = getComputedStyle(element);
    return [...style].filter((name) => !name.startsWith("--")).map((name) =>
      `${index} ${name}: ${style.getPropertyValue(name)}`
    );
  }).join("\n");
}

async function assertSame(page, source, output, label) {
  const [expected, actual] = [await page.evaluate(readStyles, source), await page.evaluate(readStyles, output)];
  const lines = actual.split("\n");
  const differences = expected.split("\n").flatMap((line, index) =>
    line === lines[index] ? [] : `${line} → ${lines[index]}`
  );
  assert.deepEqual(differences.slice(0, 5), [], `${label}: ${differences.slice(0, 5).join("\n")}\n${output}`);
}

/** What a browser without the features would make of the output. */
function asOldBrowser(code) {
  return code.replace(/@supports not [^{]+/g, "@media all").replaceAll("light-dark(", "unknown(")
    .replaceAll(":dir(", ":unknown(").replace(/([{;])(?=[a-z-]*(?:inline|block|start|end)[a-z-]*:)/g, "$1unknown-");
}

const BODY = `<div class="a"><p class="b"><i></i></p><p class="c" lang="fr"><b class="b"></b></p></div>
  <div class="d" id="e"><p class="b c"></p></div>`;

const SCHEMES =
  `:root { color-scheme: light dark; --ink: light-dark(#111, #eee) } .d { color-scheme: dark } .c { color-scheme: light }
  div { color: light-dark(red, blue); border: 1px solid light-dark(#0f08, light-dark(red, teal)); border-top-color: gold }
  .a { background: linear-gradient(light-dark(red, tan), var(--ink)) } p { outline-color: light-dark(red, navy) !important }
  i { @media (width > 0) { fill: light-dark(red, lime); b { top: 0 } stroke: light-dark(tan, red) } }`;

const LOGICAL = `div, p { position: relative; --one: 3px } i { display: block }
  .a { margin-inline: 1px 2px; padding-block: var(--one); border-inline-start: 2px solid; inset-inline-start: 4px }
  .b { margin-block: 5px 6px; margin-top: 7px; inline-size: 50px; max-block-size: 9px; border-start-end-radius: 3px }
  .d { inset-block: 1px auto; border-block: 1px dotted; border-block-width: 2px 3px; padding-inline-end: 8px }`;

const OTHERS =
  `.c { --two: 1px 2px; padding-inline: var(--two); margin-inline: calc(var(--none)) 1px; padding-block: 1px -1px }
  :is(#e, .a) p { z-index: 1 } div.a p.b { z-index: 2 } :is(p, b):is(.b, .c) { order: 1 } .a :is(div p) { order: 2 }
  :is(.b, :unknown) { opacity: .5 } p:dir(rtl) { order: 3 } :dir(ltr) > i { order: 4 } p:not(:is(:fullscreen)) { top: 1px }
  i { width: clamp(30px, 1vw, 10px); display: inline flow-root; overflow: hidden scroll; text-decoration: underline 2px red }
  b { transition: mask 1s, backdrop-filter 2s; background: image-set("data:,a" 1x, "data:,b" 2x) }
  @supports not (user-select: none) { b { order: 5 } } @media (resolution >= 1x) { b { flex-grow: 2 } }
  @media not all and (min-resolution: 2dppx) { b { flex-shrink: 2 } }`;

const COLORS = [
  "red",
  "#36c8",
  "white",
  "black",
  "gray",
  "transparent",
  "hsl(200 40% 60%)",
  "hsl(90 0% 50%)",
  "hwb(20 10% 30%)",
  "lab(60 20 -30)",
  "lch(40 30 300 / .3)",
  "oklch(.7 .1 150)",
  "oklch(.6 0 40)",
  "oklch(.5 .1 none)",
  "oklab(.5 .1 0)",
  "color(display-p3 1 0 0)",
  "color(xyz .2 .3 .4)",
  "rgb(10 none 200)",
  "hwb(40 60% 60%)",
  "lch(50 0 100)",
  "oklch(.6 .0002 40)",
  "#808081",
];
const SPACES = ["srgb", "srgb-linear", "display-p3", "xyz", "lab", "oklab", "hsl", "hwb", "lch", "oklch"];
const RELATIVES = ["rgb(r g b", "hsl(h s l", "hwb(h w b", "lab(l a b", "lch(l c h", "oklab(l a b", "oklch(l c h"];

function randomMix({ pick }) {
  const space = pick(SPACES);
  const hue = /^h|ch$/.test(space) ? pick(["", " longer hue", " increasing hue", " decreasing hue"]) : "";
  const ingredient = () => pick(COLORS) + pick(["", "", " 20%", " 70%", " 100%"]);
  return `color-mix(in ${space}${hue}, ${ingredient()}, ${ingredient()})`;
}

function randomRelative({ pick }) {
  const [name, ...letters] = pick(RELATIVES).split(/[( ]/);
  const channel = (own) =>
    pick([own, own, own, `calc(${own} * .8)`, `calc((${own} + .1) / 2)`, `min(${own}, 30)`, "0.3", "none"]);
  const alpha = pick(["", " / 50%", " / calc(alpha / 2)"]);
  return `${name}(from ${pick(COLORS)} ${letters.map(channel).join(" ")}${alpha})`;
}

/** Runs in the page: each colour as its sRGB channels, weighed by its alpha. */
function channelsOf(colors) {
  return colors.map((color) => {
    document.body.style.color = `color(from ${color} srgb r g b / alpha)`;
    const [red, green, blue, alpha = 1] = getComputedStyle(document.body).color.replaceAll("none", 0).match(
      /-?\d[\d.e-]*/g,
    );
    return [red * alpha, green * alpha, blue * alpha, Number(alpha)];
  });
}

const TESTS = {
  "--yes": "(width > 0)",
  "--no": "(width < 1px)",
  "--list": "(width < 1px), (height > 0)",
  "--screen": "screen",
  "--print": "print and (color)",
  "--not": "not all and (width < 1px)",
  "--none": "not (--list)",
  "--true": "true",
  "--false": "false",
};
const TRUE_NAMES = ["--yes", "--list", "--screen", "--not", "--true"];

function randomQuery({ pick }) {
  const name = () => `(${pick(Object.keys(TESTS))})`;
  const test = () => pick([name(), name(), name(), `(not ${name()})`, `(${name()} or ${name()})`, "(color)"]);
  return pick([test(), `not ${test()}`, `${test()} or ${test()}`]
    .concat(["", "screen and ", "not screen and ", "only print and "].map((type) => `${type}${test()} and ${test()}`)));
}

browserTest("Chromium computes the same styles from lowered modern CSS", async (browser, test) => {
  const page = await browser.newPage();
  const open = (attributes) => page.setContent(`<!doctype html><html ${attributes}><style></style><body>${BODY}`);

  await test.step("in any scheme, direction and writing mode", async () => {
    const unset = SCHEMES.replace("color-scheme: light dark;", "");
    for (
      const [colorScheme, attributes, schemes] of [
        ["light", "", SCHEMES],
        ["dark", 'dir="rtl"', SCHEMES],
        ["light", 'style="writing-mode: vertical-rl; color-scheme: dark"', unset],
        ["dark", 'style="writing-mode: vertical-lr; direction: rtl"', unset],
      ]
    ) {
      await page.emulateMedia({ colorScheme });
      await open(attributes);
      const source = schemes + LOGICAL + OTHERS;
      for (
        const options of [{ target: "ie11,chrome50,firefox50,safari10", minify: true }, { target: "baseline-2023" }]
      ) {
        await assertSame(page, source, await compact(source, options), attributes);
      }
    }
  });

  await test.step("as a browser without the features", async () => {
    for (const [colorScheme, attributes] of [["light", ""], ["dark", 'dir="rtl"']]) {
      await page.emulateMedia({ colorScheme });
      await open(attributes);
      for (const source of [SCHEMES + LOGICAL, "p { color: light-dark(red, blue) }"]) {
        await assertSame(
          page,
          source,
          asOldBrowser(await compact(source, { target: "chrome60", minify: true })),
          colorScheme,
        );
      }
      await page.evaluate(() => [document.querySelector(".a").dir, document.querySelector(".b").dir] = ["rtl", "ltr"]);
      const source = "div :dir(rtl), div:dir(rtl) { order: 1 } :dir(ltr) { z-index: 1 } p.c { order: 2 }";
      await assertSame(page, source, asOldBrowser(await compact(source, { target: "chrome100" })), attributes);
    }
  });

  await test.step("lists of languages, which it lacks", async () => {
    await assertSame(
      page,
      ":lang(fr) { order: 1 }",
      await compact(':lang(de, "fr") { order: 1 }', { target: "chrome140" }),
      "",
    );
  });

  await test.step("mixed and relative colours", async () => {
    const random = seeded(20);
    const sources = Array.from({ length: RUNS }, () => [randomMix(random), randomRelative(random)]).flat();
    const code = await compact(
      `a{${sources.map((each) => `b:${each}`).join(";")}}`,
      without("color-mix", "relative-colors"),
    );
    const outputs = code.slice(4, -1).split(";b:");
    assert.ok(outputs.filter((each) => !/mix|from/.test(each)).length > sources.length * 0.7);
    const [expected, actual] = [await page.evaluate(channelsOf, sources), await page.evaluate(channelsOf, outputs)];
    const isOff = (index) => expected[index].some((value, at) => !(Math.abs(value - actual[index][at]) < 1 / 255));
    const wrong = sources.flatMap((source, index) =>
      isOff(index) ? `${source} → ${outputs[index]}: ${expected[index]}` : []
    );
    assert.deepEqual(wrong, []);
  });

  await test.step("custom media queries, which it lacks", async () => {
    const random = seeded(20);
    const definitions = Object.entries(TESTS).map(([name, query]) => `@custom-media ${name} ${query};`).join("");
    const pairs = [];
    for (let run = 0; run < RUNS; run++) {
      const query = randomQuery(random);
      const code = await compact(`${definitions}@media ${query}{}`, { target: "chrome140" });
      const plain = query.replace(/--\w+/g, (name) => TRUE_NAMES.includes(name) ? "color" : "monochrome");
      if (!code.includes("--")) pairs.push([plain, code.slice("@media".length, -2), query]);
    }
    assert.ok(pairs.length > RUNS * 0.7);
    const differ = (all) => all.filter(([plain, output]) => matchMedia(plain).matches !== matchMedia(output).matches);
    assert.deepEqual(await page.evaluate(differ, pairs), []);
  });
});
