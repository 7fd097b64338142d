// Files as editors save them, under names as people choose them.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { project } from "../support/project.js";

const CLEAN = {
  "index.html": `<meta charset="utf-8"><p>Zoë</p><link rel="stylesheet" href="a.css"><script src="a.tsx"></script>`,
  "a.tsx":
    `import text from "#text"\nimport data from "data"\nimport "mapped"\nlog(<a b="c\n d">é\n b</a>, text, data)\n`,
  "b.js": '#!/usr/bin/env node\n/*! é\n */\nlog(`é\nb`, String.raw`c\nd`, "e\\\nf")\n',
  "a.css": `/*! é\n */\n.é {\n  content: "é\\\nb";\n}\n`,
  "c.json": `{\n  "é": 1\n}\n`,
  "d.txt": "Zoë",
  "tsconfig.json": `{\n  "compilerOptions": { "jsxFactory": "é", "paths": { "data": ["./c.json"] } }\n}\n`,
  "package.json": `{\n  "author": "Zoë",\n  "imports": { "#text": "./d.txt" }\n}\n`,
  "deno.json": `{\n  "imports": { "mapped": "./b.js" }\n}\n`,
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const isConfiguration = (name) => /^(?:tsconfig|package|deno)\.json$/.test(name);
const WAYS_TO_SAVE = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "CR": (text) => text.replaceAll("\n", "\r"),
  "comments and trailing commas": (text, name) =>
    isConfiguration(name) ? `// é\n${text.replace("\n}", ", /* b */\n}")}` : text,
};

for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
  Deno.test(`files saved with ${way} give the same outputs`, async () => {
    using folder = project(CLEAN);
    const options = { chunkNames: "[name]" };
    const expected = await folder.outputs(options);
    folder.write(Object.fromEntries(Object.entries(CLEAN).map(([name, text]) => [name, save(text, name)])));
    assert.deepEqual(await folder.outputs(options), expected);
    assert.deepEqual((await folder.build(options)).warnings, []);
  });
}

Deno.test("bytes that are not UTF-8 get a message with their place, in every kind of file", async () => {
  for (const [name, text] of Object.entries({ ...CLEAN, "deno.json": `// é\n${CLEAN["deno.json"]}` })) {
    using folder = project({ ...CLEAN, [name]: Buffer.from(text, "latin1") });
    const { warnings } = await folder.build().catch((failure) => failure);
    const warning = warnings.find(({ id }) => id === "invalid-utf8");
    assert.match(warning?.text ?? "", /not valid UTF-8: the byte 0xE[9B]/, name);
    assert.equal(warning.location.file, name);
  }
});

Deno.test("a page or a stylesheet is read in the encoding that it declares", async () => {
  const page = `<!-- <meta charset="koi8-r"> --><meta http-equiv="Content-Type" content="text/html; charset=NAME">`;
  using folder = project({
    "a.html": Buffer.from(`${page.replace("NAME", "windows-1252")}<p>\x80 Zo\xeb</p>`, "latin1"),
    "b.html": Buffer.from(`<meta charset=Shift_JIS><p>\x93\xfa\x96\x7b</p>`, "latin1"),
    "c.css": Buffer.from(`@charset "iso-8859-1"; a { content: "\xe9" }`, "latin1"),
  });
  const { warnings } = await folder.build({ entryPoints: ["a.html", "b.html", "c.css"] });
  assert.deepEqual(warnings, []);
  assert.equal(folder.read("out/a.html"), `${page.replace("NAME", "utf-8")}<p>€ Zoë</p>`);
  assert.equal(folder.read("out/b.html"), "<meta charset=utf-8><p>日本</p>");
  assert.match(folder.read("out/c.css"), /content: "\\e9"/);
});

Deno.test("a page keeps a byte-order mark when nothing else gives its encoding", async () => {
  using folder = project({ "a.html": utf16("\ufeff<p>Zoë</p>"), "b.html": "\ufeff<p>Zoe</p>" });
  await folder.build({ entryPoints: ["a.html", "b.html"] });
  assert.deepEqual([folder.read("out/a.html"), folder.read("out/b.html")], ["\ufeff<p>Zoë</p>", "<p>Zoe</p>"]);
});

/** The file that a URL in the file `from` leads to, as a browser or Node finds it. */
const follow = (from, url) => fileURLToPath(new URL(url, pathToFileURL(from)));

for (const odd of ["a b", "a#b", "a%20b", "100%", "é日", "e\u0301", "a'(b),&c"]) {
  Deno.test(`"${odd}" works in every kind of path`, async () => {
    const inUrl = encodeURIComponent(odd);
    using folder = project({
      [`${odd}/${odd}/${odd}.html`]: `<img src="${inUrl}.png"><script type="module" src="${inUrl}.js"></script>`,
      [`${odd}/${odd}/${odd}.js`]: `import "./${odd}.css"; import image from "./${odd}.png"; import "~/${odd}.shared";
        console.log(image, (await import("./${odd}.lazy.js")).name)`,
      [`${odd}/${odd}/${odd}.lazy.js`]: `export * from "./${odd}.shared.ts"`,
      [`${odd}/${odd}/${odd}.shared.ts`]: `console.log("shared"); export const name: string = "lazy"`,
      [`${odd}/${odd}/${odd}.css`]: `@import "${inUrl}.more.css"; a { background: url("${inUrl}.png") }`,
      [`${odd}/${odd}/${odd}.more.css`]: "b { top: 0 }",
      [`${odd}/${odd}/${odd}.png`]: "image",
      [`${odd}/tsconfig.json`]: `{ "compilerOptions": { "paths": { "~/*": ["./${odd}/*"] } } }`,
      [`${odd}/package.json`]: `{ "type": "module" }`,
    });
    const { warnings } = await folder.build({
      absWorkingDir: folder.path(odd),
      entryPoints: [`${odd}/${odd}.html`, `${odd}/${odd}.js`],
      outdir: `out ${odd}`,
      chunkNames: `${odd}/[name]-[hash]`,
      assetNames: `${odd}/[name]`,
      loader: { ".png": "file" },
      splitting: true,
      charset: "utf8",
      sourcemap: true,
    });
    assert.deepEqual(warnings, []);
    const [page, script, style] = ["html", "js", "css"].map((end) => folder.path(`${odd}/out ${odd}/${odd}.${end}`));
    const read = (path) => fs.readFileSync(path, "utf8");

    const [, image] = /^shared\n(.*) lazy$/.exec(folder.run(script));
    assert.equal(read(follow(script, image)), "image");
    assert.equal(read(follow(style, /url\("?(.*?)"?\);/.exec(read(style))[1].replaceAll("\\", ""))), "image");
    const named = [...read(page).matchAll(/(?:src|href)="(.*?)"/g)].map(([, url]) => url.replace(/&#38;|&amp;/g, "&"));
    assert.deepEqual(named.map((url) => read(follow(page, url))), ["image", read(style), read(script)]);
    for (const output of [script, style]) {
      const map = follow(output, /sourceMappingURL=(\S+)/.exec(read(output))[1]);
      const { sources, sourcesContent } = JSON.parse(read(map));
      const found = sources.map((source) => read(follow(map, source)));
      assert.deepEqual(found, sourcesContent);
    }
  });
}
