// A private name becomes an object with `has`, `get` and `set`. For a field that is a `WeakMap`. The methods of a class
// are added to an object all at once, so they share one map, the brand, which says who has them.
//
//   a.#b            __privateGet(a, _b)
//   a.#b = c        __privateSet(a, _b, c)
//   #b in a         __privateIn(_b, a)
import * as b from "../../ast/builders.ts";
import { toVariableName } from "../../ast/identifiers.ts";
import type { ClassBody, Expression, Identifier, MemberExpression, Node } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { memberRules } from "../pass/references.ts";
import { reuseValue } from "../pass/values.ts";
import { type ClassPlan, classVariable } from "./plan.ts";

/** The private names of one class. */
export interface PrivateScope {
  /** The variable of each name; null where the class keeps its native names. */
  readonly names: Map<string, Identifier | null>;
  /** The variables of methods and accessors. */
  readonly methods: Identifier[];
  readonly brands: { instance?: Identifier; static?: Identifier };
}

/** For each name in sight, what it means in the classes around the node in hand, the innermost last. */
export type PrivateNames = Map<string, (Identifier | null)[]>;

/** The key under which a private method stays in its class until it is taken out. It gives the method its name. */
export function parkingKey(name: string, taken: ReadonlySet<unknown>): string {
  let key = `#${name}`;
  while (taken.has(key)) key += " ";
  return key;
}

export function literalKeys({ body }: ClassBody): Set<unknown> {
  return new Set(body.map((member) => member.type === "MethodDefinition" && "value" in member.key && member.key.value));
}

export function openPrivateScope(
  body: ClassBody,
  plan: ClassPlan,
  visible: PrivateNames,
  context: Context,
): PrivateScope {
  const scope: PrivateScope = { names: new Map(), methods: [], brands: {} };
  const taken = literalKeys(body);
  const weakMap = (name: string): Identifier =>
    classVariable(plan, name, b.newExpression(context.table.global("WeakMap"), []), context);

  for (const member of body.body) {
    if (member.type === "StaticBlock" || member.key.type !== "PrivateIdentifier") continue;
    const { name } = member.key;
    if (scope.names.has(name)) continue;
    const variableName = toVariableName(`_${name}`);
    let variable: Identifier | null = null;
    if (plan.isLowered && member.type === "MethodDefinition") {
      const place = member.static ? "static" : "instance";
      const brand = scope.brands[place] ??= weakMap(`_${place}Brand`);
      const details = [brand, b.literal(parkingKey(name, taken)), ...member.static ? [b.literal(true)] : []];
      scope.methods.push(
        variable = classVariable(plan, variableName, context.call("__privateMethod", details), context),
      );
    } else if (plan.isLowered) variable = weakMap(variableName);
    scope.names.set(name, variable);
    if (!visible.has(name)) visible.set(name, []);
    visible.get(name)!.push(variable);
  }
  return scope;
}

export function closePrivateScope(scope: PrivateScope, visible: PrivateNames): void {
  for (const name of scope.names.keys()) visible.get(name)!.pop();
}

export function privateNameRules(visible: PrivateNames, context: Context): Rules[] {
  const variableOf = (name: Node): Identifier | null =>
    name.type === "PrivateIdentifier" ? visible.get(name.name)?.at(-1) ?? null : null;
  const call = (helper: string, node: MemberExpression, ...more: Expression[]): Expression =>
    context.call(helper, [node.object as Expression, variableOf(node.property)!, ...more], node);

  const members = memberRules({
    matches: (node) => variableOf(node.property) !== null,
    read: (node) => call("__privateGet", node),
    write: (node, value) => call("__privateSet", node, value),
    reference: (node) => call("__privateReference", node),
    method(node) {
      const { first, again } = reuseValue(node.object as Expression, context);
      return { callee: call("__privateGet", { ...node, object: first }), receiver: again };
    },
  });
  const leave: Rules["leave"] = {
    BinaryExpression(node) {
      const variable = variableOf(node.left);
      return variable === null ? node : context.call("__privateIn", [variable, node.right], node);
    },
  };
  return [members, { leave }];
}
