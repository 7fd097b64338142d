// Builds random programs, and compares what the output logs in Node with what the source does.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { parse } from "acorn";
import { project } from "../support/project.js";
import { packagePath, projectPath } from "../support/run.js";
import { randomProgram } from "./program.js";

/** Gives the output file of each entry. */
async function bundle({ seed, entries, options }, folder) {
  const absWorkingDir = folder.path(`${seed}`);
  const { metafile } = await folder.build({
    ...options,
    absWorkingDir,
    entryPoints: entries.toSorted(),
    metafile: true,
  });
  const outputs = Object.entries(metafile.outputs);
  if (options.target === "es5" && options.format !== "esm") {
    for (const [name] of outputs.filter(([name]) => name.endsWith(".cjs"))) {
      parse(fs.readFileSync(folder.path(`${seed}/${name}`), "utf8"), { ecmaVersion: 5 });
    }
  }
  return entries.map((entry) => outputs.find(([, output]) => output.entryPoint === entry)[0]);
}

/** The tests' own Node runs them, since the source may use the newest syntax. */
function tracesOf(runs, folder) {
  folder.write({ "runs.json": JSON.stringify(runs) });
  const commandArguments = [projectPath("tests/random/driver.mjs"), folder.path("runs.json")];
  return JSON.parse(execFileSync(packagePath(".bin/node"), commandArguments, { maxBuffer: 1 << 28 }));
}

function firstDifference(expected, actual) {
  if (expected.includes("failed SyntaxError")) return "the source is not valid";
  const line = [...expected, undefined].findIndex((text, index) => text !== actual[index]);
  return line === -1 ? null : `line ${line + 1} of the trace is "${actual[line]}", not "${expected[line]}"`;
}

/** The programs for `seeds` that do not build, or whose output logs something else, each with its `problem`. */
export async function findDifferences(seeds, build = bundle) {
  using folder = project();
  const differences = [];
  const built = [];
  const runs = [];
  for (const program of seeds.map(randomProgram)) {
    const { seed, files, entries, showsExports } = program;
    for (const [name, text] of Object.entries(files)) folder.write({ [`${seed}/${name}`]: text });
    const runOf = (names) => ({ files: names.map((name) => folder.path(`${seed}/${name}`)), showsExports });
    try {
      runs.push(runOf(entries), runOf(await build(program, folder)));
      built.push(program);
    } catch (error) {
      differences.push({ ...program, problem: error.message });
    }
  }
  const traces = tracesOf(runs, folder);
  built.forEach((program, index) => {
    const problem = firstDifference(traces[2 * index], traces[2 * index + 1]);
    if (problem !== null) differences.push({ ...program, problem });
  });
  return differences;
}
