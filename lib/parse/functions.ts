// Functions other than arrows, and their parameters.
import * as b from "../ast/builders.ts";
import type {
  BlockStatement,
  Decorator,
  FunctionExpression,
  Identifier,
  Parameter,
  Pattern,
  Span,
  Statement,
  TypeHint,
} from "../ast/nodes.ts";
import { note } from "../diagnostics/messages.ts";
import { decoratorList } from "./classes/decorators.ts";
import { singleExpression } from "./expressions/expressions.ts";
import { bindingName } from "./expressions/names.ts";
import { bindingTarget, REST_IS_LAST } from "./expressions/patterns.ts";
import { at, eat, expect, has, peek, semicolon } from "./scan/cursor.ts";
import { fail } from "./scan/errors.ts";
import { next } from "./scan/scanner.ts";
import { NO_SIDE_EFFECTS } from "./scan/state.ts";
import { IDENTIFIER } from "./scan/tokens.ts";
import { enterFunction, leaveFunction } from "./scopes.ts";
import {
  addItem,
  AMBIENT,
  AWAIT,
  defer,
  IN_FUNCTION,
  IN_PARAMETERS,
  inContext,
  OWN_THIS,
  type Parser,
  type Rule,
  SUPER_PROPERTY,
  takeItems,
  YIELD,
} from "./state.ts";
import { DROPPED, functionBody } from "./statements/statement_lists.ts";
import { forgetPostponed, judgePostponed, postponeStrictness } from "./strict.ts";
import { annotationHint, keepTypeParameters, parameterHint } from "./typescript/types/hints.ts";
import { skipAnnotation, skipReturnType, skipTypeParameters } from "./typescript/types/skip.ts";

/** What a class knows of a method, and learns from its signature. */
export interface MethodSignature {
  readonly isConstructor: boolean;
  /** The context of the class, which the decorators of parameters run in. */
  readonly classContext: number;
  /** Null unless decorator metadata is wanted. */
  readonly parameterHints: TypeHint[] | null;
  returnHint: TypeHint | null;
}

/** How a function was introduced. */
export interface FunctionHead extends b.FunctionFlags {
  readonly start: number;
  readonly id: Identifier | null;
  /** What its body may do with `super`. */
  readonly context: number;
  /** A declaration or a method may be an overload, with no body. */
  readonly kind: "expression" | "declaration" | "method";
  readonly signature: MethodSignature | null;
}

/** Reads from `function` on. */
export function functionExpression(parser: Parser, start: number, isAsync: boolean): Rule<FunctionExpression> {
  next(parser);
  const generator = eat(parser, "*");
  // The name belongs to the function itself, so its own kind decides whether `await` and `yield` are allowed.
  const outside = enterFunction(parser, contextOf(isAsync, generator));
  const id = has(parser, IDENTIFIER) ? bindingName(parser) : null;
  leaveFunction(parser, outside);
  return functionRest(parser, {
    async: isAsync,
    generator,
    noSideEffects: false,
    start,
    id,
    context: 0,
    kind: "expression",
    signature: null,
  }) as Rule<FunctionExpression>;
}

/** Reads from `async` or `function` on. Only a default export may lack a name. */
export function functionDeclaration(parser: Parser, needsName: boolean): Rule<Statement> {
  const start = parser.start;
  const noSideEffects = (parser.annotations & NO_SIDE_EFFECTS) !== 0;
  const async = eat(parser, "async");
  expect(parser, "function");
  const generator = eat(parser, "*");
  const id = needsName || has(parser, IDENTIFIER) ? bindingName(parser) : null;
  const head = {
    async,
    generator,
    noSideEffects,
    start,
    id,
    context: 0,
    kind: "declaration",
    signature: null,
  } as const;
  return functionRest(parser, head) as Rule<Statement>;
}

/** Reads the method of an object literal, from its parameters on. */
export function methodValue(parser: Parser, { async, generator }: b.FunctionFlags): Rule<FunctionExpression> {
  return functionRest(parser, {
    async,
    generator,
    noSideEffects: false,
    start: parser.start,
    id: null,
    context: SUPER_PROPERTY,
    kind: "expression",
    signature: null,
  }) as Rule<FunctionExpression>;
}

function contextOf(isAsync: boolean, isGenerator: boolean): number {
  return IN_FUNCTION | OWN_THIS | (isAsync ? AWAIT : 0) | (isGenerator ? YIELD : 0);
}

/** Reads a function from its type parameters on. One with no body gives {@link DROPPED}. */
export function* functionRest(parser: Parser, head: FunctionHead): Rule<FunctionExpression | Statement> {
  const { signature, start } = head;
  const outside = enterFunction(parser, contextOf(head.async, head.generator) | head.context | IN_PARAMETERS);
  const mayBeOverload = parser.isTypeScript && head.kind !== "expression";
  // An overload is dropped, so its parameters may have names that strict code forbids.
  const postponed = mayBeOverload ? postponeStrictness(parser) : null;
  if (parser.isTypeScript && at(parser, "<")) {
    const listStart = parser.end;
    skipTypeParameters(parser);
    keepTypeParameters(parser, listStart, start);
  }
  const parameters = parameterList(parser, signature) ?? (yield parser.pending);
  parser.context &= ~IN_PARAMETERS;
  if (parser.isTypeScript && eat(parser, ":")) {
    if (signature?.parameterHints) signature.returnHint = annotationHint(parser);
    else skipReturnType(parser);
  }
  if (postponed !== null) {
    if (!at(parser, "{")) {
      if (!(inContext(parser, AMBIENT) && eat(parser, ","))) semicolon(parser);
      forgetPostponed(parser, postponed);
      leaveFunction(parser, outside);
      return DROPPED;
    }
    judgePostponed(parser, postponed);
  }
  if (head.async) parser.features.add("async-await");
  if (head.generator) parser.features.add("generator");
  if (head.async && head.generator) parser.features.add("async-generator");
  const body = (yield functionBody(parser, start, parameters)) as BlockStatement;
  leaveFunction(parser, outside);
  return head.kind === "declaration"
    ? b.functionDeclaration(head.id, parameters, body, head, start, body.end)
    : b.functionExpression(head.id, parameters, body, head, start, body.end);
}

/** Reads parameters that are plain names at once, and leaves the rest to a rule. */
function parameterList(parser: Parser, signature: MethodSignature | null): readonly Parameter[] | null {
  expect(parser, "(");
  const base = parser.itemCount;
  if (parser.isTypeScript && eat(parser, "this")) {
    skipAnnotation(parser);
    if (!at(parser, ")")) expect(parser, ",");
  }
  while (parser.token === "identifier") {
    const name = bindingName(parser);
    if (parser.isTypeScript) parameterType(parser, signature, false);
    if (at(parser, "=")) return defer(parser, otherParameters(parser, signature, base, name));
    addItem(parser, name);
    if (!at(parser, ")")) expect(parser, ",");
  }
  return eat(parser, ")") ? takeItems(parser, base) : defer(parser, otherParameters(parser, signature, base, null));
}

/** `name` is a parameter that was read up to its default. */
function* otherParameters(
  parser: Parser,
  signature: MethodSignature | null,
  base: number,
  name: Identifier | null,
): Rule<readonly Parameter[]> {
  for (; name !== null || !at(parser, ")"); name = null) {
    const outerStart = parser.start;
    const decorators = at(parser, "@") ? (yield parameterDecorators(parser, signature)) as Decorator[] : b.NONE;
    const isProperty = parser.isTypeScript && skipParameterModifiers(parser, signature);
    const start = name?.start ?? parser.start;
    const isRest = eat(parser, "...");
    let parameter: Pattern = name ?? bindingTarget(parser) ?? (yield parser.pending);
    if (isProperty && (isRest || parameter.type !== "Identifier")) {
      fail(parameter, "A parameter property must be a name");
    }
    if (parser.isTypeScript && name === null) parameterType(parser, signature, isRest);
    if (isRest) {
      if (parameter.type !== "Identifier") parser.features.add("nested-rest-binding");
      parameter = b.rest(parameter, start, parser.previousEnd);
      parser.features.add("rest-argument");
      if (at(parser, ",") && !inContext(parser, AMBIENT)) fail(parser, REST_IS_LAST);
    } else if (eat(parser, "=")) {
      const fallback = singleExpression(parser) ?? (yield parser.pending);
      parameter = b.assignmentPattern(parameter, fallback, start, parser.previousEnd);
      parser.features.add("default-argument");
    }
    if (isProperty || decorators.length > 0) {
      parser.features.add("typescript-values");
      addItem(parser, b.tsParameterProperty(parameter, decorators, isProperty, outerStart, parser.previousEnd));
    } else {
      addItem(parser, parameter);
    }
    if (!eat(parser, ",")) break;
  }
  expect(parser, ")");
  return takeItems(parser, base);
}

function* parameterDecorators(parser: Parser, signature: MethodSignature | null): Rule<Decorator[]> {
  if (signature === null || !parser.isTypeScript) fail(parser, "A parameter cannot have a decorator here");
  if (!parser.settings.typescript.experimentalDecorators) {
    fail(parser, "Only TypeScript's experimental decorators can decorate a parameter", [
      note('Set "experimentalDecorators": true in tsconfig.json to use them.'),
    ]);
  }
  const context = parser.context;
  parser.context = signature.classContext;
  const decorators = (yield decoratorList(parser)) as Decorator[];
  parser.context = context;
  return decorators;
}

/** Passes words such as `private` and `readonly`, and says whether there were any. */
function skipParameterModifiers(parser: Parser, signature: MethodSignature | null): boolean {
  const start = parser.start;
  while (PARAMETER_MODIFIERS.includes(parser.token)) {
    const following = peek(parser);
    if ((parser.peekedTraits & IDENTIFIER) === 0 && following !== "{" && following !== "[" && following !== "...") {
      break;
    }
    if (!signature?.isConstructor) fail(parser, `Only the parameters of a constructor can be "${parser.token}"`);
    next(parser);
  }
  return parser.start !== start;
}

const PARAMETER_MODIFIERS = ["public", "private", "protected", "readonly", "override"];

function parameterType(parser: Parser, signature: MethodSignature | null, isRest: boolean): void {
  eat(parser, "?");
  if (signature?.parameterHints) signature.parameterHints.push(parameterHint(parser, isRest));
  else skipAnnotation(parser);
}

export function checkAccessorParameters(kind: "get" | "set", key: Span, parameters: readonly Parameter[]): void {
  if (kind === "get" && parameters.length > 0) fail(parameters[0], "A getter cannot have parameters");
  if (kind === "set" && (parameters.length !== 1 || parameters[0].type === "RestElement")) {
    fail(key, "A setter must have exactly one parameter");
  }
}
