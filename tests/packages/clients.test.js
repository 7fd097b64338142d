// Tools that were written for esbuild, run under Node with this package installed in its place.
import assert from "node:assert/strict";
import fs from "node:fs";
import { installBuilt } from "../support/packaging.js";
import { project } from "../support/project.js";
import { packagePath, runFile } from "../support/run.js";

/** Node follows links, so a client must be a copy if it is to find our "esbuild", and not the real one. */
const CLIENTS = ["vite", "esbuild-sass-plugin", "esbuild-svelte", "@mdx-js"];

const buildScript = (imports, options) =>
  `import * as esbuild from "esbuild"; ${imports}
  await esbuild.build({ bundle: true, outdir: "out", format: "esm", sourcemap: true, logLevel: "error", ${options} });`;

const FILES = {
  "package.json": `{ "type": "module" }`,
  "sass.js": buildScript(
    `import { sassPlugin } from "esbuild-sass-plugin";`,
    `entryPoints: ["styled.js"], minify: true, plugins: [sassPlugin()]`,
  ),
  "styled.js": `import "./style.scss"`,
  "style.scss": `@use "./colours"; a { b { color: colours.$brand; width: 2px * 3 } }`,
  "_colours.scss": `$brand: #ff0000;`,

  "svelte.js": buildScript(
    `import svelte from "esbuild-svelte";`,
    `entryPoints: ["server.js"], platform: "node", conditions: ["svelte"], plugins: [svelte({ compilerOptions: { generate: "server" } })]`,
  ),
  "server.js":
    `import { render } from "svelte/server"; import Hello from "./Hello.svelte"; console.log(render(Hello, { props: { name: "you" } }).body)`,
  "Hello.svelte":
    `<script lang="ts">let { name }: { name: string } = $props();</script><h1>Hello {name}</h1><style>h1 { color: blue }</style>`,

  "mdx.js": buildScript(
    `import mdx from "@mdx-js/esbuild";`,
    `entryPoints: ["post.jsx"], platform: "node", jsx: "automatic", plugins: [mdx()]`,
  ),
  "post.jsx":
    `import { renderToStaticMarkup } from "react-dom/server"; import Post from "./text.mdx"; console.log(renderToStaticMarkup(<Post />))`,
  "text.mdx": `export const n = 2\n\n# Sum {n + 1}`,

  "vite.js": `import { build } from "vite"; import fs from "node:fs";
    if (!import.meta.resolve("esbuild").endsWith("/dist/mod.js")) throw new Error("the real esbuild was found");
    await build({ root: "site", logLevel: "warn" });
    await build({ root: "site", logLevel: "warn", build: { ssr: "render.tsx", outDir: "server", minify: true }, ssr: { noExternal: true } });`,
  "site/vite.config.ts": `import type { UserConfig } from "vite"; import { greeting } from "./greeting";
    export default { esbuild: { jsx: "automatic" }, define: { GREETING: JSON.stringify(greeting), "process.env.NODE_ENV": '"production"' } } satisfies UserConfig;`,
  "site/greeting.ts": `export const greeting: string = "Hello from Vite"`,
  "site/index.html": `<div id="root"></div><script type="module" src="/main.tsx"></script>`,
  "site/main.tsx": `import { createRoot } from "react-dom/client"; import { App } from "./app"; import "./site.css";
    createRoot(document.getElementById("root")!).render(<App />);`,
  "site/app.tsx":
    `import { useState } from "react"; export const App = () => <h1>{GREETING + useState<number>(7)[0]}</h1>;`,
  "site/render.tsx":
    `import { renderToString } from "react-dom/server.edge"; import { App } from "./app"; console.log(renderToString(<App />)); process.exit();`,
  "site/site.css": `h1 { color: #ff0000; margin: 0px 0px 0px 0px }`,
};

Deno.test("clients of esbuild", async (context) => {
  using folder = project(FILES);
  await installBuilt(folder, "esbuild");
  for (const name of fs.readdirSync(packagePath("")).filter((name) => name !== "esbuild" && name !== "@esbuild")) {
    if (CLIENTS.includes(name)) fs.cpSync(packagePath(name), folder.path(`node_modules/${name}`), { recursive: true });
    else fs.symlinkSync(packagePath(name), folder.path(`node_modules/${name}`));
  }
  fs.rmSync(folder.path("node_modules/vite/node_modules/esbuild"), { recursive: true, force: true });

  await context.step("esbuild-sass-plugin", () => {
    folder.run("sass.js");
    assert.match(folder.read("out/styled.css"), /^a b\{color:red;width:6px\}/);
  });
  await context.step("esbuild-svelte", () => {
    folder.run("svelte.js");
    assert.match(folder.run("out/server.js"), /<h1 class="svelte-\w+">Hello you<\/h1>/);
  });
  await context.step("@mdx-js/esbuild", () => {
    folder.run("mdx.js");
    assert.equal(folder.run("out/post.js"), "<h1>Sum 3</h1>");
  });
  await context.step("a production build of Vite 7", () => {
    runFile("vite.js", { cwd: folder.root, timeout: 400_000 });
    const asset = (extension) =>
      folder.read(`site/dist/assets/${folder.list("site/dist/assets").find((name) => name.endsWith(extension))}`);
    assert.equal(asset(".css").trim(), "h1{color:red;margin:0}");
    assert.match(asset(".js"), /Hello from Vite/);
    assert.ok(asset(".js").length < 250_000);
    assert.equal(folder.run("site/server/render.js"), "<h1>Hello from Vite7</h1>");
  });
});
