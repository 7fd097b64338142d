// The passes for a target that lacks parts of ES2015. They run once all that is newer has been lowered, and each may
// write what a later one lowers.
//
//   1. `new.target` and object literals.
//   2. Classes.
//   3. Parameters, patterns, spread and `for`-`of`.
//   4. `let` and `const`.
//   5. Generators.
import type { Program } from "../../ast/nodes.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import type { Context } from "../pass/context.ts";
import { runPass } from "../pass/pass.ts";
import { lowerBlockScoping } from "./block_scoping/block_scoping.ts";
import { blockDeclarations } from "./block_scoping/declarations.ts";
import { classesAsFunctions } from "./classes/classes.ts";
import { destructuring } from "./destructuring.ts";
import { forOf } from "./for_of.ts";
import { generators } from "./generators/generators.ts";
import { newTarget } from "./new_target.ts";
import { objectLiterals } from "./object_literals.ts";
import { parameters } from "./parameters.ts";
import { spread } from "./spread.ts";

export function lowerEs2015(program: Program, context: Context): Program {
  const lacks = (feature: SyntaxFeature): boolean => context.lacks(feature);
  const lowersGenerators = lacks("generator") &&
    (context.uses("generator") || context.uses("async-await") || context.uses("async-generator"));
  let ast = runPass(program, context, [
    context.mustLower("new-target") && newTarget(context),
    ...lacks("object-extensions") ? objectLiterals(context) : [],
  ]);
  ast = runPass(ast, context, context.mustLower("class") ? classesAsFunctions(context) : []);
  ast = runPass(ast, context, [
    forOf(context),
    parameters(context),
    ...destructuring(context),
    spread(context),
    blockDeclarations(context),
  ]);
  if (lacks("const-and-let") || lowersGenerators) ast = lowerBlockScoping(ast, context);
  return runPass(ast, context, [lowersGenerators && generators(context)]);
}
