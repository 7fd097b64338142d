// Rewrites the syntax that the target lacks, in up to five steps. Each leaves the next less to think about, and a
// pass with nothing to do does not run.
//
//   1. Operators, literals and patterns. After it, private names and `super` stand only in plain member expressions.
//   2. Classes.
//   3. `using`, `for await` and async functions.
//   4. Most of ES2015, by passes that only the targets which need them load.
//   5. Arrows, which the passes before may have made.
import type { Program } from "../ast/nodes.ts";
import type { Feature, Snapshot } from "../scopes/snapshot.ts";
import { lacksEs2015, SYNTAX_FEATURES, type SyntaxFeature } from "../options/features.ts";
import type { Settings } from "../options/settings.ts";
import { classes } from "./classes/classes.ts";
import { assignsFields, mayLowerClasses, mayLowerPrivateNames } from "./classes/plan.ts";
import { arrows } from "./es2015/arrows.ts";
import { refusals, REFUSED_FEATURES } from "./es2015/refusals.ts";
import { templates, templatesWithBadEscapes } from "./es2015/templates.ts";
import { exponent } from "./es2016/exponent.ts";
import { asyncFunctions } from "./es2017/async_functions.ts";
import { forAwait } from "./es2018/for_await.ts";
import { objectSpread } from "./es2018/object_spread.ts";
import { regExps } from "./es2018/regexps.ts";
import { restPatterns } from "./es2018/rest_patterns.ts";
import { optionalCatch } from "./es2019/optional_catch.ts";
import { bigInts } from "./es2020/bigint.ts";
import { dynamicImports } from "./es2020/dynamic_import.ts";
import { exportStarAs } from "./es2020/export_star_as.ts";
import { formatLacksImportMeta, importMeta } from "./es2020/import_meta.ts";
import { nullish } from "./es2020/nullish.ts";
import { optionalChains } from "./es2020/optional_chain.ts";
import { logicalAssignment } from "./es2021/logical_assignment.ts";
import { stringNames } from "./es2022/string_names.ts";
import { topLevelAwait } from "./es2022/top_level_await.ts";
import { using } from "./esnext/using.ts";
import { keepFunctionNames } from "./names/functions.ts";
import { Context } from "./pass/context.ts";
import { type Rules, runPass } from "./pass/pass.ts";
import { protectFromWith } from "./with.ts";

/** The lowering of ES2015. */
export interface Es5Lowering {
  /** The features that cannot stay in this module once those that the target lacks are gone. */
  impliedLacks(context: Context): SyntaxFeature[];
  lowerEs2015(program: Program, context: Context): Program;
}

/** What lowered code may use that its source did not. */
const ADDED_FEATURES: readonly SyntaxFeature[] = [
  "array-spread",
  "arrow",
  "class-private-field",
  "class-private-static-field",
  "class-static-blocks",
  "const-and-let",
  "generator",
  "object-extensions",
  "rest-argument",
];

function expressionLowerings(context: Context): (Rules | false)[] {
  const { settings } = context;
  const must = (feature: SyntaxFeature): boolean => context.mustLower(feature);
  const isUnlinked = settings.format === "preserve";
  const lacksTopLevelAwait = context.lacks("top-level-await") || settings.format === "cjs" || settings.format === "umd";
  return [
    REFUSED_FEATURES.some(must) && refusals(context),
    context.uses("top-level-await") && lacksTopLevelAwait && settings.format !== "iife" && topLevelAwait(context),
    must("exponent-operator") && exponent(context),
    must("object-rest-spread") && objectSpread(context),
    (must("object-rest-spread") || must("nested-rest-binding")) && !context.lacks("destructuring") &&
    restPatterns(context),
    SYNTAX_FEATURES.some((feature) => feature.startsWith("regexp-") && must(feature)) && regExps(context),
    must("optional-catch-binding") && optionalCatch(context),
    must("nullish-coalescing") && nullish(context),
    (must("optional-chain") || (context.uses("optional-chain") && mayLowerPrivateNames(context))) &&
    optionalChains(context),
    must("template-literal") && templates(context),
    // It has no name in `supported`, so it goes with a feature of the same edition.
    context.uses("template-bad-escape") && context.lacks("regexp-lookbehind-assertions") &&
    templatesWithBadEscapes(context),
    must("bigint") && bigInts(context),
    must("logical-assignment") && logicalAssignment(context),
    (must("import-meta") || (context.uses("import-meta") && formatLacksImportMeta(settings))) && importMeta(context),
    isUnlinked && must("dynamic-import") && dynamicImports(context),
    isUnlinked && must("export-star-as") && exportStarAs(context),
    isUnlinked && must("arbitrary-module-namespace-names") && stringNames(context),
    settings.keepNames && keepFunctionNames(context),
  ];
}

function mayHaveWork(snapshot: Snapshot, settings: Settings): boolean {
  const { features, hashbang } = snapshot;
  const { unsupported } = settings.target;
  if (settings.keepNames || (hashbang !== "" && unsupported.has("hashbang"))) return true;
  if (formatLacksImportMeta(settings) && (features.has("import-meta") || features.has("top-level-await"))) return true;
  if (features.has("decorators") && assignsFields({ snapshot, settings })) return true;
  // The parser does not record all of it: a repeated key is ES2015 too.
  if (lacksEs2015(unsupported)) return true;
  if (unsupported.size > 0 && (features.has("decorators") || features.has("template-bad-escape"))) return true;
  return SYNTAX_FEATURES.some((feature) => unsupported.has(feature) && features.has(feature));
}

/** Gives a snapshot with no syntax that the target lacks, or with errors that say what cannot be lowered. */
export function lowerSyntax(snapshot: Snapshot, settings: Settings, es5?: Es5Lowering): Snapshot {
  const lowered = mayHaveWork(snapshot, settings) ? runPasses(snapshot, settings, es5) : snapshot;
  const isAsParsed = lowered.bindings.usage !== null;
  return lowered.features.has("with") && !isAsParsed ? protectFromWith(lowered) : lowered;
}

function runPasses(snapshot: Snapshot, settings: Settings, es5: Es5Lowering | undefined): Snapshot {
  const context = new Context(snapshot, settings);
  const needsEs5 = lacksEs2015(settings.target.unsupported);
  if (needsEs5) { for (const feature of es5!.impliedLacks(context)) context.alsoLacking.add(feature); }
  const lowersAsync = context.mustLower("async-await") || context.mustLower("async-generator");
  // Neither of these can stand in the generator that an async function becomes.
  const lowersForAwait = context.uses("for-await") && (context.lacks("for-await") || lowersAsync);
  const lowersUsing = context.uses("using") && (context.lacks("using") || lowersAsync);
  const visitsClasses = mayLowerClasses(context) || (context.uses("class") && (settings.keepNames || lowersUsing));

  let ast = runPass(snapshot.ast, context, expressionLowerings(context));
  ast = runPass(ast, context, visitsClasses ? classes(context, lowersUsing) : []);
  ast = runPass(ast, context, [
    lowersUsing && using(context),
    lowersForAwait && forAwait(context),
    ...lowersAsync ? asyncFunctions(context) : [],
  ]);
  if (needsEs5) ast = es5!.lowerEs2015(ast, context);
  const mayHaveArrows = context.uses("arrow") || ast !== snapshot.ast;
  const lowersArrows = context.lacks("arrow") || context.argumentsOfArrows.size > 0;
  ast = runPass(ast, context, [mayHaveArrows && lowersArrows && arrows(context)]);

  const hashbang = context.lacks("hashbang") ? "" : snapshot.hashbang;
  const { messages } = context.log;
  if (ast === snapshot.ast && hashbang === snapshot.hashbang && messages.length === 0) return snapshot;
  return {
    ...snapshot,
    ast,
    hashbang,
    bindings: context.table.finish(),
    features: new Set<Feature>([...snapshot.features, ...ADDED_FEATURES]),
    messages: [...snapshot.messages, ...messages],
  };
}
