// Makes one expression of a lowered class and what it needs. It is a pure call if the class had no side effects.
//
//   class { #a; static b; }       (() => { var _a = new WeakMap(); return __initializeClass(class { … }); })()
//   @c class D {}                 (() => { var _decorations = __decorations([c]), _class = class { … }, _statics = …;
//                                   let D = __initializeClass(_class, "D", [], _decorations);
//                                   return _statics.value.call(D), D; })()
//
// The arrow gives each evaluation of the class its own private names.
import * as b from "../../ast/builders.ts";
import type { ClassMember, ClassNode, Expression, Identifier, Statement } from "../../ast/nodes.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import { INITIALIZER_KEY } from "../../runtime/classes.ts";
import { named } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import { statement } from "../pass/statements.ts";
import { callMethod } from "../pass/values.ts";
import { withInstanceSetup } from "./constructors.ts";
import { type Sorting, sortMembers, staticInitializer } from "./members.ts";
import { type ClassPlan, classVariable } from "./plan.ts";
import type { PrivateScope } from "./private_names.ts";

/** What is known of a class on the way out of it. */
export interface VisitedClass {
  readonly plan: ClassPlan;
  readonly privates: PrivateScope;
  /** The name that has to be set, as a string or as the variable that holds a computed key. */
  readonly name: Expression | null;
  readonly isPure: boolean;
  /** Whether it has `await` or `yield` in its keys, its decorators or its `extends`, and so cannot go in an arrow. */
  readonly suspends: boolean;
}

function startSorting(node: ClassNode, { plan, privates }: VisitedClass, context: Context): Sorting {
  const { table } = context;
  let decorations: Identifier | null = null;
  if (plan.hasDecorators) {
    decorations = table.identifier(table.create("_decorations", "var", REASSIGNED));
    const decorators = b.array(node.decorators.map(({ expression }) => expression));
    plan.variables.push(b.declarator(decorations, context.call("__decorations", [decorators])));
  }
  return { context, plan, privates, decorations, methods: [], instance: [], static: [], waiting: [] };
}

/** The members of a lowered class that needs no wrapper. */
export function lowerMembers(node: ClassNode, visited: VisitedClass, context: Context): ClassMember[] {
  const sorting = startSorting(node, visited, context);
  sortMembers(node, sorting);
  return withInstanceSetup(sorting, node.superClass !== null);
}

/** `first` runs between the variables and `value`. A class that suspends can have none. */
function withVariables(
  value: Expression,
  visited: VisitedClass,
  context: Context,
  first: Statement[] = [],
): Expression {
  const { plan, isPure, suspends } = visited;
  const { start, end } = value;
  if (plan.variables.length === 0) return value;
  if (!suspends) {
    const body = b.block([b.variableDeclaration("var", plan.variables), ...first, b.returnStatement(value)]);
    return b.call(b.arrow([], body), [], start, end, false, isPure);
  }
  for (const { id } of plan.variables) context.frames.declareFresh(id as Identifier);
  const assignments = plan.variables.flatMap(({ id, init }) => init === null ? [] : [b.assign(id, init)]);
  return b.commas([...assignments, value], start, end);
}

/** The name of a decorated class is in its dead zone until the decorators have returned, and its static code runs then. */
function withLateName(id: Identifier, value: Expression, visited: VisitedClass, sorting: Sorting): Expression {
  const { context, plan, privates, decorations } = sorting;
  const undecorated = classVariable(plan, "_class", value, context);
  const taking = context.call("__takeProperty", [undecorated, b.literal(INITIALIZER_KEY)]);
  const statics = classVariable(plan, "_statics", taking, context);
  const details = [undecorated, visited.name!, b.array(privates.methods), decorations!];
  context.table.update(context.table.of(id), { kind: "let" });
  return withVariables({ ...id, start: value.start, end: value.end }, visited, context, [
    b.variable("let", id, context.call("__initializeClass", details, value)),
    statement(callMethod(b.dot(statics, "value"), "call", [id])),
  ]);
}

export function wrapClass(node: ClassNode, visited: VisitedClass, context: Context): Expression {
  const { table } = context;
  const { plan, privates, name, isPure } = visited;
  const sorting = startSorting(node, visited, context);
  // Inside the class, its name means what its decorators returned.
  const [id, lateName] = node.decorators.length > 0 ? [null, node.id] : [node.id, null];
  if (lateName !== null && visited.suspends) {
    table.update(table.of(lateName), { kind: "var", flags: table.info(lateName).flags | REASSIGNED });
    plan.variables.push(b.declarator(lateName, null));
    sorting.static.push(statement(b.assign(lateName, b.thisExpression())));
  }
  sortMembers(node, sorting);
  const members = withInstanceSetup(sorting, node.superClass !== null);
  // Where the class becomes a function, static code needs no hidden method: it follows the methods.
  if (
    context.lacks("class") && plan.variables.length === 0 && (name === null || name.type === "Literal") &&
    !context.settings.keepNames && !context.uses("direct-eval")
  ) {
    if (isPure) context.pureClasses.add(node.start);
    const body = { ...node.body, body: [...members, b.staticBlock(sorting.static)] };
    return b.classExpression(id, node.superClass, body, node.start, node.end);
  }
  const initializer = staticInitializer(sorting);
  const body = { ...node.body, body: initializer === null ? members : [...members, initializer] };

  let value: Expression = b.classExpression(id, node.superClass, body, node.start, node.end);
  if (lateName !== null && !visited.suspends) return withLateName(lateName, value, visited, sorting);
  if (name !== null && name.type !== "Literal") value = named(value, name);
  const text = name?.type === "Literal" ? name : null;
  if (initializer !== null || privates.methods.length > 0) {
    const details = [value, text ?? b.literal(null), b.array(privates.methods), sorting.decorations!];
    const count = sorting.decorations !== null ? 4 : privates.methods.length > 0 ? 3 : text !== null ? 2 : 1;
    value = { ...context.call("__initializeClass", details.slice(0, count), node), pure: isPure };
  } else if (text !== null) value = context.pureCall("__keepName", [value, text], node);
  return withVariables(value, visited, context);
}
