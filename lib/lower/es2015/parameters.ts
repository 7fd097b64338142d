// Default, rest and destructured parameters move into the body. Those that count towards `length` leave a name behind.
//
//   function f({ a }, b = 1, ...c) {}      function f(_argument) { let a = _argument.a,
//                                            b = __or(arguments[1], 1), c = [].slice.call(arguments, 2); }
import * as b from "../../ast/builders.ts";
import type { Expression, FunctionNode, Identifier, Pattern, Statement } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import type { Context } from "../pass/context.ts";
import type { Frame } from "../pass/frames.ts";
import { separateParameters } from "../pass/parameters.ts";
import { forFunctions, type Rules } from "../pass/pass.ts";
import type { Step } from "../pass/patterns.ts";
import { blockOf, splitDirectives, withBody } from "../pass/statements.ts";
import { callMethod } from "../pass/values.ts";
import { isPattern } from "./destructuring.ts";
import { END_OF_PARAMETERS } from "./generators/variables.ts";
import { patternSteps } from "./pattern_steps.ts";

function isMissing(parameter: Pattern, context: Context): boolean {
  if (parameter.type === "AssignmentPattern") {
    return context.lacks("default-argument") || (isPattern(parameter.left) && context.lacks("destructuring"));
  }
  if (parameter.type === "RestElement") {
    return context.lacks("rest-argument") || (isPattern(parameter.argument) && context.lacks("destructuring"));
  }
  return isPattern(parameter) && context.lacks("destructuring");
}

/** The parameters that stay, and for each of the others its value. */
interface Division {
  readonly params: Pattern[];
  readonly moved: Step[];
}

/** Where the arguments from `count` on are found, and the index of the first of them there. */
function otherArguments(node: FunctionNode, count: number, params: Pattern[], context: Context): [Identifier, number] {
  const { table } = context;
  const isArrow = node.type === "ArrowFunctionExpression";
  if (isArrow && !context.lacks("arrow") && !context.lacks("rest-argument")) {
    const others = table.identifier(table.create("_others", "parameter"));
    params.push(b.rest(others));
    return [others, 0];
  }
  const all = table.create("arguments", "arguments");
  if (isArrow) context.argumentsOfArrows.add(all);
  return [table.identifier(all), count];
}

function divide(node: FunctionNode, movesAll: boolean, context: Context): Division {
  const { table } = context;
  const { holder } = context.frames.closed;
  const written = node.params as readonly Pattern[];
  const isSetter = (holder?.type === "Property" || holder?.type === "MethodDefinition") && holder.kind === "set";
  const firstOptional = written.findIndex(({ type }) => type === "AssignmentPattern" || type === "RestElement");
  const count = firstOptional === -1 || isSetter ? written.length : firstOptional;
  const moved: Step[] = [];
  const params = written.slice(0, count).map((target) => {
    if (target.type === "Identifier" && !movesAll) return target;
    const value = table.identifier(table.create("_argument", "parameter"));
    moved.push({ target, value });
    return value as Pattern;
  });
  if (count === written.length) return { params, moved };
  const [others, offset] = otherArguments(node, count, params, context);
  written.slice(count).forEach((target, index) => {
    const position = b.literal(offset + index);
    if (target.type !== "RestElement") return moved.push({ target, value: b.member(others, position, true) });
    const value = callMethod(b.dot(b.array([]), "slice"), "call", offset + index === 0 ? [others] : [others, position]);
    moved.push({ target: target.argument, value });
  });
  return { params, moved };
}

/** A generator's parameters are evaluated when it is called, and its body later. */
function startLater(node: FunctionNode, body: Statement[], { table }: Context): Statement {
  const generator = b.functionExpression(null, [], b.block(body), node);
  const details: Expression[] = [b.thisExpression(), table.identifier(table.create("arguments", "arguments"))];
  return b.returnStatement(callMethod(generator, "apply", details));
}

export function parameters(context: Context): Rules {
  const { frames, table } = context;
  const usingArguments = new Set<Frame>();
  const usingSuper = new Set<Frame>();

  function lower(node: FunctionNode): FunctionNode | void {
    if (!node.params.some((parameter) => isMissing(parameter as Pattern, context))) return;
    const frame = frames.closed;
    const { rename, copies } = separateParameters(node, context);
    // In sloppy code plain names are tied to the entries of `arguments`, which the source's were not.
    const { params, moved } = divide(
      { ...node, params: (node.params as readonly Pattern[]).map(rename) },
      !frame.isStrict && usingArguments.has(frame),
      context,
    );
    const temporary = (name: string): Identifier => table.identifier(table.create(name, "let"));
    const unpacking = { context, temporary, suspending: new Set<never>() };
    const steps = moved.flatMap((step) => patternSteps(step, unpacking, !context.lacks("destructuring")));
    for (const { target } of steps) {
      for (const id of boundIdentifiers(target)) table.update(table.of(id), { kind: "let" });
    }
    const first = b.variableDeclaration(
      "let",
      steps.map(({ target, value }) => b.declarator(target, value, target.start, target.end)),
    );

    const [directives, written] = splitDirectives(blockOf(node).body);
    const body = copies.length === 0 ? written : [b.variableDeclaration("var", copies), ...written];
    const plain = { ...node, params };
    if (!node.generator) return withBody(plain, [...directives, first, ...body]);
    if (context.lacks("generator")) return withBody(plain, [...directives, first, END_OF_PARAMETERS, ...body]);
    if (usingSuper.has(frame)) return withBody(plain, [...directives, first, ...body]);
    const starter = { ...plain, async: false, generator: false } as FunctionNode;
    return withBody(starter, [...directives, first, startLater(node, body, context)]);
  }

  return {
    leave: {
      ...forFunctions(lower),
      Super: () => void usingSuper.add(frames.current.owner),
      Identifier(node) {
        if (node.name === "arguments" && table.info(node).kind === "arguments") {
          usingArguments.add(frames.current.owner);
        }
      },
    },
  };
}
