import { NOWHERE } from "../nodes/base.ts";
import type {
  Argument,
  ArrayExpression,
  ArrowFunctionExpression,
  AssignmentExpression,
  AssignmentOperator,
  AwaitExpression,
  BigIntLiteral,
  BinaryExpression,
  BinaryOperator,
  BlockStatement,
  CallExpression,
  ChainExpression,
  ConditionalExpression,
  Expression,
  FunctionExpression,
  Identifier,
  ImportExpression,
  ImportPhase,
  LiteralOf,
  LogicalExpression,
  LogicalOperator,
  MemberExpression,
  MetaProperty,
  NewExpression,
  ObjectExpression,
  Parameter,
  Pattern,
  PrivateIdentifier,
  Property,
  RegExpLiteral,
  SequenceExpression,
  SpreadElement,
  Super,
  TaggedTemplateExpression,
  TemplateElement,
  TemplateLiteral,
  ThisExpression,
  UnaryExpression,
  UnaryOperator,
  UpdateExpression,
  YieldExpression,
} from "../nodes.ts";

/** The flags of a function. A function node is one, so passing it keeps them. */
export type FunctionFlags = Pick<FunctionExpression, "async" | "generator" | "noSideEffects">;
export const PLAIN_FUNCTION: FunctionFlags = { async: false, generator: false, noSideEffects: false };

/** The flags of a property. A property node is one, so passing it keeps them. */
export type PropertyFlags = Pick<Property, "kind" | "computed" | "method" | "shorthand">;
export const PLAIN_PROPERTY: PropertyFlags = { kind: "init", computed: false, method: false, shorthand: false };

export function literal<Value extends string | number | boolean | null>(
  value: Value,
  start = NOWHERE,
  end = NOWHERE,
  raw = "",
): LiteralOf<Value> {
  return { type: "Literal", start, end, value, raw };
}

export function regExp(pattern: string, flags: string, start = NOWHERE, end = NOWHERE): RegExpLiteral {
  return { type: "Literal", start, end, value: null, raw: `/${pattern}/${flags}`, regex: { pattern, flags } };
}

export function bigInt(value: bigint, start = NOWHERE, end = NOWHERE, raw = ""): BigIntLiteral {
  return { type: "Literal", start, end, value, raw, bigint: String(value) };
}

export function identifier(name: string, reference: number, start = NOWHERE, end = NOWHERE): Identifier {
  return { type: "Identifier", start, end, name, reference };
}

export function privateIdentifier(name: string, start = NOWHERE, end = NOWHERE): PrivateIdentifier {
  return { type: "PrivateIdentifier", start, end, name };
}

export function thisExpression(start = NOWHERE, end = NOWHERE): ThisExpression {
  return { type: "ThisExpression", start, end };
}

export function superKeyword(start = NOWHERE, end = NOWHERE): Super {
  return { type: "Super", start, end };
}

export function array(
  elements: readonly (Expression | SpreadElement | null)[],
  start = NOWHERE,
  end = NOWHERE,
): ArrayExpression {
  return { type: "ArrayExpression", start, end, elements };
}

export function object(
  properties: readonly (Property | SpreadElement)[],
  start = NOWHERE,
  end = NOWHERE,
): ObjectExpression {
  return { type: "ObjectExpression", start, end, properties };
}

export function property<Value extends Expression | Pattern>(
  key: Expression,
  value: Value,
  flags: PropertyFlags = PLAIN_PROPERTY,
  start = NOWHERE,
  end = NOWHERE,
): Property<Value> {
  return {
    type: "Property",
    start,
    end,
    key,
    value,
    kind: flags.kind,
    computed: flags.computed,
    method: flags.method,
    shorthand: flags.shorthand,
  };
}

export function spread(argument: Expression, start = NOWHERE, end = NOWHERE): SpreadElement {
  return { type: "SpreadElement", start, end, argument };
}

export function functionExpression(
  id: Identifier | null,
  params: readonly Parameter[],
  body: BlockStatement,
  flags: FunctionFlags = PLAIN_FUNCTION,
  start = NOWHERE,
  end = NOWHERE,
): FunctionExpression {
  return {
    type: "FunctionExpression",
    start,
    end,
    id,
    params,
    body,
    async: flags.async,
    generator: flags.generator,
    noSideEffects: flags.noSideEffects,
    expression: false,
  };
}

export function arrow(
  params: readonly Pattern[],
  body: BlockStatement | Expression,
  flags: FunctionFlags = PLAIN_FUNCTION,
  start = NOWHERE,
  end = NOWHERE,
): ArrowFunctionExpression {
  return {
    type: "ArrowFunctionExpression",
    start,
    end,
    params,
    body,
    async: flags.async,
    noSideEffects: flags.noSideEffects,
    id: null,
    generator: false,
    expression: body.type !== "BlockStatement",
  };
}

export function unary(operator: UnaryOperator, argument: Expression, start = NOWHERE, end = NOWHERE): UnaryExpression {
  return { type: "UnaryExpression", start, end, operator, argument, prefix: true };
}

export function update(
  operator: "++" | "--",
  argument: Expression,
  prefix: boolean,
  start = NOWHERE,
  end = NOWHERE,
): UpdateExpression {
  return { type: "UpdateExpression", start, end, operator, argument, prefix };
}

export function binary(
  operator: BinaryOperator,
  left: Expression | PrivateIdentifier,
  right: Expression,
  start = NOWHERE,
  end = NOWHERE,
): BinaryExpression {
  return { type: "BinaryExpression", start, end, operator, left, right };
}

export function logical(
  operator: LogicalOperator,
  left: Expression,
  right: Expression,
  start = NOWHERE,
  end = NOWHERE,
): LogicalExpression {
  return { type: "LogicalExpression", start, end, operator, left, right };
}

export function assignment(
  operator: AssignmentOperator,
  left: Pattern,
  right: Expression,
  start = NOWHERE,
  end = NOWHERE,
): AssignmentExpression {
  return { type: "AssignmentExpression", start, end, operator, left, right };
}

export function conditional(
  test: Expression,
  consequent: Expression,
  alternate: Expression,
  start = NOWHERE,
  end = NOWHERE,
): ConditionalExpression {
  return { type: "ConditionalExpression", start, end, test, consequent, alternate };
}

export function sequence(expressions: readonly Expression[], start = NOWHERE, end = NOWHERE): SequenceExpression {
  return { type: "SequenceExpression", start, end, expressions };
}

export function member(
  object: Expression | Super,
  property: Expression | PrivateIdentifier,
  computed: boolean,
  start = NOWHERE,
  end = NOWHERE,
  optional = false,
): MemberExpression {
  return { type: "MemberExpression", start, end, object, property, computed, optional };
}

export function call(
  callee: Expression | Super,
  callArguments: readonly Argument[],
  start = NOWHERE,
  end = NOWHERE,
  optional = false,
  pure = false,
): CallExpression {
  return { type: "CallExpression", start, end, callee, arguments: callArguments, optional, pure };
}

export function newExpression(
  callee: Expression,
  callArguments: readonly Argument[],
  start = NOWHERE,
  end = NOWHERE,
  pure = false,
): NewExpression {
  return { type: "NewExpression", start, end, callee, arguments: callArguments, pure };
}

export function chain(expression: MemberExpression | CallExpression, start = NOWHERE, end = NOWHERE): ChainExpression {
  return { type: "ChainExpression", start, end, expression };
}

export function template(
  quasis: readonly TemplateElement[],
  expressions: readonly Expression[],
  start = NOWHERE,
  end = NOWHERE,
): TemplateLiteral {
  return { type: "TemplateLiteral", start, end, quasis, expressions };
}

export function templateElement(
  value: { readonly raw: string; readonly cooked: string | null },
  tail: boolean,
  start = NOWHERE,
  end = NOWHERE,
): TemplateElement {
  return { type: "TemplateElement", start, end, value, tail };
}

export function taggedTemplate(
  tag: Expression,
  quasi: TemplateLiteral,
  start = NOWHERE,
  end = NOWHERE,
): TaggedTemplateExpression {
  return { type: "TaggedTemplateExpression", start, end, tag, quasi };
}

export function yieldExpression(
  argument: Expression | null,
  delegate: boolean,
  start = NOWHERE,
  end = NOWHERE,
): YieldExpression {
  return { type: "YieldExpression", start, end, argument, delegate };
}

export function awaitExpression(argument: Expression, start = NOWHERE, end = NOWHERE): AwaitExpression {
  return { type: "AwaitExpression", start, end, argument };
}

export function metaProperty(meta: Identifier, property: Identifier, start = NOWHERE, end = NOWHERE): MetaProperty {
  return { type: "MetaProperty", start, end, meta, property };
}

export function importExpression(
  source: Expression,
  options: Expression | null,
  start = NOWHERE,
  end = NOWHERE,
  phase: ImportPhase | null = null,
): ImportExpression {
  return { type: "ImportExpression", start, end, source, options, phase };
}
