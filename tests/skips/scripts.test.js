// A module must come out the same when no pass is skipped. Passes are skipped by the features that the parser lists, by
// the globals that the binder finds, and by not being loaded.
import assert from "node:assert/strict";
import { SymbolTable } from "../../lib/scopes/symbols.ts";
import { hasErrors } from "../../lib/diagnostics/messages.ts";
import { SYNTAX_FEATURES } from "../../lib/options/features.ts";
import { transformSettings } from "../../lib/options/transform.ts";
import { ALL_EXTRAS } from "../../lib/pipeline/all_extras.ts";
import { compile } from "../../lib/pipeline/compile.ts";
import { extrasFor } from "../../lib/pipeline/extras.ts";
import { leftExternal, linkInMemory, printChunk } from "../../lib/pipeline/in_memory.ts";
import { load } from "../../lib/pipeline/loaders.ts";
import { asText, printAlone } from "../../lib/pipeline/text.ts";
import { JAVASCRIPT, JSX, TYPESCRIPT } from "./samples.js";

/** Not "direct-eval" and "with", which skip nothing: they make the output more careful. */
const FEATURES = [
  ...SYNTAX_FEATURES,
  "jsx",
  "typescript-values",
  "debugger",
  "label",
  "top-level-this",
  "function-in-block",
  "template-bad-escape",
];

const CLASS_FEATURES = SYNTAX_FEATURES.filter((feature) => feature.startsWith("class") || feature === "decorators");

/** Lowering these features rewrites other syntax with them, which is right but needless in a sample without them. */
const DRAGGED_ALONG = [
  [/using |for await/, ["async-await", "async-generator"]],
  [/using /, ["const-and-let"]],
  [/#a/, ["class-private-brand-check"]],
  [/\?\.#|= (?:\(\) => )?new\.target/, [...CLASS_FEATURES, "using"]],
];

const SUBSTITUTIONS = {
  define: { FLAG: "1n", "process.env.MODE": "import.meta.mode", "import.meta.env": "this.env", "this.a": "b" },
  drop: ["console", "debugger"],
  dropLabels: ["DEV"],
  pure: ["pure"],
};

function withNothingToSkip(snapshot) {
  const table = new SymbolTable(snapshot.bindings);
  for (const name of ["console", "FLAG", "process", "pure", "React"]) table.global(name);
  const spared = DRAGGED_ALONG.flatMap(([pattern, features]) => pattern.test(snapshot.source.text) ? features : []);
  const forced = FEATURES.filter((feature) => !spared.includes(feature));
  return { ...snapshot, bindings: table.finish(), features: new Set([...snapshot.features, ...forced]) };
}

/** The code, followed by the messages. */
function outputOf({ snapshot, settings }) {
  const messages = snapshot.messages.map(({ text }) => text).join("\n");
  if (hasErrors(snapshot.messages)) return messages;
  const text = (body) => asText(body, [snapshot.source], settings, {}).code + messages;
  if (settings.format === "preserve") return text(printAlone(snapshot, settings, null));
  const linked = linkInMemory([{ snapshot, settings, inputMap: null }], [0], settings, ALL_EXTRAS, leftExternal);
  return hasErrors(linked.messages) ? "not linked" : text(printChunk(linked, linked.chunks[0], settings, () => ""));
}

const VARIANTS = [
  ...SYNTAX_FEATURES.map((feature) => ({ supported: { [feature]: false } })),
  ...["es5", "es2015", "es2017", "es2019", "es2021", "es2022"].map((target) => ({ target })),
  ...["esm", "cjs", "iife"].map((format) => ({ format })),
  { keepNames: true },
  { minify: true },
  { minify: true, target: "es2017" },
  SUBSTITUTIONS,
  { ...SUBSTITUTIONS, target: "es2017" },
  { ...SUBSTITUTIONS, format: "cjs" },
];

function compare(name, samples, common) {
  Deno.test(`no pass is skipped that has work in ${name}`, () => {
    const wrong = [];
    for (const variant of VARIANTS) {
      const settings = transformSettings({ ...common, ...variant }, []);
      const needed = Object.fromEntries(extrasFor(settings).map((extra) => [extra, ALL_EXTRAS[extra]]));
      for (const contents of samples) {
        const parsed = load({ path: "sample", contents }, settings);
        const both = [compile(parsed, settings, needed), compile(withNothingToSkip(parsed), settings, ALL_EXTRAS)];
        const isUntouched = ({ snapshot }) => snapshot.ast === parsed.ast && snapshot.messages === parsed.messages;
        if (settings.format === "preserve" && contents[0] !== "#" && both.every(isUntouched)) continue;
        const [skipping, thorough] = both.map(outputOf);
        if (skipping !== thorough) wrong.push({ contents, variant, skipping, thorough });
      }
    }
    assert.deepEqual(wrong.slice(0, 3), []);
  });
}

const typescript = (compilerOptions) => ({ loader: "ts", tsconfigRaw: { compilerOptions } });

compare("JavaScript", JAVASCRIPT, { loader: "js" });
compare("TypeScript", TYPESCRIPT, typescript({}));
compare("TypeScript with assigned fields", TYPESCRIPT, typescript({ useDefineForClassFields: false }));
for (const useDefineForClassFields of [true, false]) {
  const options = typescript({ experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields });
  compare(
    `TypeScript with old decorators and ${useDefineForClassFields ? "defined" : "assigned"} fields`,
    TYPESCRIPT,
    options,
  );
}
compare("JSX", JSX, { loader: "jsx" });
compare("automatic JSX", JSX, { loader: "jsx", jsx: "automatic", jsxDev: true });
compare("preserved JSX", JSX, { loader: "jsx", jsx: "preserve" });
