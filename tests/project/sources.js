// The project's own sources, read with its own parser.
import fs from "node:fs";
import path from "node:path";
import { parse } from "../../mod.ts";
import { projectPath } from "../support/run.js";

const ENTRIES = ["mod.ts", "core.ts", "cli.ts", "register.ts"];

/** A snapshot of each file, by its path from the root. Imports of types alone are not in a snapshot. */
export function readSources() {
  const inLibrary = fs.readdirSync(projectPath("lib"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const names = [...ENTRIES, ...inLibrary.map((name) => `lib/${name.replaceAll(path.sep, "/")}`)].sort();
  return new Map(
    names.map((name) => [name, parse(fs.readFileSync(projectPath(name)), { loader: "ts", sourcefile: name })]),
  );
}

/** The path from the root that a relative specifier names; any other specifier as it is. */
export function resolveFrom(importer, specifier) {
  return specifier.startsWith(".") ? path.posix.join(path.posix.dirname(importer), specifier) : specifier;
}
