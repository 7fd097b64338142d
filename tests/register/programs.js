// Programs for `register`. The first file is the entry. The package has no "type" unless a program gives it one.
const json = JSON.stringify;
const MODULE = { "package.json": json({ type: "module" }) };
const COMMONJS = { "package.json": json({ type: "commonjs" }) };
const COUNTER = `console.log("ran"); export const box: object = {}; export default 1;`;

/** Node 24 runs these by itself, and says what they must print. */
export const UNAIDED = {
  "an entry in a cycle of requires": {
    "a.cts": `console.log("a", require.main === module); exports.n = 1 as number; require("./b.cts");`,
    "b.cts": `console.log(require("./a.cts").n, require.main === module, module.parent === require.main);`,
  },
  "CommonJS that is imported and required": {
    "a.mts": `import c, { n } from "./c.cts"; import b from "./b.cjs"; console.log(b === c, n);`,
    "b.cjs": `module.exports = require("./c.cts"); console.log(typeof require.cache, Object.keys(require.extensions));`,
    "c.cts": `console.log("ran", typeof require.cache, this === exports); exports.n = 2 as number;`,
  },
  "a module that is imported, then required": {
    "a.mts": `import { box } from "./c.ts"; import b from "./b.cjs"; console.log(b.box === box, b.default);`,
    "b.cjs": `module.exports = require("./c.ts");`,
    "c.ts": COUNTER,
  },
  "a module that is required before its import runs": {
    "a.mts": `import b from "./b.cjs"; import { box } from "./c.ts"; console.log(b.box === box);`,
    "b.cjs": `module.exports = require("./c.ts");`,
    "c.ts": COUNTER,
  },
  "a module that is required, then imported": {
    "a.cjs": `const { box } = require("./c.ts"); import("./c.ts").then((c) => console.log(c.box === box, c.default));`,
    "c.ts": COUNTER,
  },
  "default imports under require": {
    "a.cjs": `require("./b.ts");`,
    "b.ts": `import c from "./c.ts"; import d from "./d.cjs"; console.log(c, d, this);`,
    "c.ts": COUNTER,
    "d.cjs": `exports.__esModule = true; exports.default = 4;`,
    ...MODULE,
  },
  "a query makes another instance": {
    "a.mts": `await import("./c.ts?1"); await import("./c.ts?1"); await import("./c.ts#2");`,
    "c.ts": COUNTER,
  },
  "Node's choice among files of one name": {
    "a.cts": `console.log(require("./x"), require("./y"), require("./z"), require.resolve("./y").endsWith(".json"));`,
    "x.ts": `module.exports = "ts"`,
    "x/index.js": `module.exports = "folder"`,
    "y.css": "",
    "y.json": `"json"`,
    "z.ts": `module.exports = "ts"`,
    "z.js": `module.exports = "js"`,
  },
  "a package that an alias also names": {
    "a.mts": `import kit from "kit"; console.log(kit);`,
    "tsconfig.json": json({
      compilerOptions: { paths: { kit: ["./mine.ts"] }, rewriteRelativeImportExtensions: true },
    }),
    "mine.ts": `export default "mine";`,
    "node_modules/kit/index.js": `module.exports = "installed";`,
  },
  "import.meta": {
    "a.mts": `const from = (url: string) => url.slice(new URL(".", import.meta.url).href.length);
      console.log(["./", ".", "./lib", "./lib/", "./b", "./none.js"].map((name) => from(import.meta.resolve(name))));`,
    "lib/index.ts": "",
    "index.ts": "",
    "b.ts": "",
  },
  "the codes of failures": {
    "a.cts": `try { require("./style"); } catch (error) { console.log(error.code); }
      (async () => { for (const name of ["./none.ts", "none", "#none", "kit/hidden", "./style"]) {
        await import(name).catch((error) => console.log(error.code));
      } })();`,
    "style.css": "",
    "node_modules/kit/package.json": json({ exports: {} }),
  },
  "functions as text, and their names": {
    "a.mts": `function job() { class A { x = 1 } const f = () => {}; function g() {} return [A.name, f.name, g.name]; }
      const a = 1; { const a = function () {}; console.log(a.name); }
      console.log((0, eval)("(" + job + ")()"));`,
  },
  "types alone make no module": {
    "a.ts": `import type { Stats } from "node:fs"; export type A = 1; export interface B {} export declare const c: 1;
      console.log(typeof require, this === exports, (function () { return this === undefined; })());`,
  },
  "an empty export makes one": { "a.ts": `export {}; console.log(typeof require, this);` },
  "so does await": { "a.ts": `console.log(await 1, typeof module);` },
  "so does a constant that CommonJS already has": { "a.ts": `const __dirname = "here"; console.log(__dirname, this);` },
  "broken files that Node does not read": {
    "inner/a.ts": `console.log(1 as number);`,
    "inner/package.json": "{}",
    "package.json": "{",
    "deno.json": "{",
  },
  "a worker": {
    "a.mts": `import { Worker } from "node:worker_threads"; new Worker(new URL("./b.ts", import.meta.url));`,
    "b.ts": `console.log("worker" as string);`,
  },
  "strict and sloppy CommonJS": {
    "a.cts": `#!/usr/bin/env node\n"use strict"; console.log((function () { return this; })()); require("./b.cts");`,
    "b.cts": `leak = 1; function require() {} console.log(leak, typeof arguments);`,
  },
  "unused imports run": {
    "a.mts": `import { box } from "./b.ts"; import { type T } from "./c.ts"; import type { U } from "./d.ts";
      export { type V } from "./e.ts";`,
    "b.ts": COUNTER,
    "c.ts": `console.log("c"); export type T = 1;`,
    "d.ts": `console.log("d");`,
    "e.ts": `console.log("e");`,
  },
  "JSON is one object": {
    "a.mts": `import data from "./d.json" with { type: "json" }; import b from "./b.cjs"; console.log(data === b);`,
    "b.cjs": `module.exports = require("./d.json");`,
    "d.json": "{}",
  },
  "the cache can be cleared": {
    "a.cts": `require("./b.cts"); delete require.cache[require.resolve("./b.cts")]; require("./b.cts");`,
    "b.cts": `console.log("ran" as string);`,
  },
  "re-exports of CommonJS": {
    "a.mts": `import { n } from "./b.cts"; console.log(n);`,
    "b.cts": `module.exports = require("./c.cjs");`,
    "c.cjs": `exports.n = 3;`,
  },
  "odd names of files": {
    "a.mts": `import "./a%20b%23.ts"; import "./\u00e9.ts"; import "data:text/javascript,console.log(3)//.ts";`,
    "a b#.ts": `console.log(1 as number);`,
    "\u00e9.ts": `\ufeffconsole.log(2 as number);`,
  },
  "a child process": {
    "a.cts": `require("node:child_process").fork(__dirname + "/b.mts");`,
    "b.mts": `console.log("child" as string);`,
  },
};

/** These need `register`. Each comes with what it prints. */
export const AIDED = {
  "extensions, folders and queries": [{
    "a.mts": `import b from "./b"; import c from "./c/"; import d from "./d.json?x"; import e from "./b.js?y";
      console.log(b, c, d, e, import.meta.resolve("./").endsWith("/"));`,
    "b.ts": `export default "b";`,
    "c.ts": `export default "file";`,
    "c/index.tsx": `export default "c";`,
    "d.json": "4",
  }, "b c 4 b true"],
  "`imports` that name the output": [{
    "a.mts": `import db from "#db"; import b from "./b.cjs"; console.log(db, b);`,
    "b.cjs": `module.exports = require("#db").default;`,
    "package.json": json({ imports: { "#db": { "node-addons": "./right.js", default: "./wrong.js" } } }),
    "right.ts": `export default "right";`,
    "wrong.ts": `export default "wrong";`,
  }, "right right"],
  "files that the program makes": [{
    "a.cts": `require("./b"); require("node:fs").writeFileSync("new.ts", "exports.n = 1 as number");
      console.log(require("./new").n, require.resolve("./c", { paths: ["lib"] }).endsWith("c.ts"));`,
    "b.ts": "",
    "lib/c.ts": "",
  }, "1 true"],
  "imports of types that do not say so": [{
    "a.mts": `import { A } from "only-types"; import { B } from "./b.js"; import { C } from "./c.ts";
      const all: [A, B, C] | 1 = 1; console.log(all);`,
    "b.ts": `console.log("b"); export interface B {}`,
    "c.ts": `export interface C {}`,
  }, "1"],
  "modules written for tsc's CommonJS": [{
    "a.ts": `import b = require("./b"); import c = require("./c"); console.log(b.folder === __dirname, c);`,
    "b.ts": `import path from "node:path"; export const folder = path.resolve(__dirname);`,
    "c.ts": `export = 3;`,
  }, "true 3"],
  "named imports of converted CommonJS": [{
    "a.mts": `import { Size, name } from "./b.ts"; console.log(Size.Large, name);`,
    "b.ts": `export enum Size { Large = 3 } const mark = (value: unknown) => {}; @mark class Box {}
      export const name = Box.name;`,
    ...COMMONJS,
  }, "3 Box"],
  "automatic JSX in a script": [{
    "a.tsx": `console.log(<p />, typeof require);`,
    "tsconfig.json": json({ compilerOptions: { jsx: "react-jsx" } }),
    "node_modules/react/jsx-runtime.js": `exports.jsx = (tag) => tag;`,
  }, "p function"],
};
