// Calls of functions whose code is in sight.
//
//   (() => a)()                        →   a
//   function noop() {} noop(a())       →   a(), void 0
//   function same(a) { return a } same(b)   →   b
import * as b from "../../ast/builders.ts";
import type {
  ArrowFunctionExpression,
  CallExpression,
  Expression,
  FunctionExpression,
  Identifier,
  Node,
} from "../../ast/nodes.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { EMPTY_FUNCTION, IDENTITY_FUNCTION, isUnused } from "../analysis/facts.ts";
import { mayContain } from "../compare.ts";
import { type Context, discard, isKnownAs, isPure } from "../context.ts";
import { simplifyBuiltInFunction, simplifyBuiltInMethod } from "./built_ins.ts";
import { flattenSpreads } from "./members.ts";
import { afterEffects } from "./unused.ts";

export function withFlatArguments(node: CallExpression, context: Context): CallExpression {
  // `eval(...[a])` is not a direct call in every engine.
  if (node.callee.type === "Identifier" && node.callee.name === "eval") return node;
  const values = flattenSpreads(node.arguments, context);
  return values === node.arguments ? node : { ...node, arguments: values };
}

export function simplifyCall(node: CallExpression, context: Context): Expression {
  if (node.optional) return node;
  const { callee } = node;
  switch (callee.type) {
    case "MemberExpression":
      return simplifyBuiltInMethod(node, callee, context);
    case "Identifier":
      return isKnownAs(callee, EMPTY_FUNCTION | IDENTITY_FUNCTION, context)
        ? inlineKnownCall(node, callee, context)
        : simplifyBuiltInFunction(node, callee, context);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return inlineImmediateCall(node, callee, context) ?? node;
    default:
      return node;
  }
}

function inlineKnownCall(node: CallExpression, callee: Identifier, context: Context): Expression {
  const values = node.arguments;
  if (isKnownAs(callee, EMPTY_FUNCTION, context)) {
    discard(callee, context);
    return afterArguments(node, b.voidZero(node.start, node.end), context);
  }
  if (values.length !== 1 || values[0].type === "SpreadElement" || node.pure) return node;
  discard(callee, context);
  return values[0];
}

function afterArguments(node: CallExpression, value: Expression, context: Context): Expression {
  return node.arguments.length === 0 ? value : afterEffects(b.array(node.arguments), value, context);
}

/** Whether `node` means something else outside its function. */
function needsFunction(node: Node): boolean | null {
  switch (node.type) {
    case "ThisExpression":
    case "MetaProperty":
      return true;
    case "Identifier":
      return node.name === "arguments" || node.name === "yield" || node.name === "await";
    case "FunctionExpression":
    case "FunctionDeclaration":
      return null;
    default:
      return false;
  }
}

function resultOf({ body }: FunctionExpression | ArrowFunctionExpression): Expression | null {
  if (body.type !== "BlockStatement") return body;
  if (body.body.length === 0) return b.voidZero(body.start, body.end);
  const only = body.body.length === 1 ? body.body[0] : null;
  if (only?.type === "ReturnStatement") return only.argument;
  const isPlain = only?.type === "ExpressionStatement" && only.directive === undefined;
  return isPlain ? b.unary("void", only.expression, body.start, body.end) : null;
}

function inlineImmediateCall(
  node: CallExpression,
  callee: FunctionExpression | ArrowFunctionExpression,
  context: Context,
): Expression | null {
  const { bindings, facts } = context;
  if (callee.async || callee.generator || callee.id !== null || context.hasDirectEval) return null;
  if (!callee.params.every((name) => name.type === "Identifier" && isUnused(facts, symbolOf(bindings, name)))) {
    return null;
  }
  let result = resultOf(callee);
  if (result === null || (callee.type === "FunctionExpression" && mayContain(result, needsFunction))) return null;
  if (node.pure && !context.settings.ignoreAnnotations && !isPure(result, context)) {
    // The annotation has to live on, or the linker could no longer drop the call.
    if (result.type !== "CallExpression" && result.type !== "NewExpression") return null;
    result = { ...result, pure: true };
    if (!isPure(result, context)) return null;
  }
  return afterArguments(node, result, context);
}
