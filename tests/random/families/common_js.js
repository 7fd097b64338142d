// What only CommonJS does: `require()` at any time, and exports that are plain properties.
import { reachedFrom } from "../graph.js";
import { useThrough } from "../offers.js";

const inCommonJs = (template) => ({ module }) => module.kind === "cjs" ? template : null;

function requireLater({ module, modules, random }) {
  const other = random.pick(modules);
  if (module.kind !== "cjs" || reachedFrom(other).some(({ awaits }) => awaits)) return null;
  return `later(() => log(${useThrough(`require("../${random.pick(other.files)}")`, other, random)}));`;
}

/** Whoever calls these as methods shows them an export that nobody names. */
export const offers = [
  {
    name: "peek",
    code: "function %it() { return this?.secret ?? -1; } exports.secret = 5;",
    uses: ["%it()"],
    isCommonJs: true,
  },
  {
    name: "tally",
    code: "exports.total = exports.spare = void 0; function %it() { return exports.total = (exports.total ?? 0) + 1; }",
    uses: ["%it()"],
    isCommonJs: true,
  },
];

export const statements = [
  requireLater,
  requireLater,
  inCommonJs("exports.extra = %value; log(module.exports.extra);"),
  inCommonJs("exports.unread = %value;"),
  inCommonJs("var %a = exports.alias = %value; log(%a, exports.alias, exports.never);"),
  inCommonJs("exports.hidden = 4; exports.show = function () { return this.hidden; }; log(exports.show());"),
  inCommonJs("log(exports === module.exports, typeof require, typeof module);"),
  inCommonJs("{ const require = (%a) => %a; log(require('not a module')); }"),
];
