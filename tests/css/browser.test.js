// A browser must compute the same styles from our output as from the input.
import assert from "node:assert/strict";
import { browserTest, loadFiles } from "../support/chromium.js";
import { seeded } from "../support/random.js";
import { picoCss, TAILWIND_CLASSES, tailwindCss } from "../support/stylesheets.js";
import { IMPORT_FIXTURES, NESTING, PICO_PAGE, randomImports, SCOPES, STYLE_QUERIES, TREE } from "./fixtures.js";
import { bundle, compact, without } from "./support.js";

const SYNTAX = [
  "nesting",
  "inset-property",
  "media-range",
  "hex-rgba",
  "modern-rgb-hsl",
  "hwb",
  "gradient-double-position",
];
const VARIANTS = [{ minifyWhitespace: false }, { minify: true }, {
  minify: true,
  target: "safari14",
  supported: { ...without(...SYNTAX).supported, "color-functions": true, "gradient-interpolation": true },
}];

/** Runs in the page. Custom properties are left out: their text may change, and their effect shows in the others. */
function readStyles() {
  const names = [...getComputedStyle(document.head)].filter((name) => !name.startsWith("--"));
  const base = getComputedStyle(document.head);
  const baseValues = names.map((name) => base.getPropertyValue(name));
  const describe = (element, pseudo) => {
    const style = getComputedStyle(element, pseudo);
    if (pseudo !== null && style.content === "none") return "";
    return names.map((name, index) => {
      const value = style.getPropertyValue(name);
      return value === baseValues[index] && element !== document.head ? "" : `${name}:${value};`;
    }).join("");
  };
  return [...document.querySelectorAll("html, head, body, body *")].map((element) =>
    `<${element.localName} ${element.className}>;` +
    [null, "::before", "::after"].map((pseudo) => describe(element, pseudo)).join("")
  );
}

async function stylesOf(page, body, files) {
  await loadFiles(page, {
    "index.html": `<!doctype html><link rel="stylesheet" href="entry.css"><body>${body}`,
    ...files,
  });
  return page.evaluate(readStyles);
}

async function assertSameStyles(page, body, files, variants = VARIANTS) {
  const expected = await stylesOf(page, body, files);
  for (const options of variants) {
    const code = await bundle(files, { external: ["/c.css", "/d.css"], ...options });
    const actual = await stylesOf(page, body, { ...files, "entry.css": code });
    const differences = expected.flatMap((styles, index) => {
      if (styles === actual[index]) return [];
      const [before, after] = [styles, actual[index]].map((text) => text.split(";"));
      return [[
        before[0],
        before.filter((each) => !after.includes(each)),
        after.filter((each) => !before.includes(each)),
      ]];
    });
    assert.deepEqual(
      differences.slice(0, 5),
      [],
      `${JSON.stringify(options)}: ${JSON.stringify(differences.slice(0, 5))}\n${code.slice(0, 2000)}`,
    );
  }
  return expected;
}

/** Runs in the page: paints each background on its own, through an SVG image, and gives the pixels. */
function paint(declarationsOfEach) {
  return Promise.all(declarationsOfEach.map(async (declarations) => {
    const box = `<div xmlns="http://www.w3.org/1999/xhtml" style="width:200px;height:1px;${declarations}"/>`;
    const image = new Image();
    image.src = "data:image/svg+xml," + encodeURIComponent(
      `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="1"><foreignObject width="200" height="1">${box}</foreignObject></svg>`,
    );
    await image.decode();
    const context = new OffscreenCanvas(200, 1).getContext("2d");
    context.fillRect(0, 0, 200, 1);
    context.drawImage(image, 0, 0);
    return [...context.getImageData(0, 0, 200, 1).data];
  }));
}

const BACKGROUNDS = [
  "lab(60 20 -30)",
  "lch(60% 30 1rad / 50%)",
  "oklab(.6 .05 -10%)",
  "oklch(70% .1 200)",
  "hwb(200 10% 30%)",
  ...["srgb", "srgb-linear", "display-p3", "a98-rgb", "prophoto-rgb", "xyz", "xyz-d50"].map((space) =>
    `color(${space} .4 .45 .5)`
  ),
  "linear-gradient(90deg in hsl longer hue, red, blue)",
  "linear-gradient(90deg in hwb decreasing hue, #c33, #3c3 60%, white)",
  "linear-gradient(90deg in oklch, #a66, #66a 120px, #a6a)",
  "linear-gradient(90deg in lab, #a66, #6a60)",
  "linear-gradient(90deg in srgb-linear, #400 10% 20%, #0cf)",
  "linear-gradient(90deg, oklch(60% .1 20), oklch(60% .1 250))",
  "linear-gradient(90deg, red, 70%, blue)",
  "linear-gradient(90deg in hsl, hsl(none 100% 50%), blue)",
  "linear-gradient(90deg in hsl, lime, hsl(none 60% 50%) 101px, blue)",
  "linear-gradient(90deg in oklch, oklch(.6 .1 none), oklch(.7 .1 250) 80%)",
  "linear-gradient(90deg in oklch, lch(60 20 none), oklch(.7 .1 150))",
  "linear-gradient(90deg, oklch(none .05 30), oklab(.7 0 .05))",
  "linear-gradient(90deg in hwb, hwb(none 20% 20%), lime)",
  "linear-gradient(90deg in srgb, rgb(none 0 200), rgb(200 100 0 / none))",
  "linear-gradient(90deg in oklch, oklch(.7 .1 250), oklch(.6 .1 none) 80%)",
  "linear-gradient(90deg in oklch, hsl(none 30% 50%), #6a6)",
];

browserTest("Chromium computes the same styles after bundling, lowering and minifying", async (browser, test) => {
  const page = await browser.newPage({ viewport: { width: 900, height: 600 } });

  await test.step("Tailwind", async () => {
    const random = seeded(1);
    const groups = Array.from({ length: 150 }, () => []);
    for (const name of TAILWIND_CLASSES) random.pick(groups).push(name);
    const body = groups.map((names) => `<div class="${names.join(" ")}"><span>a</span></div>`).join("");
    const styles = await assertSameStyles(page, body, { "entry.css": await tailwindCss() }, VARIANTS.slice(1));
    assert.ok(styles.some((each) => each.includes("oklch(")), "the stylesheet applies");
  });

  await test.step("Pico", async () => {
    const files = { "entry.css": '@import "pico.css";', "pico.css": picoCss() };
    await assertSameStyles(page, PICO_PAGE, files, VARIANTS.slice(1));
  });

  await test.step("nesting", async () => {
    await assertSameStyles(page, TREE, { "entry.css": NESTING });
  });

  await test.step("nesting in @scope, and at the top", async () => {
    await assertSameStyles(page, TREE, { "entry.css": SCOPES });
  });

  await test.step("values that style() compares", async () => {
    await assertSameStyles(page, "<p></p>".repeat(12), { "entry.css": STYLE_QUERIES });
  });

  await test.step("what cannot be lowered without loss stays for browsers that can read it", async () => {
    const rules = [
      "background: linear-gradient(oklch(.6 .1 30) var(--at, 10%), oklch(.6 .1 250)); background-size: 1px",
      "background: linear-gradient(lab(50 10 10), currentcolor)",
      "background: linear-gradient(in hsl, hsl(none 100% 50%), var(--to, blue))",
      "background: linear-gradient(rgb(none 0 200), red)",
      "mask-image: linear-gradient(var(--from, oklab(.5 0 0)), red)",
      "border: var(--width, 1px) solid color(display-p3 1 0 0); border-top-color: red",
    ].map((body, index) => `p:nth-child(${index + 1}) { ${body} }`);
    await assertSameStyles(page, "<p></p>".repeat(6), { "entry.css": rules.join("") }, [{ target: "chrome90" }]);
  });

  await test.step("the order of imports and layers", async () => {
    const generated = Array.from(
      { length: Number(Deno.env.get("FUZZ_RUNS") ?? 8) },
      (_, seed) => randomImports(seeded(seed)),
    );
    for (const files of [...IMPORT_FIXTURES, ...generated]) {
      await assertSameStyles(page, "<p></p>", files, [{ minify: true }]);
    }
  });

  await test.step("lowered colours and gradients look the same", async () => {
    const originals = BACKGROUNDS.map((value) => `background:${value}`);
    const lowered = await Promise.all(originals.map((each) => compact(`a{${each}}`, { target: "chrome30" })));
    const fallbacks = lowered.map((code) => code.slice(2, -1).split(";")[0]);
    const [expected, actual] = [await page.evaluate(paint, originals), await page.evaluate(paint, fallbacks)];
    const wrong = originals.flatMap((original, index) => {
      assert.doesNotMatch(fallbacks[index], /lab|lch|hwb|color\(| in /);
      // Chromium too draws a blend from a few samples, so the errors of a gradient add up.
      const error = Math.max(...expected[index].map((value, at) => Math.abs(value - actual[index][at])));
      return error <= (original.includes("gradient") ? 10 : 1)
        ? []
        : `${original} is off by ${error} as ${fallbacks[index]}`;
    });
    assert.deepEqual(wrong, []);
  });
});
