// The text of a random module: its imports, its statements and its exports.
import { reachedFrom } from "./graph.js";
import { exportOf, useThrough } from "./offers.js";
import { fill, randomStatements } from "./templates.js";

/** In a cycle, a module may run before the one that it imports, when only an ES module's hoisted exports are there. */
function readyOffers(scope, other) {
  if (!reachedFrom(other).includes(scope.module)) return other.offers;
  return other.kind === "cjs" ? [] : other.offers.filter((offer) => offer.isHoisted);
}

/** A module that is declared free of effects runs only once it is needed, so it must not copy what changes. */
function mayUse({ module, traits }, offer) {
  return module.kind !== "quiet" || !traits.declaresEffects || offer.name.startsWith("copy");
}

/** The ways to import `offer`. Each is a statement, and how the export is then named. */
function importForms({ module }, edge, { name }, local) {
  const path = `"../${edge.file}"`;
  if (module.kind === "cjs") {
    // A module that requires only in this way may lose its wrapper.
    if (module.id % 2 === 0) return [[`const ${local} = require(${path});`, `${local}.${name}`]];
    return [
      [`const ${local} = require(${path});`, `${local}.${name}`],
      [`var { ${name}: ${local} } = require(${path});`, local],
      ["", `require(${path}).${name}`],
    ];
  }
  const forms = [
    [`import { ${name} as ${local} } from ${path};`, local],
    [`import * as ${local} from ${path};`, `${local}.${name}`],
    [`import * as ${local} from ${path};`, `${local}[opaque("${name}")]`],
  ];
  return edge.module.kind === "cjs" ? [...forms, [`import ${local} from ${path};`, `${local}.${name}`]] : forms;
}

/** An import that gives the module itself nothing to use. */
function bareImport({ module, random }, { module: other, file }) {
  const path = `"../${file}"`;
  if (module.kind === "cjs") return `require(${path});`;
  return random.pick([
    `import ${path};`,
    other.kind === "cjs" ? `import {} from ${path};` : `export * from ${path};`,
    `export { count${other.id} as via${module.id}_${file.split("/")[0]} } from ${path};`,
  ]);
}

/** The statements that import along `edge`. What they give is added to the scope. */
function importsAlong(edge, scope) {
  const { chance, pick } = scope.random;
  const offers = readyOffers(scope, edge.module).filter((offer) => mayUse(scope, offer) && chance(0.5));
  if (offers.length === 0) return [bareImport(scope, edge)];
  return offers.map((offer) => {
    const [statement, reference] = pick(importForms(scope, edge, offer, scope.newName()));
    scope.readable.push(...offer.uses.map((use) => use.replaceAll("%it", reference)));
    return statement;
  });
}

/** A quiet module may still copy an import as it runs, which makes its place in the order matter. */
function quietBody({ module, random, readable }) {
  const names = readable.filter((text) => /^\w+$/.test(text));
  return [`export var copy${module.id} = ${random.pick(names) ?? module.id};`];
}

function loudBody(scope) {
  const { module, random } = scope;
  const report = `log("m${module.id}", ${scope.readable.join(", ")});`;
  const body = [report, ...randomStatements(scope, random.below(4))];
  if (module.awaits) body.push(fill(awaitTemplate(scope), scope), report, ...randomStatements(scope, random.below(3)));
  return body;
}

/** Importing a module that waits, while waiting, could wait for ever. */
function awaitTemplate({ modules, random, traits }) {
  const other = random.pick(modules);
  if (!traits.isDynamic || other.kind === "cjs" || reachedFrom(other).some(({ awaits }) => awaits)) {
    return random.pick([
      "await gate();",
      "const %constant = await gate(() => %value);",
      "{ await gate(); %statements }",
    ]);
  }
  const use = useThrough("%a", other, random);
  return `const %a = await gate(() => import("../${random.pick(other.files)}")); log(${use});`;
}

export function moduleText(scope) {
  const { module } = scope;
  const imports = module.imports.flatMap((edge) => importsAlong(edge, scope));
  const body = module.kind === "quiet" ? quietBody(scope) : loudBody(scope);
  const exports = module.offers.map((offer) => exportOf(offer, scope));
  return [...imports, ...body, ...exports].filter((line) => line !== "").join("\n");
}
