// `minifySyntax`: one traversal applies every rule, children first, and is repeated until nothing changes.
import * as b from "../ast/builders.ts";
import type * as ast from "../ast/nodes.ts";
import { type Path, rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../ast/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { analyze } from "./analysis/analyze.ts";
import { KEPT, USED_EARLY } from "./analysis/facts.ts";
import { type Context, createContext, type Ending, type Frame, type Use } from "./context.ts";
import { keepMeaning } from "./positions.ts";
import { simplifyAssignment } from "./rules/assignments.ts";
import { simplifyIf } from "./rules/branches.ts";
import { simplifyConstruction } from "./rules/built_ins.ts";
import { simplifyCall } from "./rules/calls.ts";
import { simplifyConditional } from "./rules/conditional.ts";
import { simplifyDeclaration } from "./rules/keywords.ts";
import { simplifyClassBody, simplifyClassExpression, simplifyField, simplifyFunction } from "./rules/functions.ts";
import { simplifyLabel, simplifyReturn, simplifyTry } from "./rules/jumps.ts";
import { simplifyLogical } from "./rules/logical.ts";
import { simplifyBody, simplifyDoWhile, simplifyFor, simplifyWhile } from "./rules/loops.ts";
import { flattenSpreads, simplifyChain, simplifyKey, simplifyMember, simplifyObject } from "./rules/members.ts";
import { simplifyBinary, simplifyUnary } from "./rules/operators.ts";
import { simplifyExpressionStatement, simplifyShakenStatements, simplifyStatements } from "./rules/statements.ts";
import { simplifyTemplate } from "./rules/strings.ts";
import { simplifySwitch } from "./rules/switches.ts";
import { simplifySequence } from "./rules/unused.ts";
import { isReplaceable, learnFunction, learnVariable, simplifyName } from "./rules/variables.ts";
import { endingAt, frameOf, useAt } from "./surroundings.ts";

/** Real code settles in a few passes. The limit keeps the time linear on code that needs one for each level. */
const MAX_PASSES = 8;
/** How often the rules are tried on one node in a pass. */
const MAX_ROUNDS = 4;

interface Traversal {
  readonly context: Context;
  /** Whether the linker will drop the top-level statements that nothing needs. */
  readonly isShaken: boolean;
  /** The functions in which the rules have no more to do, which later passes skip. */
  readonly settled: Set<ast.Node>;
  readonly uses: Use[];
  readonly endings: Ending[];
  /** The `frame` and the `needsAnotherPass` of each function around the current one. */
  readonly outerFrames: Frame[];
  readonly outerNeeds: boolean[];
  /** By name: how many jumps to a label the traversal has seen, and that number as each open label began. */
  readonly jumps: Map<string, number>;
  readonly jumpsBefore: number[];
}

export function minify(snapshot: Snapshot, settings: Settings): ast.Program {
  const { facts, tiny } = analyze(snapshot, settings);
  const context = createContext(snapshot, settings, facts);
  for (const node of tiny) learn(node, context);
  const { globals } = snapshot.bindings;
  const isCommonJs = snapshot.ast.sourceType === "script" && (globals.has("module") || globals.has("exports"));
  const traversal: Traversal = {
    context,
    isShaken: settings.format !== "preserve" && settings.treeShaking && !isCommonJs,
    settled: new Set(),
    uses: [],
    endings: [],
    outerFrames: [],
    outerNeeds: [],
    jumps: new Map(),
    jumpsBefore: [],
  };

  let program = snapshot.ast;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    context.learned.length = 0;
    context.isFirstPass = pass === 0;
    const next = rewrite(program, {
      enter: (node, path) => enter(traversal, node, path),
      leave: (node, path) => leave(traversal, node, path),
    });
    // What was learned late may matter in a function that seemed settled.
    const hasNews = context.learned.some((symbol) =>
      facts.reads[symbol] > 0 && (facts.flags[symbol] & (KEPT | USED_EARLY)) === 0
    );
    if (next === program && !hasNews) break;
    if (hasNews) traversal.settled.clear();
    program = next;
  }
  return program;
}

function learn(node: ast.FunctionNode | ast.VariableDeclarator, context: Context): void {
  if (node.type === "VariableDeclarator") learnVariable(node, context);
  else if (node.id !== null) learnFunction(node.id, node, context);
}

function enter(traversal: Traversal, node: ast.Node, path: Path): void {
  switch (node.type) {
    case "Identifier":
    case "Literal":
    case "CallExpression":
      return;
    case "MemberExpression":
      // `a.b` is the most common expression, and has nothing inside it to simplify.
      if (!node.computed && node.object.type === "Identifier" && !isReplaceable(node.object, traversal.context)) {
        path.skipChildren();
      }
      return;
    case "LogicalExpression":
    case "ConditionalExpression":
    case "SequenceExpression":
      return setAt(traversal.uses, path.depth, useAt(path, traversal.uses));
    case "BlockStatement":
    case "IfStatement":
    case "SwitchCase":
      return setAt(traversal.endings, path.depth, endingAt(node, path, traversal.endings));
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return enterFunction(traversal, node, path);
    case "LabeledStatement":
      traversal.jumpsBefore.push(traversal.jumps.get(node.label.name) ?? 0);
      return;
    case "ImportDeclaration":
      return path.skipChildren();
  }
}

function enterFunction(
  { context, outerFrames, outerNeeds, settled }: Traversal,
  node: ast.FunctionNode,
  path: Path,
): void {
  if (settled.has(node)) path.skipChildren();
  outerFrames.push(context.frame);
  outerNeeds.push(context.needsAnotherPass);
  context.frame = frameOf(node, path, context.frame);
  context.needsAnotherPass = false;
}

function leaveFunction(
  { context, outerFrames, outerNeeds, settled }: Traversal,
  node: ast.FunctionNode,
  path: Path,
): ast.Node {
  const result = simplifyFunction(node, path, context);
  if (result.type === "FunctionDeclaration") learn(result, context);
  if (!context.needsAnotherPass) settled.add(result);
  context.frame = outerFrames.pop()!;
  if (outerNeeds.pop()) context.needsAnotherPass = true;
  return result;
}

/** Keeps the list free of holes, which would slow it down. */
function setAt<Item>(list: Item[], index: number, item: Item): void {
  while (list.length < index) list.push(item);
  list[index] = item;
}

function leave(traversal: Traversal, node: ast.Node, path: Path): ast.Node {
  const { context } = traversal;
  switch (node.type) {
    case "Identifier":
      if (!isReplaceable(node, context)) return node;
      break;
    case "MemberExpression":
      if (!node.computed && node.object.type === "Identifier" && node.object.name !== "Number") return node;
      break;
    case "Literal":
      return node;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return leaveFunction(traversal, node, path);
    case "LabeledStatement":
      return simplifyLabel(node, (traversal.jumps.get(node.label.name) ?? 0) > traversal.jumpsBefore.pop()!);
    case "BreakStatement":
    case "ContinueStatement":
      if (node.label !== null) traversal.jumps.set(node.label.name, (traversal.jumps.get(node.label.name) ?? 0) + 1);
      return node;
  }

  context.depth = path.depth;
  let result = simplify(traversal, node, path);
  if (result === node) return node;
  // A list has been through all its steps, and a name that a rule gives has been simplified where it stood.
  for (let round = 1; round < MAX_ROUNDS && isWorthRetrying(result); round++) {
    const next = simplify(traversal, result, path);
    if (next === result) break;
    result = next;
  }
  return keepMeaning(node, result, path.parent, path.key, context.bindings);
}

function isWorthRetrying({ type }: ast.Node): boolean {
  return type !== "BlockStatement" && type !== "Program" && type !== "SwitchCase" && type !== "Identifier";
}

function simplify(traversal: Traversal, node: ast.Node, path: Path): ast.Node {
  const { context } = traversal;
  switch (node.type) {
    case "Identifier":
      return simplifyName(node, path, context);
    case "MemberExpression":
      return simplifyMember(node, path, context);
    case "CallExpression":
      return simplifyCall(node, context);
    case "BinaryExpression":
      return simplifyBinary(node, context);
    case "LogicalExpression":
      return simplifyLogical(node, useAt(path, traversal.uses), context);
    case "ConditionalExpression":
      return simplifyConditional(node, useAt(path, traversal.uses), context);
    case "SequenceExpression":
      return simplifySequence(node, context);
    case "AssignmentExpression":
      return simplifyAssignment(node, context);
    case "UnaryExpression":
      return simplifyUnary(node, context);
    case "Property":
    case "MethodDefinition":
    case "AccessorProperty":
      return simplifyKey(node);
    case "PropertyDefinition":
      return simplifyField(simplifyKey(node));
    case "ObjectExpression":
      return simplifyObject(node, context);
    case "ArrayExpression": {
      const elements = flattenSpreads(node.elements, context);
      return elements === node.elements ? node : b.array(elements, node.start, node.end);
    }
    case "NewExpression":
      return simplifyConstruction(node, context);
    case "ChainExpression":
      return simplifyChain(node, context);
    case "TemplateLiteral":
      return path.key === "quasi" ? node : simplifyTemplate(node, context);
    case "ClassExpression":
      return simplifyClassExpression(node, path, context);
    case "ClassBody":
      return simplifyClassBody(node, path, context);
    default:
      return simplifyStatement(traversal, node, path);
  }
}

function simplifyStatement({ context, endings, isShaken }: Traversal, node: ast.Node, path: Path): ast.Node {
  switch (node.type) {
    case "ExpressionStatement":
      return simplifyExpressionStatement(node, context);
    case "BlockStatement":
      return withBody(node, simplifyStatements(node.body, endings[path.depth], context));
    case "VariableDeclarator":
      if (path.ancestorKey(1) !== "left") learnVariable(node, context);
      return node;
    case "VariableDeclaration":
      return simplifyDeclaration(node, path, context);
    case "IfStatement":
      return simplifyIf(node, context);
    case "ReturnStatement":
      return simplifyReturn(node, context);
    case "SwitchCase": {
      const consequent = simplifyStatements(node.consequent, endings[path.depth], context);
      return consequent === node.consequent ? node : b.switchCase(node.test, consequent, node.start, node.end);
    }
    case "SwitchStatement":
      return simplifySwitch(node, context);
    case "ForStatement":
      return simplifyFor(node, context);
    case "WhileStatement":
      return simplifyWhile(node);
    case "DoWhileStatement":
      return simplifyDoWhile(node);
    case "ForInStatement":
    case "ForOfStatement":
    case "WithStatement":
      return simplifyBody(node);
    case "TryStatement":
      return simplifyTry(node, context);
    case "StaticBlock":
      return withBody(node, simplifyStatements(node.body, null, context));
    case "Program":
      return withBody(
        node,
        isShaken ? simplifyShakenStatements(node.body, context) : simplifyStatements(node.body, null, context),
      );
    default:
      return node;
  }
}

function withBody<List extends ast.BlockStatement | ast.StaticBlock | ast.Program>(
  node: List,
  body: readonly ast.Statement[],
): List {
  return body === node.body ? node : { ...node, body };
}
