// The stages that one module goes through, for users to compose.
import { refuse } from "../diagnostics/messages.ts";
import { lower as lowerStage } from "../lower/lower.ts";
import { es5 } from "../pipeline/es5.ts";
import { mangle as mangleStage } from "../mangle/mangle.ts";
import { CONTENTS } from "../options/check.ts";
import { isCssLoader, moduleTypeOf } from "../options/loaders.ts";
import { transformSettings } from "../options/transform.ts";
import type { TransformOptions } from "../options/types.ts";
import { load } from "../pipeline/loaders.ts";
import { forUser, refuseErrors } from "./failures.ts";
import { type Passage, type Snapshot, View } from "./snapshot.ts";

/** The options of `transform` that a single stage can honour. Those given to one stage hold for the later ones too. */
export type StageOptions = Omit<TransformOptions, "mangleProps" | "reserveProps" | "mangleQuoted" | "mangleCache">;

/** Lays a stage's options over those given so far. */
export function withOptions(earlier: TransformOptions, given: StageOptions): Pick<Passage, "options" | "settings"> {
  const options: TransformOptions = { ...earlier, ...given };
  const settings = transformSettings(options);
  if (settings.mangleProps !== null) refuse(`"mangleProps" spans all the stages, so it needs transform() or build()`);
  return { options, settings: { ...settings, moduleType: moduleTypeOf(options.sourcefile ?? "") } };
}

function viewOf(passage: Passage): Snapshot {
  refuseErrors(passage.stage.messages, passage.options);
  return new View(passage);
}

/** A snapshot that is lowered already is left as it is. */
export function lowered(passage: Passage): Passage {
  return passage.isLowered
    ? passage
    : { ...passage, stage: lowerStage(passage.stage, passage.settings, es5), isLowered: true };
}

/**
 * Parses JavaScript, TypeScript, JSX or JSON. It throws a failure with `errors` on bad input.
 *
 * ```ts
 * import { parse } from "@x/bundler";
 *
 * const { ast } = parse("let size: number = 1", { loader: "ts" });
 * console.log(ast.body[0].type); // VariableDeclaration
 * ```
 */
export function parse(source: string | Uint8Array, options: StageOptions = {}): Snapshot {
  return forUser("Parse", () => {
    const given = withOptions({}, options);
    if (!CONTENTS.accepts(source)) refuse(`The source must be ${CONTENTS.description}`);
    if (isCssLoader(given.settings.loader)) {
      refuse("A snapshot holds a JavaScript tree. CSS needs transform() or build()");
    }
    return viewOf({
      ...given,
      stage: load({ path: options.sourcefile || "<stdin>", contents: source }, given.settings),
      isLowered: false,
    });
  });
}

/**
 * Gives a snapshot with no TypeScript, no JSX and no syntax that the target lacks, and with `define` applied.
 *
 * ```ts
 * import { lower, parse, print } from "@x/bundler";
 *
 * console.log(print(lower(parse("name ??= 'you'"), { target: "es2020" })).code);
 * ```
 */
export function lower(snapshot: Snapshot, options: StageOptions = {}): Snapshot {
  const passage = View.passageOf(snapshot);
  return forUser(
    "Lower",
    () => viewOf(lowered({ ...passage, ...withOptions(passage.options, options), isLowered: false })),
  );
}

/**
 * Gives a smaller snapshot, lowering it first if need be. Its variables get short names when it is printed.
 * `minifySyntax` and `minifyIdentifiers` are on unless the options turn them off.
 *
 * ```ts
 * import { mangle, parse, print } from "@x/bundler";
 *
 * console.log(print(mangle(parse("if (ready) { start(60 * 1000) }"))).code); // ready && start(6e4);
 * ```
 */
export function mangle(snapshot: Snapshot, options: StageOptions = {}): Snapshot {
  const before = View.passageOf(snapshot);
  return forUser("Mangle", () => {
    const earlier = { minifySyntax: true, minifyIdentifiers: true, ...before.options };
    const passage = lowered({ ...before, ...withOptions(earlier, options) });
    refuseErrors(passage.stage.messages, passage.options);
    return viewOf({ ...passage, stage: mangleStage(passage.stage, passage.settings) });
  });
}
