import assert from "node:assert/strict";
import process from "node:process";
import { errorsOf } from "../support/run.js";
import { printedBy, site } from "./support.js";

const PRINT_ALL = `console.log(JSON.stringify(import.meta.env))`;
const USUAL = { BASE_URL: "/", DEV: false, MODE: "production", PROD: true, SSR: false };

Deno.test("import.meta.env has the mode, and only the public names of the .env files", async () => {
  using folder = site({
    "main.js": PRINT_ALL,
    ".env": "VITE_A=1\nVITE_B=1\nPUBLIC_C=1\nSECRET=hunter2",
    ".env.local": "VITE_B=2\nPUBLIC_C=2",
    ".env.production": "PUBLIC_C=3",
    ".env.staging": "VITE_A=staging",
  });
  assert.deepEqual(await printedBy(folder), { ...USUAL, VITE_A: "1", VITE_B: "2", PUBLIC_C: "3" });
  const define = { "import.meta.env.MODE": `"staging"`, "import.meta.env.VITE_B": "5" };
  assert.deepEqual(
    await printedBy(folder, { define, publicPath: "/app" }),
    { ...USUAL, BASE_URL: "/app/", MODE: "staging", VITE_A: "staging", VITE_B: 5, PUBLIC_C: "2" },
  );
  assert.deepEqual(await printedBy(folder, { define: { "import.meta.env": `{ "a": 1 }` } }), { a: 1 });
  assert.match((await folder.outputs({ entryPoints: ["main.js"], format: "esm" }))["out/main.js"], /import\.meta\.env/);
});

Deno.test("the public variables of the process override the files, also with a warm cache", async () => {
  using folder = site({ "main.js": PRINT_ALL, ".env": "VITE_FROM_TEST=file" });
  assert.equal((await printedBy(folder, { cache: "cache" })).VITE_FROM_TEST, "file");
  process.env.VITE_FROM_TEST = "process";
  try {
    assert.equal((await printedBy(folder, { cache: "cache" })).VITE_FROM_TEST, "process");
  } finally {
    delete process.env.VITE_FROM_TEST;
  }
});

Deno.test("code for development and for hot updates is dropped from a build", async () => {
  using folder = site({
    "main.js": `if (import.meta.env.DEV) console.log("dev"); if (import.meta.hot) import.meta.hot.accept();
      import.meta.hot?.dispose(() => {}); console.log(import.meta.env.MODE)`,
  });
  const outputs = await folder.outputs({ minify: true, chunkNames: "[name]" });
  assert.equal(outputs["out/main.js"].trim(), `console.log("production");`);
});

Deno.test("a .env file may have quotes, comments, several lines and variables", async () => {
  const lines = [
    "\ufeff# comment",
    "export VITE_A = plain text # comment",
    String.raw`VITE_B="a # b\n\"c\""`,
    "VITE_C='$VITE_A'",
    "VITE_D=${VITE_A}, $VITE_A, ${VITE_NONE:-else}, \\$VITE_A",
    'KEY="first',
    'VITE_INSIDE=secret"',
    "VITE_E=`one",
    "two`",
    "VITE_F=",
  ];
  using folder = site({ "main.js": PRINT_ALL, ".env": lines.join("\r\n") });
  assert.deepEqual(await printedBy(folder), {
    ...USUAL,
    VITE_A: "plain text",
    VITE_B: 'a # b\n"c"',
    VITE_C: "$VITE_A",
    VITE_D: "plain text, plain text, else, $VITE_A",
    VITE_E: "one\ntwo",
    VITE_F: "",
  });
});

Deno.test("no secret reaches an output, a source map or a message", async () => {
  using folder = site({
    "main.js": `import "./mapped.js";
      console.log(import.meta.env, import.meta.env.SECRET, import.meta.glob("./*", { query: "?raw" }))`,
    "mapped.js": `console.log(1)\n//# sourceMappingURL=mapped.map`,
    "mapped.map": JSON.stringify({ version: 3, sources: [".env"], names: [], mappings: "AAAA" }),
    ".env": 'VITE_OPEN="oops\nSECRET="hunter2"\nVITE_A=${SECRET}\nstray hunter2',
  });
  const { warnings, outputFiles, metafile } = await folder.build({ sourcemap: true, metafile: true, write: false });
  assert.deepEqual(warnings.map(({ location }) => `${location.file}:${location.line}`).sort(), [".env:3", ".env:4"]);
  assert.doesNotMatch(JSON.stringify([warnings, metafile, outputFiles.map(({ text }) => text)]), /hunter2/);
  folder.write({ "main.js": `import text from "./.env?raw"; console.log(text)` });
  assert.match((await errorsOf(folder.build()))[0].text, /may hold secrets/);
});
