// Defines a class's methods: in literals as far as that goes, and one by one where a key is computed or repeated.
//
//   a() {} static b() {} [c]() {}      __class(A, { a: function () {} }, { b: function () {} });
//                                      __define(A.prototype, c, function () {}, "value", true);
import * as b from "../../../ast/builders.ts";
import type { CallExpression, Expression, Identifier, MethodDefinition, Property } from "../../../ast/nodes.ts";
import type { Context } from "../../pass/context.ts";
import { keyValue } from "../../pass/values.ts";
import { keyText, LiteralKeys } from "../literal_keys.ts";

interface Literal {
  readonly keys: LiteralKeys;
  readonly properties: Property[];
}

const newLiteral = (): Literal => ({ keys: new LiteralKeys(), properties: [] });

export function homeOf(name: Identifier, isStatic: boolean): Expression {
  return isStatic ? name : b.dot(name, "prototype");
}

function asProperty({ key, value, kind, start, end }: MethodDefinition): Property {
  const flags = { ...b.PLAIN_PROPERTY, kind: kind === "get" || kind === "set" ? kind : "init" as const };
  return b.property(key as Expression, value, flags, start, end);
}

/** The calls that define `methods`. `first` gives the constructor to the first of them. */
export function defineMethods(
  methods: readonly MethodDefinition[],
  name: Identifier,
  first: Expression,
  context: Context,
): CallExpression[] {
  const steps: CallExpression[] = [];
  let literals = [newLiteral(), newLiteral()];

  function endLiterals(): void {
    const count = literals.findLastIndex(({ properties }) => properties.length > 0) + 1;
    const objects = literals.slice(0, count).map(({ properties }) => b.object(properties));
    if (steps.length === 0) steps.push(context.call("__class", [first, ...objects]));
    else if (count > 0) steps.push(context.call("__class", [name, ...objects]));
    literals = [newLiteral(), newLiteral()];
  }

  for (const method of methods) {
    const literal = literals[Number(method.static)];
    if (keyText(method) !== "__proto__" && literal.keys.add(method)) {
      literal.properties.push(asProperty(method));
      continue;
    }
    endLiterals();
    const slot = b.literal(method.kind === "method" ? "value" : method.kind);
    const details = [homeOf(name, method.static), keyValue(method.key, method.computed), method.value, slot];
    steps.push(context.call("__define", [...details, b.literal(true)], method));
  }
  endLiterals();
  return steps;
}
