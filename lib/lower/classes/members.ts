// Sorts the members of a lowered class into methods, work for the constructor, and work for a hidden static method.
//
//   class {                   class {
//     a = 1;                    constructor() { __field(this, "a", 1); __field(this, _key, 2); __privateAdd(this, _c, 3); }
//     [b] = 2;                  "#d"() {}
//     #c = 3;                   static [(_key = __propertyKey(b), "@@initialize")]() { __field(this, "e", 4); { f(); } }
//     #d() {}                 }
//     static e = 4;
//     static { f(); }
//   }
//
// No code leaves the class, so `this`, `super`, strictness and the class's own name mean what they meant. The helper
// `__initializeClass` takes out the private methods and the hidden one, and calls that.
import * as b from "../../ast/builders.ts";
import type {
  ClassMember,
  ClassNode,
  Expression,
  Identifier,
  MethodDefinition,
  PropertyDefinition,
  Statement,
} from "../../ast/nodes.ts";
import { INITIALIZER_KEY } from "../../runtime/classes.ts";
import { named } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import { statement } from "../pass/statements.ts";
import { callMethod, keyValue, ownMember } from "../pass/values.ts";
import { assignsFields, type ClassPlan, classVariable } from "./plan.ts";
import { literalKeys, parkingKey, type PrivateScope } from "./private_names.ts";

/** One class on its way through {@link sortMembers}. */
export interface Sorting {
  readonly context: Context;
  readonly plan: ClassPlan;
  readonly privates: PrivateScope;
  /** What collects the class's decorators at run time, if it has any. */
  readonly decorations: Identifier | null;
  readonly methods: ClassMember[];
  readonly instance: Statement[];
  readonly static: Statement[];
  /** Keys and decorators that wait for the next computed key, where they are evaluated in their order. */
  readonly waiting: Expression[];
}

type Element = MethodDefinition | PropertyDefinition;

function privateVariable({ key }: Element, { privates }: Sorting): Identifier | null {
  return key.type === "PrivateIdentifier" ? privates.names.get(key.name)! : null;
}

/** Evaluates a computed key in its turn, and gives something to read it from later. */
function rememberKey(member: Element, { plan, waiting, context }: Sorting): Expression {
  const key = keyValue(member.key, member.computed);
  if (key.type === "Literal" && key.regex === undefined) return b.literal(String(key.value), key.start, key.end);
  const variable = classVariable(plan, "_key", null, context);
  waiting.push(b.assign(variable, context.call("__propertyKey", [key])));
  return variable;
}

/** Evaluates the member's decorators and then its key. `element` is the record of both. */
function decorate(member: Element, kind: string, sorting: Sorting): { element: Identifier; key: Expression } {
  const element = classVariable(sorting.plan, "_element", null, sorting.context);
  const decorators = b.array(member.decorators.map(({ expression }) => expression));
  const details = [decorators, b.literal(kind), b.literal(member.static), keyValue(member.key, member.computed)];
  const variable = privateVariable(member, sorting);
  if (variable !== null) details.push(variable);
  sorting.waiting.push(b.assign(element, callMethod(sorting.decorations!, "element", details)));
  return { element, key: member.computed ? b.dot(element, "key") : keyValue(member.key, false) };
}

function addField(member: PropertyDefinition, accessor: Identifier | null, sorting: Sorting): void {
  const { context } = sorting;
  const { element, key } = member.decorators.length > 0
    ? decorate(member, "field", sorting)
    : { element: accessor, key: rememberKey(member, sorting) };
  const self = b.thisExpression(member.start, member.start);
  const variable = privateVariable(member, sorting);
  const assigns = variable === null && assignsFields(context);
  // An assignment gives a function no name, in TypeScript's output too.
  let value = member.value && (assigns && !context.settings.keepNames ? member.value : named(member.value, key));
  if (element !== null) value = callMethod(element, "initialize", value === null ? [self] : [self, value]);

  const details = [self, variable ?? key, ...value === null ? [] : [value]];
  const statements = member.static ? sorting.static : sorting.instance;
  const store = assigns
    ? b.assign(ownMember(key, member.start), value ?? b.voidZero(), member.start, member.end)
    : context.call(variable === null ? "__field" : "__privateAdd", details, member);
  statements.push(statement(store));
  if (element !== null) statements.push(statement(callMethod(element, "finish", [self])));
}

const METHOD_KINDS = { constructor: "method", method: "method", get: "getter", set: "setter" };

/** Gives the record of the method's decorators, if it has any. */
function addMethod(
  member: MethodDefinition,
  isAccessor: boolean,
  taken: Set<unknown>,
  sorting: Sorting,
): Identifier | null {
  const kind = isAccessor ? "accessor" : METHOD_KINDS[member.kind];
  const decorated = member.decorators.length > 0 ? decorate(member, kind, sorting) : null;
  let { key } = member;
  if (key.type === "PrivateIdentifier") key = b.literal(parkingKey(key.name, taken), key.start, key.end);
  else if (member.computed) key = b.commas([...sorting.waiting.splice(0), decorated?.key ?? key]);
  sorting.methods.push({ ...member, key, decorators: b.NONE });
  return decorated?.element ?? null;
}

/** What happens to an instance, or to the class, before its first field is defined. */
function begin(place: "instance" | "static", sorting: Sorting): void {
  const { privates, decorations, context } = sorting;
  const brand = privates.brands[place];
  if (brand) sorting[place].push(statement(context.call("__privateAdd", [b.thisExpression(), brand])));
  if (decorations !== null) {
    sorting[place].push(
      statement(callMethod(decorations, "begin", [b.thisExpression(), b.literal(place === "static")])),
    );
  }
}

/** Moves the setting up of an instance to a method, which is taken out of the class like a private one. */
function isolateFields({ plan, privates, methods, instance, context }: Sorting): void {
  const key = b.literal(INITIALIZER_KEY);
  const method = classVariable(plan, "_fields", context.call("__privateMethod", [b.literal(null), key]), context);
  privates.methods.push(method);
  methods.push(b.methodDefinition(key, b.functionExpression(null, [], b.block(instance.splice(0))), "method"));
  instance.push(statement(callMethod(callMethod(method, "get"), "call", [b.thisExpression()])));
}

export function sortMembers(node: ClassNode, sorting: Sorting): void {
  const { plan, decorations } = sorting;
  const taken = literalKeys(node.body);
  if (plan.initializesInstances) begin("instance", sorting);
  begin("static", sorting);

  let accessor: Identifier | null = null;
  for (const [index, member] of node.body.body.entries()) {
    if (member.type === "StaticBlock") {
      if (member.body.length > 0) sorting.static.push(b.block(member.body, member.start, member.end));
    } else if (member.type === "MethodDefinition") {
      const element = addMethod(member, plan.accessors.has(index), taken, sorting);
      if (plan.accessors.has(index)) accessor = element;
    } else addField(member as PropertyDefinition, plan.accessors.has(index - 2) ? accessor : null, sorting);
  }
  if (plan.isolatesFields) isolateFields(sorting);
  if (decorations !== null) sorting.static.push(statement(callMethod(decorations, "finish", [b.thisExpression()])));
}

/** The hidden static method, if there is anything for it to do. */
export function staticInitializer({ waiting, static: statements }: Sorting): ClassMember | null {
  if (waiting.length === 0 && statements.length === 0) return null;
  const key = b.commas([...waiting, b.literal(INITIALIZER_KEY)]);
  const flags = { ...b.PLAIN_MEMBER, static: true, computed: waiting.length > 0 };
  return b.methodDefinition(key, b.functionExpression(null, [], b.block(statements)), "method", flags);
}
