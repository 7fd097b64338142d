// `import.meta.glob()`, queries, and advice on what a page's build cannot do.
import assert from "node:assert/strict";
import { browserTest } from "../support/chromium.js";
import { errorsOf } from "../support/run.js";
import { filesIn, open, printedBy, script, site, SVG } from "./support.js";

const PARTS = {
  "index.html": script("src/main.ts"),
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
  "src/parts/a.js": `export default "a"; export const size = 1`,
  "src/parts/b.ts": `export default "b"; export const size = 2`,
  "src/parts/[id].js": `export default "id"; export const size = 3`,
  "src/parts/deep/c.js": `export default "c"; export const size = 4`,
  "src/parts/.hidden.js": "",
  "src/parts/node_modules/d.js": "",
  "notes/n.md": "# n",
};

Deno.test("import.meta.glob matches files, and spells them as its patterns do", async () => {
  const expected = {
    [`"./parts/*.js"`]: "./parts/[id].js ./parts/a.js",
    [`"./parts/?.{js,ts}"`]: "./parts/a.js ./parts/b.ts",
    [`"./parts/[!a].*"`]: "./parts/b.ts",
    [`"./parts/[id].js"`]: "./parts/[id].js",
    [`["./**/*.js", "!**/a.js", "!./parts/*].js"]`]: "./parts/deep/c.js",
    [`"./*.ts"`]: "",
    [`"./none/**"`]: "",
    [`"/src/*/deep/*"`]: "/src/parts/deep/c.js",
    [`"@/parts/*.ts"`]: "/src/parts/b.ts",
    [`"short/*.ts"`]: "/src/parts/b.ts",
    [`"**/c.js"`]: "/src/parts/deep/c.js",
    [`"../notes/*", { query: "raw" }`]: "../notes/n.md",
    [`"./*.js", { base: "./parts/deep" }`]: "./c.js",
    [`"./parts/**/{d,*n}.js", { exhaustive: true }`]: "./parts/.hidden.js ./parts/node_modules/d.js",
  };
  const calls = Object.keys(expected).map((text) => `Object.keys(import.meta.glob<unknown>(${text})).join(" ")`);
  using folder = site({ ...PARTS, "src/main.ts": `console.log(JSON.stringify([${calls}]))` });
  assert.deepEqual(await printedBy(folder, { alias: { short: "./src/parts" } }), Object.values(expected));
});

Deno.test("import.meta.glob loads lazily or eagerly, whole or by name, and with a query", async () => {
  using folder = site({
    ...PARTS,
    "src/main.ts": `const key = "./parts/a.js";
      console.log(JSON.stringify([
        await import.meta.glob("./parts/*.js")[key](),
        await import.meta.glob("./parts/*.js", { import: "size" })[key](),
        import.meta.glob("./parts/a.*", { eager: true }),
        import.meta.glob("./parts/*.ts", { eager: true, import: "default" }),
        import.meta.glob("/notes/*.md", { eager: true, query: { raw: "" }, import: "default" }),
        import.meta.glob("/notes/*.md", { eager: true, as: "raw" }),
      ]))`,
  });
  const [a, notes] = [{ default: "a", size: 1 }, { "/notes/n.md": "# n" }];
  for (const options of [{}, { minify: true, sourcemap: true, metafile: true }, { splitting: false }]) {
    assert.deepEqual(await printedBy(folder, options), [
      a,
      1,
      { "./parts/a.js": a },
      { "./parts/b.ts": "b" },
      notes,
      notes,
    ]);
  }
});

Deno.test("a glob that cannot be read is an error at its place", async () => {
  using folder = site({});
  for (
    const text of [`name`, ``, `"./*", options`, `"./*", { eager }`, `"./*", { egaer: true }`, `"*.js"`, `"./@(a|b)"`]
  ) {
    folder.write({ "main.js": `\nconsole.log(import.meta.glob(${text}))` });
    const [{ location, text: message }] = await errorsOf(folder.build());
    assert.match(`${location.file}:${location.line} ${message}`, /^main.js:2 The (?:arguments|pattern) /);
  }
});

browserTest("?raw, ?url, ?inline and ?worker", async (browser) => {
  using folder = site({
    "index.html": `<p>text</p>${script("main.js")}`,
    "main.js": `import raw from "./job.ts?raw"; import dataUrl from "./a.bin?url"; import image from "./a.svg?inline";
      import text from "./a.css?inline"; import sheetUrl from "./a.css?url";
      import Job from "./job.ts?worker"; import jobUrl from "./job.ts?worker&url"; import Shared from "./shared.js?sharedworker";
      const get = (url) => fetch(url).then((response) => response.text());
      const answerOf = (port) => new Promise((resolve) => port.onmessage = ({ data }) => resolve(data));
      globalThis.found = Promise.all([
        raw, get(dataUrl), get(image), image.slice(0, 5), text, get(sheetUrl), answerOf(new Job({ name: "one" })),
        answerOf(new Worker(jobUrl, { type: "module", name: "two" })), typeof Shared,
      ])`,
    "job.ts": `import { word } from "./word.js"; postMessage(word + (name as string))`,
    "word.js": `export const word = "job "`,
    "shared.js": `onconnect = () => {}`,
    "a.bin": "bytes",
    "a.svg": SVG,
    "a.css": `@import "./b.css"; p { background: url(./a.svg) }`,
    "b.css": `p { color: red }`,
  });
  for (const minify of [false, true]) {
    assert.deepEqual((await folder.build({ minify, chunkNames: "js/[name]-[hash]", sourcemap: true })).warnings, []);
    const { page, problems } = await open(browser, filesIn(folder, "out"));
    const [raw, data, image, scheme, text, sheet, ...answers] = await page.evaluate("found");
    assert.deepEqual([raw, data, image, scheme], [folder.read("job.ts"), "bytes", SVG, "data:"]);
    assert.match(text, /color: ?red[^]*url\(.?data:image\/svg/);
    assert.match(sheet, /color: ?red[^]*url\("?\.\.\/a-\w+\.svg/);
    assert.deepEqual([answers, problems], [["job one", "job two", "function"], []]);
    assert.equal(await page.locator("link[rel=stylesheet]").count(), 0);
  }
});

Deno.test("a worker that is imported and never started is not in the output", async () => {
  using folder = site({ "main.js": `import Job from "./job.js?worker"`, "job.js": "postMessage(1)" });
  assert.deepEqual(Object.keys(await folder.outputs({ chunkNames: "[name]" })), ["out/main.js", "out/index.html"]);
});

Deno.test("?inline gives the CSS that a plugin makes, and ?raw the file itself", async () => {
  using folder = site({
    "main.js":
      `import css from "./a.scss?inline"; import raw from "./a.scss?raw"; console.log(JSON.stringify([css, raw]))`,
    "a.scss": "source",
  });
  const setup = (build) => build.onLoad({ filter: /\.scss$/ }, () => ({ contents: "a { top: 0 }", loader: "css" }));
  const [css, raw] = await printedBy(folder, { plugins: [{ name: "sass", setup }], minify: true });
  assert.deepEqual([css.trim(), raw], ["a{top:0}", "source"]);
});

Deno.test("what needs another tool gets a warning that says which", async () => {
  using folder = site({
    "index.html": `<title>%VITE_TITLE%</title>${script("main.js")}`,
    "main.js": 'import "./a.css"; import "./b.css"; console.log(new URL(`./${name}.png`, import.meta.url))',
    "a.css": `@tailwind base;\n@tailwind utilities;`,
    "b.css": `/* @tailwind base; */ a { content: "@apply x" }`,
    "postcss.config.js": "",
  });
  const { warnings } = await folder.build();
  assert.deepEqual(
    warnings.map(({ location, notes }) =>
      `${location?.file} ${/glob|tailwindcss|meta.env|PostCSS/.exec(notes[0].text)}`
    ),
    ["main.js glob", "a.css tailwindcss", "index.html meta.env", "undefined PostCSS"],
  );
  assert.deepEqual((await folder.build({ entryPoints: ["main.js"], format: "esm" })).warnings, []);
  folder.write({ "main.js": `import "./a.scss"`, "a.scss": "" });
  assert.match((await errorsOf(folder.build()))[0].notes[0].text, /esbuild-sass-plugin/);
});

Deno.test("a missing package gets the command that installs it", async () => {
  using folder = site({
    "main.js": `import "@scope/gone/file"; import "kit/gone"; import "node:fs"; import "a;b"; import "./gone"`,
    "node_modules/kit/index.js": "",
  });
  const commands = async () =>
    (await errorsOf(folder.build())).flatMap(({ notes }) => notes.flatMap(({ text }) => text.split("run: ").slice(1)));
  folder.write({ "pnpm-lock.yaml": "" });
  assert.deepEqual(await commands(), ["pnpm add @scope/gone"]);
  folder.write({ "package-lock.json": "" });
  assert.deepEqual(await commands(), ["npm install @scope/gone"]);
});

Deno.test("JSX with no factory in sight gets the runtime of the library that the project lists", async () => {
  using folder = site({
    "index.html": script("main.jsx"),
    "package.json": JSON.stringify({ dependencies: { preact: "*" } }),
    "main.jsx":
      `import own from "./own.jsx"; import pragma from "./pragma.jsx"; console.log(JSON.stringify([<a />, own, pragma]))`,
    "own.jsx": `const React = { createElement: () => "own" }; export default <a />`,
    "pragma.jsx": `/** @jsx h */ const h = () => "pragma"; export default <a />`,
    "node_modules/preact/jsx-runtime.js": `export const jsx = () => "automatic"`,
  });
  assert.deepEqual(await printedBy(folder), ["automatic", "own", "pragma"]);
  for (const options of [{ jsx: "transform" }, { entryPoints: ["main.jsx"] }]) {
    assert.doesNotMatch(Object.values(await folder.outputs(options)).join(""), /automatic/);
  }
});

Deno.test("a computed import may have a query", async () => {
  using folder = site({
    "main.js": "const get = (name) => import(`./notes/${name}.md?raw`); console.log((await get('a')).default)",
    "notes/a.md": "12",
  });
  assert.equal(await printedBy(folder), 12);
});
