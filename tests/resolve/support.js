// Asks our resolver and esbuild's the same questions about a project on disk.
import fs from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { readConfig } from "../../lib/builder/config.ts";
import { createFileView } from "../../lib/host/file_view.ts";
import { createResolver } from "../../lib/resolve/resolver.ts";
import { project } from "../support/project.js";

/** A project in which a plain object stands for its JSON, and a list of names under "" for empty files. */
export function tree(files, links = {}) {
  const { "": empty = [], ...rest } = files;
  const asContents = (value) =>
    typeof value === "string" || value instanceof Uint8Array ? value : JSON.stringify(value, null, 2);
  const folder = project({
    ...Object.fromEntries(empty.map((name) => [name, ""])),
    ...Object.fromEntries(Object.entries(rest).map(([name, value]) => [name, asContents(value)])),
  });
  for (const [name, target] of Object.entries(links)) {
    fs.mkdirSync(path.dirname(folder.path(name)), { recursive: true });
    fs.symlinkSync(target, folder.path(name));
  }
  return folder;
}

export function resolverFor(folder, options = {}, files = createFileView({ tracking: false })) {
  const config = readConfig({ absWorkingDir: folder.root, bundle: true, ...options }, files.realPath);
  const resolver = createResolver(config.resolving, files);
  const ask = (specifier, from = ".", kind = "import-statement") =>
    resolver.resolve({ specifier, kind, directory: folder.path(from), importer: "" });
  /** The answer in short: a path from the root, "external:…", "disabled:…" or "missing". */
  function find(...question) {
    const answer = ask(...question);
    if (answer.kind === "file") return path.relative(folder.root, answer.path) + answer.suffix;
    if (answer.kind === "missing") return answer.kind;
    if (answer.kind === "disabled") return `disabled:${answer.path.replace(folder.root + path.sep, "")}`;
    return `external:${answer.isFile ? "./" + path.relative(folder.root, answer.path) : answer.path}`;
  }
  return { ...resolver, ask, find, facts: (name) => resolver.factsOf(folder.path(name)) };
}

/** esbuild's answers to `[specifier, from, kind]` questions, in the form of `find`. It does not tell what is disabled. */
export async function esbuildAnswers(folder, options, questions) {
  const answers = [];
  const setup = (build) =>
    build.onStart(async () => {
      const pending = questions.map(([specifier, from = ".", kind = "import-statement"]) =>
        build.resolve(specifier, { resolveDir: folder.path(from), kind })
      );
      for (const { errors, external, namespace, path: found, suffix } of await Promise.all(pending)) {
        if (errors.length > 0) answers.push("missing");
        else if (external) answers.push(`external:${found}`);
        else answers.push(namespace === "file" ? path.relative(folder.root, found) + suffix : found);
      }
    });
  const plugins = [{ name: "ask", setup }];
  await esbuild.build({
    absWorkingDir: folder.root,
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins,
    ...options,
  });
  return answers;
}

/** Runs a test that starts esbuild, and stops it afterwards. */
export function testWithEsbuild(name, body) {
  Deno.test({ name, sanitizeOps: false, sanitizeResources: false, fn: () => body().finally(() => esbuild.stop()) });
}
