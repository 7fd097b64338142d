// What a random module exports. `families.js` describes an offer.
import { reachedFrom } from "./graph.js";

const DEFAULT_OFFERS = [
  { name: "default", statement: "export default 7;", uses: ["%it"] },
  { name: "default", statement: "export default { hits: 0 };", uses: ["(++%it.hits)"] },
  { name: "default", statement: "export default function () { return 8; }", uses: ["%it()"], isHoisted: true },
  { name: "default", statement: "export default class { static hits = 0; }", uses: ["(++%it.hits)"] },
];

/** An expression that uses one of the exports of `module`, which `holder` has as its members. */
export function useThrough(holder, module, { pick }) {
  const { name, uses } = pick(module.offers);
  return pick(uses).replaceAll("%it", `${holder}.${name}`);
}

/** Picks what `module` exports. Each has a counter under a name of its own, so that `export *` passes something on. */
export function randomOffers({ random, families }, { id, kind }) {
  const name = `count${id}`;
  const offers = families.flatMap((family) => family.offers ?? [])
    .filter(({ hasEffects }) => random.chance(0.3) && !(hasEffects && kind === "quiet"))
    .filter(({ isCommonJs }) => !isCommonJs || kind === "cjs");
  return [
    { name, code: `var %it = ${id * 100};`, uses: ["%it"], isHoisted: true },
    { name: `bump${id}`, code: `function %it() { return ${name}++; }`, uses: ["%it()"], isHoisted: true },
    ...kind === "quiet" ? [{ name: `copy${id}`, uses: ["%it"], isHoisted: true }] : [],
    ...kind !== "cjs" && random.chance(0.5) ? [random.pick(DEFAULT_OFFERS)] : [],
    ...offers,
  ];
}

/** Passes some exports of the modules further down on, so that an import is bound through a chain. */
export function passedOffers({ random }, module) {
  if (module.kind === "cjs") return [];
  const isBelow = ({ module: other }) => other.id > module.id && !reachedFrom(other).includes(module);
  return module.imports.filter((edge) => isBelow(edge) && random.chance(0.4)).map((edge, index) => {
    const offer = random.pick(edge.module.offers);
    const name = `passed${index}`;
    const from = `from "../${edge.file}";`;
    if (random.chance(0.6)) return { name, statement: `export { ${offer.name} as ${name} } ${from}`, uses: offer.uses };
    const uses = offer.uses.map((use) => use.replaceAll("%it", `%it.${offer.name}`));
    return { name, statement: `export * as ${name} ${from}`, uses };
  });
}

/** The code that declares and exports an offer. */
export function exportOf({ name, code, statement }, { module, random }) {
  if (code === undefined) return statement ?? "";
  const declaration = code.replaceAll("%it", name);
  if (module.kind === "cjs") return `${declaration} exports.${name} = ${name};`;
  return random.chance(0.7) ? `export ${declaration}` : `${declaration} export { ${name} };`;
}
