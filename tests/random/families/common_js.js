// What only CommonJS does: `require()` at any time, and exports that are plain properties.
import { reachedFrom } from "../graph.js";
import { useThrough } from "../offers.js";

const inCommonJs = (template) => ({ module }) => module.kind === "cjs" ? template : null;

function requireLater({ module, modules, random }) {
  const other = random.pick(modules);
  if (module.kind !== "cjs" || reachedFrom(other).some(({ awaits }) => awaits)) return null;
  return `later(() => log(${useThrough(`require("../${random.pick(other.files)}")`, other, random)}));`;
}

export const statements = [
  requireLater,
  requireLater,
  inCommonJs("exports.extra = %value; log(module.exports.extra);"),
  inCommonJs("log(exports === module.exports, typeof require, typeof module);"),
  inCommonJs("{ const require = (%a) => %a; log(require('not a module')); }"),
];
