// Makes the program, and the options to build it with, for a seed.
import { seeded } from "../support/random.js";
import { BASICS, FAMILIES } from "./families.js";
import { randomGraph, reachedFrom } from "./graph.js";
import { moduleText } from "./modules.js";
import { passedOffers, randomOffers } from "./offers.js";
import { limitsOf, randomOptions } from "./option_mixes.js";
import { topScope } from "./templates.js";

function manifestOf({ modules, traits }) {
  const isLoud = (module) => reachedFrom(module).some(({ kind }) => kind !== "quiet");
  return traits.declaresEffects ? { sideEffects: modules.filter(isLoud).flatMap(({ files }) => files) } : {};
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

  const files = { "package.json": JSON.stringify(manifestOf(program)) };
  for (const module of modules) {
    const text = moduleText(topScope(program, module));
    for (const file of module.files) files[file] = text;
  }
  const entries = modules.slice(0, traits.entries).map((module) => module.files[0]);
  if (random.chance(0.5)) entries.reverse();
  return { seed, files, entries, options, showsExports: limits.showsExports };
}
