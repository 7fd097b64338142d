// The one walk over a module's code. It has its own loop, with a case for each common node, because it sees every
// node of every module and `walk` takes twice as long.
import type {
  CallExpression,
  Expression,
  MemberExpression,
  NewExpression,
  Node,
  Statement,
  Super,
} from "../ast/nodes.ts";
import { importMetaKey, isImportMeta } from "../linkage/sites.ts";
import {
  DECIDES_CODE,
  EXPOSES_IMPORT_META,
  HAS_CALL_WITHOUT_ONE_ARGUMENT,
  IS_EXPOSED,
  IS_HELPER,
  IS_KEY,
  IS_METHOD,
  IS_READ_AT_LOAD,
  IS_SPREAD,
  IS_TAG,
  IS_USED_AS_VALUE,
  IS_WRITTEN,
  READS_IS_MAIN,
  READS_OWN_URL,
  READS_STATE,
  TESTS_OWN_PATH,
  USES_IMPORT_META,
} from "../linkage/summary.ts";
import { flagImport, noteOperands } from "./deciding.ts";
import { exposureBy, noteReceiver, prototypeOwner } from "./exposure.ts";
import { noteHandler, visitImport, visitRequire, visitUrl } from "./loads.ts";
import type { GuardFinder } from "./guards.ts";
import {
  enter,
  enterGuarded,
  type Guarded,
  schedule,
  scheduleBlock,
  scheduleBranch,
  scheduleChildren,
  type Walk,
} from "./schedule.ts";
import { importedMember, isImport, useMember, useName, type Uses } from "./uses.ts";

// What is known about the place that the walk has reached.
const AT_LOAD = IS_READ_AT_LOAD;
const HAS_MODULE_THIS = 1;
const IN_TRY = 2;
const HAS_OUTERMOST_THIS = 4;

function noteWrite({ uses, hasImports, guards }: Walk, target: Node | null): void {
  if (target !== null) guards?.noteWrite(target);
  const member = hasImports && target?.type === "MemberExpression" ? importedMember(uses, target) : -1;
  if (member !== -1) uses.references.flags[member] |= IS_WRITTEN;
  else if (target !== null && importMetaKey(target) === "main") uses.partFlags |= EXPOSES_IMPORT_META;
}

/** `key` is the property that is read, or null if it may be any. */
function noteImportMeta({ uses, context }: Walk, key: string | null): void {
  if (key !== null && key !== "main") uses.partFlags |= key === "url" ? READS_OWN_URL : USES_IMPORT_META;
  // An entry in a shared chunk is told at run time whether it is the main module.
  else uses.partFlags |= (key === null ? EXPOSES_IMPORT_META : READS_IS_MAIN) | (context & AT_LOAD ? READS_STATE : 0);
}

function noteTypeTest(uses: Uses, tested: Node): void {
  if (tested.type !== "Identifier" || (tested.name !== "__filename" && tested.name !== "__dirname")) return;
  if (uses.outline.table.isGlobal(tested, tested.name)) uses.partFlags |= TESTS_OWN_PATH;
}

function noteThis({ uses, context }: Walk): void {
  if ((context & HAS_MODULE_THIS) !== 0) uses.usesTopLevelThis = true;
  else if ((context & HAS_OUTERMOST_THIS) !== 0) uses.lastPartWithThis = uses.part;
}

function noteAwait({ uses, context }: Walk, { start }: Node): void {
  if ((context & AT_LOAD) !== 0) uses.topLevelAwait ??= { start, end: start + "await".length };
}

function noteMethod(uses: Uses, callee: Node): void {
  const member = callee.type === "MemberExpression" ? importedMember(uses, callee) : -1;
  if (member !== -1) uses.references.flags[member] |= IS_METHOD;
}

/** A call of the program's own code may read what other modules change, even if it has no effects. */
function visitCallee(walk: Walk, callee: Expression | Super, flags: number): void {
  const { uses } = walk;
  const { type } = callee;
  const atLoad = walk.context & AT_LOAD;
  let isOwnCode = type === "MemberExpression";
  if (type === "Identifier") {
    const reference = useName(uses, callee, atLoad | flags);
    isOwnCode = reference >= 0 && (uses.references.flags[reference] & IS_HELPER) === 0;
  } else {
    const method = type === "ChainExpression" ? callee.expression : callee;
    if (walk.hasImports) noteMethod(uses, method);
    noteReceiver(uses, method);
    walk.stack.push(callee);
  }
  if (atLoad !== 0 && isOwnCode) uses.partFlags |= READS_STATE;
}

/** What a call says about the variable that it calls. Only an import's calls can be dropped. */
function callFlags(uses: Uses, { callee, arguments: values, optional }: CallExpression): number {
  if (callee.type !== "Identifier" || !isImport(uses, callee)) return 0;
  const isPlain = !optional && values.every(({ type }) => type !== "SpreadElement");
  return (isPlain ? 0 : IS_USED_AS_VALUE) | (values.length === 1 ? 0 : HAS_CALL_WITHOUT_ONE_ARGUMENT);
}

function visitCall(walk: Walk, node: CallExpression): void {
  const { uses } = walk;
  schedule(walk, node.arguments);
  if (uses.mayLoad) {
    noteHandler(uses, node);
    if (visitRequire(uses, node, (walk.context & IN_TRY) !== 0)) return;
  }
  visitCallee(walk, node.callee, walk.hasImports ? callFlags(uses, node) : 0);
}

/** Gives what is left to visit of the object. Most members are `this.a` or `local.a`, which take no search. */
function visitMember(walk: Walk, node: MemberExpression): Node | null {
  const { uses, context } = walk;
  const { object } = node;
  const { type } = object;
  const mayBeImported = type === "Identifier" ? isImport(uses, object) : type === "MemberExpression" && walk.hasImports;
  if (mayBeImported && useMember(uses, node, (context & AT_LOAD) | IS_EXPOSED)) return null;
  if (node.computed) walk.stack.push(node.property);
  if (node.computed && walk.hasImports) flagImport(uses, node.property, IS_KEY);
  if (type === "Identifier") {
    useName(uses, object, (context & AT_LOAD) | IS_USED_AS_VALUE | (mayBeImported ? IS_EXPOSED : exposureBy(node)));
  } else if (type === "ThisExpression") noteThis(walk);
  else if (isImportMeta(object)) noteImportMeta(walk, importMetaKey(node));
  else return visitPlainly(walk, prototypeOwner(node) ?? object);
  return null;
}

/** Visits `node` at once if it is a variable, in a place that does not expose it. Otherwise gives it back. */
function visitPlainly({ uses, context }: Walk, node: Node | null, flags = 0): Node | null {
  if (node?.type !== "Identifier") return node;
  useName(uses, node, (context & AT_LOAD) | IS_USED_AS_VALUE | flags);
  return null;
}

function visitNew(walk: Walk, node: NewExpression): void {
  if (node.arguments.length === 2) visitUrl(walk.uses, node);
  schedule(walk, node.arguments);
  visitCallee(walk, node.callee, IS_USED_AS_VALUE);
}

/** Gives the child to visit next, if it has not been scheduled. */
function visit(walk: Walk, node: Node | Guarded): Node | null {
  const { stack, uses, context } = walk;
  const { type } = node;
  switch (type) {
    case "Identifier":
      useName(uses, node, (context & AT_LOAD) | IS_USED_AS_VALUE | IS_EXPOSED);
      return null;
    case "MemberExpression":
      return visitMember(walk, node);
    case "Literal":
      return null;
    case "CallExpression":
      visitCall(walk, node);
      return null;
    case "AssignmentExpression":
    case "AssignmentPattern":
      noteWrite(walk, node.left);
      stack.push(node.right);
      return node.left;
    case "BinaryExpression":
    case "LogicalExpression":
      if (walk.hasImports) noteOperands(uses, node);
      if (type === "BinaryExpression") {
        stack.push(node.operator === "instanceof" ? visitPlainly(walk, node.right) : node.right);
      } else scheduleBranch(walk, node.right, node.left, node.operator === "??" ? null : node.operator === "&&");
      return node.left;
    case "ExpressionStatement":
      if (walk.hasImports) flagImport(uses, node.expression, DECIDES_CODE);
      return node.expression;
    case "VariableDeclarator":
      if (node.id.type === "Identifier") return node.init;
      stack.push(node.init);
      return node.id;
    case "VariableDeclaration":
      if (node.kind === "await using") noteAwait(walk, node);
      schedule(walk, node.declarations);
      return null;
    case "BlockStatement":
    case "ClassBody":
      if (type === "ClassBody" || walk.guards === null) schedule(walk, node.body);
      else scheduleBlock(walk, node.body, 0);
      return null;
    case "IfStatement":
    case "ConditionalExpression":
      if (walk.hasImports) flagImport(uses, node.test, DECIDES_CODE);
      scheduleBranch(walk, node.alternate, node.test, false);
      scheduleBranch(walk, node.consequent, node.test, true);
      return node.test;
    case "ReturnStatement":
      if ((context & AT_LOAD) !== 0) uses.usesCommonJsNames = true;
      return node.argument;
    case "Property":
      if (!node.computed) return node.value;
      stack.push(node.value);
      return node.key;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      if (type === "ArrowFunctionExpression") enter(walk, context & (HAS_MODULE_THIS | HAS_OUTERMOST_THIS));
      else enter(walk, (context & AT_LOAD) !== 0 ? HAS_OUTERMOST_THIS : 0);
      stack.push(node.body);
      schedule(walk, node.params);
      return null;
    case "UnaryExpression":
      if (node.operator === "delete") noteWrite(walk, node.argument);
      if (node.operator === "typeof") noteTypeTest(uses, node.argument);
      if (node.operator === "!" && walk.hasImports) flagImport(uses, node.argument, DECIDES_CODE);
      if (!isImportMeta(node.argument)) return node.argument;
      uses.partFlags |= USES_IMPORT_META;
      return null;
    case "SequenceExpression":
      schedule(walk, node.expressions);
      return null;
    case "ObjectExpression":
      schedule(walk, node.properties);
      return null;
    case "ThisExpression":
      noteThis(walk);
      return null;
    case "Guarded":
      enterGuarded(walk, node);
      return null;
    default:
      visitRare(walk, node);
      return null;
  }
}

function visitRare(walk: Walk, node: Node): void {
  const { stack, uses, context } = walk;
  switch (node.type) {
    case "NewExpression":
      return visitNew(walk, node);
    case "ClassDeclaration":
    case "ClassExpression":
      visitPlainly(walk, node.id);
      stack.push(node.body, visitPlainly(walk, node.superClass));
      return schedule(walk, node.decorators);
    case "SpreadElement":
      return void stack.push(visitPlainly(walk, node.argument, IS_SPREAD));
    case "MethodDefinition":
      stack.push(node.hints, node.value, node.computed ? node.key : null);
      return schedule(walk, node.decorators);
    case "UpdateExpression":
    case "RestElement":
      noteWrite(walk, node.argument);
      return void stack.push(node.argument);
    case "ArrayPattern":
      for (const element of node.elements) noteWrite(walk, element);
      break;
    case "ObjectPattern":
      for (const property of node.properties) if (property.type === "Property") noteWrite(walk, property.value);
      break;
    case "ForInStatement":
    case "ForOfStatement":
      noteWrite(walk, node.left);
      if (node.type === "ForOfStatement" && node.await) noteAwait(walk, node);
      break;
    case "TryStatement":
      stack.push(node.finalizer);
      enter(walk, context | IN_TRY);
      return void stack.push(node.handler, node.block);
    case "PropertyDefinition":
    case "AccessorProperty":
      // The value runs as if in a method, which for a static field is called at once.
      stack.push(context, node.value, node.static ? context & ~HAS_MODULE_THIS : 0, node.key);
      return schedule(walk, node.decorators);
    case "StaticBlock":
      enter(walk, context & ~HAS_MODULE_THIS);
      break;
    case "TaggedTemplateExpression":
      stack.push(node.quasi);
      return visitCallee(walk, node.tag, IS_USED_AS_VALUE);
    case "AwaitExpression":
      noteAwait(walk, node);
      if (node.argument.type === "ImportExpression" && (context & IN_TRY) !== 0) uses.caughtImports.add(node.argument);
      break;
    case "ImportExpression":
      visitImport(uses, node);
      break;
    case "MetaProperty":
      if (isImportMeta(node)) noteImportMeta(walk, null);
      return;
    case "JSXIdentifier":
      return void useName(uses, node, (context & AT_LOAD) | IS_USED_AS_VALUE | IS_EXPOSED | IS_TAG);
  }
  scheduleChildren(walk, node);
}

/** Adds what `statement` uses to the current part. */
export function collectUses(uses: Uses, statement: Statement, guards: GuardFinder | null): void {
  const stack: Walk["stack"] = [statement];
  const walk: Walk = {
    uses,
    hasImports: uses.outline.imports.length > 0,
    guards,
    stack,
    context: AT_LOAD | HAS_MODULE_THIS,
  };
  while (stack.length > 0) {
    const next = stack.pop() as Walk["stack"][number];
    if (typeof next !== "number") { for (let node = next; node !== null;) node = visit(walk, node); }
    else if (next >= 0) walk.context = next;
    else guards!.close(-next);
  }
}
