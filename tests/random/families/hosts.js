// What a module gets from outside JavaScript's own files: WebAssembly, externals, and the paths of its file.
import { ADD_FUNCTION, binary, FUNCTION, PLAIN, TAKES } from "../../libraries/binaries.js";

/** The binary logs as it starts, so its place in the order shows. */
export const files = {
  "host.mjs": "export function report(value) { log('wasm', value); }",
  "sum.wasm": binary({
    imports: [["./host.mjs", "report", FUNCTION, TAKES]],
    functions: [ADD_FUNCTION, [PLAIN, 0x41, 1, 0x10, 0]],
    exports: [["add", FUNCTION, 1]],
    start: 2,
  }),
};

const isModule = ({ module }) => module.kind !== "cjs";
const isAtTop = (scope) => isModule(scope) && scope.statementDepth === 0;
const hasImportMeta = ({ format, target }) => format === "esm" && !/^es(?:5|201\d)$/.test(target);
const isForNode = ({ options }) => options.platform === "node";
const where = (fits, template) => (scope) => fits(scope) ? template : null;

const hasPaths = (scope) => isForNode(scope) && (scope.options.format !== "esm" || hasImportMeta(scope.options));
const hasMeta = (scope) => hasImportMeta(scope.options) || (isForNode(scope) && scope.options.format === "cjs");

export const statements = [
  where(isAtTop, `import { add as %a } from "../sum.wasm"; log(%a(%value, 1));`),
  where(isAtTop, `import source %a from "../sum.wasm"; log(WebAssembly.Module.exports(%a).length);`),
  where(isAtTop, `import { sep as %a } from "node:path"; log(%a);`),
  where(
    (scope) => !isModule(scope) && hasPaths(scope),
    `{ const %a = require("node:path"); log(%a.dirname(__filename) === __dirname); }`,
  ),
  where(
    (scope) => isModule(scope) && hasMeta(scope),
    `{ const { dirname: %a } = import.meta; log(import.meta.filename.startsWith(%a), typeof import.meta.url); }`,
  ),
];
