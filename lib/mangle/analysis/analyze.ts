// The walk that finds the facts.
import { keptNameTarget } from "../../ast/annotations.ts";
import { globalName } from "../../ast/evaluate.ts";
import type { FunctionNode, Identifier, Node, Parameter, VariableDeclarator } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import type { Snapshot } from "../../ast/snapshot.ts";
import { type Bindings, NO_SYMBOL, symbolOf } from "../../ast/symbols.ts";
import { walk } from "../../ast/walk.ts";
import type { Settings } from "../../options/settings.ts";
import { announce, anonymousSymbol, hasEarlyCode, isFunctionValue, placeAll } from "./declarations.ts";
import { markHoistingObstacles, markOutsideSymbols, markTopLevel, pathArgumentOf } from "./exposure.ts";
import * as fact from "./facts.ts";
import * as time from "./timeline.ts";

/** What an identifier does to its variable. */
const READ = 1;
const WRITE = 2;
const DECLARE = 4;

interface OpenFunction {
  readonly id: number;
  readonly isArrow: boolean;
  loopDepth: number;
  usesArguments: boolean;
}

interface Analysis {
  readonly bindings: Bindings;
  readonly settings: Settings;
  readonly facts: fact.Facts;
  readonly timeline: time.Timeline;
  /** By symbol: the first function that names it. */
  readonly seenIn: Int32Array;
  readonly functions: OpenFunction[];
  current: OpenFunction;
  functionCount: number;
  readonly lists: number[];
  /** For each pattern or object literal that the walk is in: what the identifiers in it do. */
  readonly roles: number[];
  /** The left sides of the `for`-`in` and `for`-`of` loops whose body the walk has yet to reach. */
  readonly loopHeads: Node[];
  /** The classes whose body the walk is in, where their name is initialised. */
  readonly openClasses: Set<number>;
  readonly tiny: (FunctionNode | VariableDeclarator)[];
}

/** Also gives the declarations that may be worth knowing before their place is reached. */
export function analyze(
  snapshot: Snapshot,
  settings: Settings,
): { facts: fact.Facts; tiny: readonly (FunctionNode | VariableDeclarator)[] } {
  const { bindings } = snapshot;
  const size = anonymousSymbol(bindings) + 1;
  const facts: fact.Facts = {
    reads: new Int32Array(size),
    writes: new Int32Array(size),
    flags: new Int32Array(size),
    earlyUses: new Set(),
    usedPrivateNames: new Set(),
  };
  const analysis: Analysis = {
    bindings,
    settings,
    facts,
    timeline: time.createTimeline(facts),
    seenIn: new Int32Array(size),
    functions: [],
    current: { id: 1, isArrow: false, loopDepth: 0, usesArguments: false },
    functionCount: 1,
    lists: [],
    roles: [],
    loopHeads: [],
    openClasses: new Set(),
    tiny: [],
  };
  markOutsideSymbols(analysis.timeline, bindings);
  walk(snapshot.ast, {
    enter: (node, parent, key) => enter(analysis, node, parent!, key),
    leave: (node, parent, key) => leave(analysis, node, parent!, key),
  });
  if (snapshot.features.has("function-in-block")) markHoistingObstacles(facts, bindings);
  time.finishTimeline(analysis.timeline, markTopLevel(analysis.timeline, snapshot, settings));
  return { facts, tiny: analysis.tiny };
}

function enter(analysis: Analysis, node: Node, parent: Node, key: string): boolean {
  if (key === "body" && (parent.type === "ForInStatement" || parent.type === "ForOfStatement")) {
    finishLoopHead(analysis);
  }
  switch (node.type) {
    case "Identifier":
      if (node.reference !== 0) visitName(analysis, node, parent, key);
      return false;
    case "Literal":
    case "ThisExpression":
      return false;
    case "MemberExpression":
    case "BinaryExpression":
    case "LogicalExpression":
    case "Property":
      return true;
    case "CallExpression":
    case "NewExpression":
    case "ImportExpression":
      if (analysis.settings.bundle) keepPathVariable(analysis, node);
      return true;
    case "ExpressionStatement":
      return !analysis.settings.keepNames || !visitKeptName(analysis, node);
    case "BlockStatement":
    case "Program":
      openList(analysis, node.body);
      return true;
    case "VariableDeclarator":
      enterDeclarator(analysis, node);
      return true;
    case "ObjectExpression":
      analysis.roles.push(READ);
      return true;
    case "ObjectPattern":
    case "ArrayPattern":
    case "AssignmentPattern":
    case "RestElement":
      analysis.roles.push(roleOf(analysis, parent, key));
      return true;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      enterFunction(analysis, node);
      return true;
    default:
      enterRare(analysis, node, parent, key);
      return node.type !== "ImportDeclaration";
  }
}

function enterRare(analysis: Analysis, node: Node, parent: Node, key: string): void {
  const { bindings, timeline } = analysis;
  switch (node.type) {
    case "SwitchCase":
      openList(analysis, node.consequent);
      break;
    case "ForStatement":
      openList(analysis, node.init === null ? [] : [node.init]);
      analysis.current.loopDepth++;
      break;
    case "ForInStatement":
    case "ForOfStatement":
      openList(analysis, [node.left]);
      analysis.current.loopDepth++;
      analysis.loopHeads.push(node.left);
      break;
    case "WhileStatement":
    case "DoWhileStatement":
      analysis.current.loopDepth++;
      break;
    case "CatchClause":
      placeParameters(analysis, node.param === null ? [] : [node.param]);
      break;
    case "StaticBlock":
      openFunction(analysis, false);
      openList(analysis, node.body);
      break;
    case "PropertyDefinition":
    case "AccessorProperty":
      // An initialiser runs whenever an instance is made, as if it were a function.
      openFunction(analysis, true);
      break;
    case "ClassExpression":
      if (node.id !== null) placeAll(timeline, bindings, [node.id], time.openList(timeline), SELF | fact.LEXICAL);
      break;
    case "ClassBody":
      if ((parent.type === "ClassDeclaration" || parent.type === "ClassExpression") && parent.id !== null) {
        time.enterDeferred(timeline, symbolOf(bindings, parent.id), analysis.lists.at(-1)!);
        if (!hasEarlyCode(parent)) analysis.openClasses.add(symbolOf(bindings, parent.id));
      }
      break;
    case "PrivateIdentifier":
      if (key !== "key") analysis.facts.usedPrivateNames.add(node.name);
      break;
    case "JSXIdentifier":
      // Nothing but a name can stand in a tag.
      if (node.reference !== 0) analysis.facts.flags[symbolOf(bindings, node)] |= UNTOUCHABLE | fact.CAPTURED;
  }
}

const SELF = fact.READ_ONLY;
const UNTOUCHABLE = fact.KEPT | fact.ESCAPES | fact.USED_ABOVE;

function leave(analysis: Analysis, node: Node, parent: Node, key: string): void {
  const { bindings, timeline } = analysis;
  switch (node.type) {
    case "MemberExpression":
    case "CallExpression":
    case "BinaryExpression":
      return;
    case "BlockStatement":
    case "SwitchCase":
      return time.closeList(timeline, analysis.lists.pop()!);
    case "VariableDeclarator":
      if (node.id.type === "Identifier") time.leaveDeferred(timeline, symbolOf(bindings, node.id));
      if (parent !== analysis.loopHeads.at(-1)) makeReady(analysis, node.id);
      return;
    case "ObjectExpression":
    case "ObjectPattern":
    case "ArrayPattern":
    case "AssignmentPattern":
    case "RestElement":
      analysis.roles.pop();
      if (key === "params" || key === "param") makeReady(analysis, node as Parameter);
      return;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return leaveFunction(analysis, node);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      analysis.current.loopDepth--;
      return time.closeList(timeline, analysis.lists.pop()!);
    case "WhileStatement":
    case "DoWhileStatement":
      analysis.current.loopDepth--;
      return;
    case "StaticBlock":
      time.closeList(timeline, analysis.lists.pop()!);
      return closeFunction(analysis);
    case "PropertyDefinition":
    case "AccessorProperty":
      return closeFunction(analysis);
    case "ClassBody":
      if ((parent.type === "ClassDeclaration" || parent.type === "ClassExpression") && parent.id !== null) {
        const symbol = symbolOf(bindings, parent.id);
        time.leaveDeferred(timeline, symbol);
        analysis.openClasses.delete(symbol);
        time.makeReady(timeline, symbol);
      }
  }
}

function roleOf({ roles }: Analysis, parent: Node, key: string): number {
  switch (key) {
    case "object":
    case "callee":
    case "arguments":
    case "right":
      return READ;
    case "id":
    case "params":
    case "param":
      return DECLARE;
  }
  switch (parent.type) {
    case "AssignmentExpression":
      return parent.operator === "=" ? WRITE : READ | WRITE;
    case "UpdateExpression":
      return READ | WRITE;
    case "UnaryExpression":
      return parent.operator === "delete" ? READ | WRITE : READ;
    case "ForInStatement":
    case "ForOfStatement":
      return WRITE;
    case "Property":
      return key === "value" ? roles[roles.length - 1] : READ;
    case "ObjectPattern":
    case "ArrayPattern":
    case "AssignmentPattern":
    case "RestElement":
      return roles[roles.length - 1];
    default:
      return READ;
  }
}

function visitName(analysis: Analysis, node: Identifier, parent: Node, key: string): void {
  const symbol = symbolOf(analysis.bindings, node);
  if (symbol === NO_SYMBOL) return;
  const { facts: { flags, reads, writes }, seenIn, current, timeline } = analysis;
  const role = roleOf(analysis, parent, key);
  // The name of a function declaration belongs to the function around it.
  const place = key === "id" && parent.type === "FunctionDeclaration" ? analysis.functions.at(-1)!.id : current.id;
  if (seenIn[symbol] === 0) seenIn[symbol] = place;
  else if (seenIn[symbol] !== place) flags[symbol] |= fact.CAPTURED;
  if (node.name === "arguments") {
    current.usesArguments = true;
    flags[symbol] |= fact.KEPT | fact.VOLATILE;
  }

  if (role === DECLARE) {
    flags[symbol] |= (flags[symbol] & fact.DECLARED) === 0 ? fact.DECLARED : fact.REDECLARED;
    if (current.loopDepth > 0 && (flags[symbol] & fact.LEXICAL) === 0) flags[symbol] |= fact.IN_LOOP;
    if (key === "params") time.makeReady(timeline, symbol);
    return;
  }
  if ((role & READ) !== 0) reads[symbol]++;
  if ((role & WRITE) !== 0) writes[symbol]++;
  if (key !== "callee" || parent.type !== "CallExpression") flags[symbol] |= fact.ESCAPES;
  if (parent.type === "ExportSpecifier") flags[symbol] |= fact.KEPT;
  else if (timeline.readyAt[symbol] !== 0 || !analysis.openClasses.has(symbol)) time.recordUse(timeline, symbol, node);
}

/** `__keepName(f, "f")` is counted, so that nothing is inlined into it, but it does not keep `f` alive. */
function visitKeptName({ bindings, facts, lists, timeline }: Analysis, statement: Node): boolean {
  const target = keptNameTarget(statement, bindings);
  if (target === null || statement.type !== "ExpressionStatement") return false;
  if (statement.expression.type !== "CallExpression" || statement.expression.arguments[1]?.type !== "Literal") {
    return false;
  }
  const symbol = symbolOf(bindings, target);
  // Away from its declaration's list, it is a use like any other.
  if (timeline.listOf[symbol] !== lists.at(-1)) return false;
  const helper = statement.expression.callee as Identifier;
  facts.reads[symbol]++;
  facts.reads[symbolOf(bindings, helper)]++;
  facts.flags[symbolOf(bindings, helper)] |= fact.CAPTURED;
  time.recordUse(timeline, symbolOf(bindings, helper), helper);
  return true;
}

/** `require(path)` is left for run time. Inlining `path` would bundle it. */
function keepPathVariable({ bindings, facts }: Analysis, node: Node): void {
  const path = pathArgumentOf(node, bindings);
  if (path?.type === "Identifier" && globalName(path, bindings) === "") {
    facts.flags[symbolOf(bindings, path)] |= fact.KEPT | fact.VOLATILE;
  }
}

function openList(analysis: Analysis, statements: readonly Node[]): void {
  const list = time.openList(analysis.timeline);
  analysis.lists.push(list);
  for (let index = 0; index < statements.length; index++) {
    announce(analysis.timeline, analysis.bindings, statements[index], list);
  }
}

function makeReady({ bindings, timeline }: Analysis, target: Parameter): void {
  if (target.type === "Identifier") return time.makeReady(timeline, symbolOf(bindings, target));
  for (const name of boundIdentifiers(target)) time.makeReady(timeline, symbolOf(bindings, name));
}

function enterDeclarator(analysis: Analysis, node: VariableDeclarator): void {
  const { id, init } = node;
  if (id.type !== "Identifier" || init === null) return;
  if (init.type === "Literal" || init.type === "UnaryExpression") analysis.tiny.push(node);
  else if (isFunctionValue(init, analysis.bindings)) {
    time.enterDeferred(analysis.timeline, symbolOf(analysis.bindings, id), analysis.lists.at(-1)!);
  }
}

/** The head of `for (a of b)` is walked before `b`, but is initialised after it. */
function finishLoopHead(analysis: Analysis): void {
  const head = analysis.loopHeads.pop()!;
  if (head.type !== "VariableDeclaration") return;
  const { id } = head.declarations[0];
  makeReady(analysis, id);
  if (head.kind !== "var") return;
  for (const name of boundIdentifiers(id)) analysis.facts.writes[symbolOf(analysis.bindings, name)]++;
}

function placeParameters(analysis: Analysis, parameters: readonly Parameter[]): void {
  const { bindings, timeline } = analysis;
  if (parameters.every(isIdentifier)) {
    for (const name of parameters) time.makeAlwaysReady(timeline, symbolOf(bindings, name));
    return;
  }
  const list = time.openList(timeline);
  for (const name of parameters) placeAll(timeline, bindings, boundIdentifiers(name), list, fact.LEXICAL);
}

function isIdentifier(node: Node): node is Identifier {
  return node.type === "Identifier";
}

function openFunction(analysis: Analysis, isArrow: boolean): void {
  analysis.functions.push(analysis.current);
  analysis.current = { id: ++analysis.functionCount, isArrow, loopDepth: 0, usesArguments: false };
}

function closeFunction(analysis: Analysis): void {
  const inner = analysis.current;
  analysis.current = analysis.functions.pop()!;
  if (inner.isArrow && inner.usesArguments) analysis.current.usesArguments = true;
}

function declaredSymbol({ id }: FunctionNode, bindings: Bindings): number {
  return id === null ? anonymousSymbol(bindings) : symbolOf(bindings, id);
}

function enterFunction(analysis: Analysis, node: FunctionNode): void {
  const { bindings, timeline } = analysis;
  if (node.type === "FunctionDeclaration") {
    time.enterDeferred(timeline, declaredSymbol(node, bindings), analysis.lists.at(-1)!);
    if (node.noSideEffects || node.body.body.length <= 1) analysis.tiny.push(node);
  } else if (node.id !== null) {
    time.makeAlwaysReady(timeline, symbolOf(bindings, node.id));
    analysis.facts.flags[symbolOf(bindings, node.id)] |= SELF;
  }
  openFunction(analysis, node.type === "ArrowFunctionExpression");
  placeParameters(analysis, node.params);
}

function leaveFunction(analysis: Analysis, node: FunctionNode): void {
  const { bindings, current, facts, timeline } = analysis;
  if (current.usesArguments && !current.isArrow) {
    // In sloppy code, `arguments[0]` and the first parameter are one variable.
    for (const name of node.params) {
      if (isIdentifier(name)) facts.flags[symbolOf(bindings, name)] |= fact.KEPT | fact.VOLATILE;
    }
  }
  closeFunction(analysis);
  if (node.type === "FunctionDeclaration") time.leaveDeferred(timeline, declaredSymbol(node, bindings));
}
