// The files of the tests' packages, plain and minified: what esbuild accepts is accepted, and the output parses again.
// A sample of the small files is taken, unless `WIDE_NET=all` asks for every one.
import { parse } from "acorn";
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import process from "node:process";
import { transform } from "../../mod.ts";
import { packagePath } from "../support/run.js";

const LOADERS = { ".js": "js", ".mjs": "js", ".cjs": "js", ".ts": "ts", ".mts": "ts", ".cts": "ts", ".css": "css" };
const TAKES_ALL = process.env.WIDE_NET === "all";
const SAMPLE_STEP = 40;
const LARGEST_IN_SAMPLE = 50_000;

function* files() {
  const paths = fs.readdirSync(packagePath(""), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && path.extname(entry.name) in LOADERS)
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
  const seen = new Set();
  for (const file of paths.filter((_, index) => TAKES_ALL || index % SAMPLE_STEP === 0)) {
    const contents = fs.readFileSync(file);
    const digest = createHash("sha1").update(contents).digest("hex");
    if (!seen.has(digest) && (TAKES_ALL || contents.length < LARGEST_IN_SAMPLE)) yield { file, contents };
    seen.add(digest);
  }
}

function parseAgain(code) {
  const options = { ecmaVersion: "latest", allowReturnOutsideFunction: true };
  try {
    parse(code, { ...options, sourceType: "module" });
  } catch {
    parse(code, { ...options, sourceType: "script" });
  }
}

Deno.test("the files of real packages are accepted, and their output parses", {
  sanitizeOps: false,
  sanitizeResources: false,
}, async () => {
  const esbuild = createRequire(import.meta.url)("esbuild");
  const problems = [];
  let count = 0;
  for (const { file, contents } of files()) {
    count++;
    for (const minify of [false, true]) {
      const options = { loader: LOADERS[path.extname(file)], sourcefile: file, minify, logLevel: "silent" };
      try {
        const { code } = await transform(contents, options);
        if (options.loader === "css") await esbuild.transform(code, options);
        else parseAgain(code);
      } catch (thrown) {
        const isRightlyRefused = thrown.errors &&
          await esbuild.transform(contents, options).then(() => false, () => true);
        if (!isRightlyRefused) problems.push(`${file}, minify: ${minify}: ${thrown.message}`);
      }
    }
  }
  await esbuild.stop();
  assert.ok(count > 100, `only ${count} files were found`);
  assert.ok(problems.length === 0, `Of ${count} files:\n${problems.join("\n")}`);
});
