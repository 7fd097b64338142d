// Random module graphs, and a comparison of what they log in Node before and after bundling.
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";

/**
 * Runs each case's files in turn. An `await gate()` ends only when the driver says so, and `import()` runs only
 * when nothing else does, so that the trace does not depend on how fast files are read.
 */
const DRIVER = `
import fs from "node:fs";
const turn = () => new Promise(setImmediate);
let trace, gates, later;
globalThis.log = (...values) => void trace.push(values.map(String).join(" "));
globalThis.gate = (task) => new Promise((open) => gates.push({ task, open }));
globalThis.later = (task) => void later.push(task);
const show = (space) => Object.keys(space).filter((key) => key[0] === "v").sort().map((key) => key + "=" + space[key]);
async function drive(task, isModule) {
  let isDone = false;
  task().then((space) => isModule && log("exports", show(space)), (error) => log("failed", error.message))
    .then(() => isDone = true);
  while (!isDone || gates.length > 0) {
    const [gate] = gates.splice(trace.length % gates.length, 1);
    if (gate) gate.open(gate.task && await gate.task());
    await turn();
  }
}
const traces = [];
for (const { files, isModule } of JSON.parse(fs.readFileSync("runs.json"))) {
  traces.push(trace = []), gates = [], later = [];
  for (const file of files) await drive(() => import("./" + file), isModule);
  while (later.length > 0) await drive(later.shift(), true);
}
console.log(JSON.stringify(traces));
`;

function randomModules(random, traits) {
  const count = 3 + random.below(9);
  const modules = Array.from({ length: count }, (_, id) => {
    const kind = id < traits.entries ? "effect" : random.pick(traits.kinds);
    const awaits = kind === "effect" && random.chance(traits.awaitOdds);
    return { id, kind, awaits, imports: [], file: `m${id}.${kind === "cjs" ? "cjs" : "mjs"}` };
  });
  for (const module of modules) {
    const candidates = modules.filter((other) =>
      (other.id > module.id || random.chance(traits.cycleOdds)) && (module.kind !== "cjs" || other.kind === "cjs")
    );
    for (let left = random.below(4) + (module.id < traits.entries); left > 0 && candidates.length > 0; left--) {
      module.imports.push(candidates.splice(random.below(candidates.length), 1)[0]);
    }
  }
  return modules;
}

function reachedFrom(module) {
  const reached = new Set([module]);
  for (const { imports } of reached) for (const other of imports) reached.add(other);
  return [...reached];
}

function commonJsCode({ id, imports }) {
  const requires = imports.map((other) => `log("m${id} sees", require("./${other.file}").v${other.id});`);
  return [`log("m${id}");`, ...requires, `exports.v${id} = "c${id}"; exports.bump${id} = () => 0;`].join("\n");
}

/** One of the ways to import `other`, and expressions that read what it gives. */
function importOf(random, other) {
  const { id, file, kind } = other;
  const from = `from "./${file}";`;
  return random.pick([
    [`import "./${file}";`],
    [`import { v${id} as a${id} } ${from}`, `a${id}`],
    [`import { v${id} as a${id}, bump${id} as b${id} } ${from}`, `a${id}`, `b${id}()`],
    [`import * as n${id} ${from}`, `n${id}.v${id}`],
    kind === "cjs"
      ? [`import d${id} ${from}`, `d${id}.v${id}`]
      : [`import * as n${id} ${from}`, `n${id}["v" + Number(${id})]`],
    kind === "cjs" ? [`import {} ${from}`] : [`export * ${from}`],
    [`export { v${id} as via${id}_${random.below(1e6)} } ${from}`],
  ]);
}

function moduleCode(random, module, modules, traits) {
  const { id, kind, awaits } = module;
  const imports = module.imports.map((other) => importOf(random, other));
  const lines = imports.map(([statement]) => statement);
  const reads = imports.flatMap(([, ...expressions]) => expressions);
  if (kind === "pure") {
    const read = random.pick([`"p${id}"`, ...reads.filter((text) => /^a/.test(text))]);
    return [...lines, `export var v${id} = ${read};`, `export function bump${id}() { return ${id}; }`].join("\n");
  }
  lines.push(`log("m${id}", ${reads.join(", ")});`);
  if (awaits) {
    const target = random.pick(modules);
    const canImport = traits.isDynamic && !reachedFrom(target).some((other) => other.awaits) && random.chance(0.4);
    lines.push(canImport ? `log((await gate(() => import("./${target.file}"))).v${target.id});` : "await gate();");
    lines.push(`log("m${id} goes on", ${reads.join(", ")});`);
  }
  if (traits.isDynamic && random.chance(0.3)) lines.push(`later(() => import("./${random.pick(modules).file}"));`);
  lines.push(`export var v${id} = ${id * 100};`, `export function bump${id}() { return v${id}++; }`);
  return lines.join("\n");
}

function randomCase(seed) {
  const random = seeded(seed);
  const format = random.pick(["esm", "esm", "esm", "esm", "cjs", "iife"]);
  const splitting = format === "esm" && random.chance(0.6);
  const traits = {
    entries: splitting ? 1 + random.below(3) : 1,
    kinds: random.pick([["effect"], ["effect", "pure"], ["effect", "pure", "pure", "pure"], [
      "effect",
      "effect",
      "pure",
      "cjs",
    ]]),
    awaitOdds: format === "cjs" ? 0 : random.pick([0, 0.2, 0.5]),
    cycleOdds: random.pick([0, 0.1, 0.4]),
    isDynamic: random.chance(0.5),
  };
  const modules = randomModules(random, traits);
  const codeOf = (module) => module.kind === "cjs" ? commonJsCode(module) : moduleCode(random, module, modules, traits);
  const isLoud = (module) => reachedFrom(module).some(({ kind }) => kind !== "pure");
  const entries = modules.slice(0, traits.entries).map(({ file }) => file);
  return {
    seed,
    files: {
      ...Object.fromEntries(modules.map((module) => [module.file, codeOf(module)])),
      "package.json": JSON.stringify(
        random.chance(0.5) ? {} : { sideEffects: modules.filter(isLoud).map(({ file }) => file) },
      ),
    },
    entries: random.chance(0.5) ? entries : entries.reverse(),
    options: { format, splitting, minify: random.chance(0.5), keepNames: random.chance(0.1) },
  };
}

/** The cases, among `count` from `firstSeed`, whose bundle logs something else than their source. */
export async function findDifferences(firstSeed, count) {
  const cases = Array.from({ length: count }, (_, index) => randomCase(firstSeed + index));
  using folder = project({ "driver.mjs": DRIVER });
  const runs = [];
  for (const { seed, files, entries, options } of cases) {
    const isModule = options.format === "esm";
    const extension = isModule ? ".mjs" : ".cjs";
    folder.write(Object.fromEntries(Object.entries(files).map(([name, code]) => [`${seed}/${name}`, code])));
    const entryPoints = entries.map((entry) => `${seed}/${entry}`);
    await folder.build({
      ...options,
      entryPoints: entryPoints.toSorted(),
      outdir: `${seed}/out`,
      outExtension: { ".js": extension },
    });
    runs.push({ files: entryPoints, isModule });
    runs.push({ files: entries.map((entry) => `${seed}/out/${entry.replace(".mjs", extension)}`), isModule });
  }
  folder.write({ "runs.json": JSON.stringify(runs) });
  const traces = JSON.parse(folder.run("driver.mjs"));
  return cases
    .map((each, index) => ({ ...each, expected: traces[2 * index], actual: traces[2 * index + 1] }))
    .filter(({ expected, actual }) => expected.length === 0 || expected.join("\n") !== actual.join("\n"));
}
