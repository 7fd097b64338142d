// Makes the program, and the options to build it with, for a seed.
import { seeded } from "../support/random.js";
import { BASICS, FAMILIES } from "./families.js";
import { randomGraph, reachedFrom } from "./graph.js";
import { moduleText } from "./modules.js";
import { passedOffers, randomOffers } from "./offers.js";
import { limitsOf, randomOptions } from "./option_mixes.js";
import { topScope } from "./templates.js";

function manifestOf({ modules, traits }, moreFiles) {
  const isLoud = (module) => reachedFrom(module).some(({ kind }) => kind !== "quiet");
  return traits.declaresEffects
    ? { sideEffects: modules.filter(isLoud).flatMap(({ files }) => files).concat("real.cjs", moreFiles) }
    : {};
}

/** Some CommonJS stands behind a file that forwards to it. In a cycle, that file would be seen with no exports. */
function forwardText({ random }, module) {
  const isCyclic = module.imports.some((edge) => reachedFrom(edge.module).includes(module));
  if (module.kind !== "cjs" || isCyclic || random.chance(0.6)) return null;
  return `${random.pick(["", `log("forward${module.id}");`])} module.exports = require("./real.cjs");`;
}

export function randomProgram(seed) {
  const random = seeded(seed);
  const options = randomOptions(random);
  const limits = limitsOf(options);
  // A few families, used often, meet each other in more ways than all of them would.
  const families = [BASICS, ...FAMILIES.filter(() => random.chance(0.5))];
  const program = { random, options, families, ...randomGraph(random, limits) };
  const { modules, traits } = program;
  for (const module of modules.toReversed()) {
    module.offers = [...randomOffers(program, module), ...passedOffers(program, module)];
  }

  const files = Object.assign({}, ...families.map((family) => family.files));
  files["package.json"] = JSON.stringify(manifestOf(program, Object.keys(files)));
  for (const module of modules) {
    const text = moduleText(topScope(program, module));
    const forward = forwardText(program, module);
    for (const file of module.files) {
      files[file] = forward ?? text;
      if (forward !== null) files[file.replace(/[^/]+$/, "real.cjs")] = text;
    }
  }
  const entries = modules.slice(0, traits.entries).map((module) => module.files[0]);
  if (random.chance(0.5)) entries.reverse();
  return { seed, files, entries, options, showsExports: limits.showsExports };
}
