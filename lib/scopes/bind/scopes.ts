// The nodes that declare names or open scopes.
import { hasUseStrict } from "../../ast/directives.ts";
import type {
  BlockStatement,
  CatchClause,
  ClassNode,
  Declaration,
  ExportNamedDeclaration,
  Expression,
  FunctionNode,
  Identifier,
  Parameter,
  Statement,
  SwitchStatement,
  VariableDeclaration,
  WithStatement,
} from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { EXPORTED } from "../symbols.ts";
import { declare, declareFunction, declareParameter, declareSimpleCatchParameter, declareVar } from "./declare.ts";
import { openMergedBlock } from "./merging.ts";
import { addFeature, openScope, READ, type State, use } from "./state.ts";
import { CLOSE, namesOf, pushAll, schedule, scheduleAll, type Step, type Walk } from "./steps.ts";

const CLOSE_CLASS: Step = { type: "close-class" };

function declareVariable(state: State, id: Identifier, kind: VariableDeclaration["kind"]): void {
  if (kind === "var") declareVar(state, id);
  else declare(state, id, kind === "await using" ? "using" : kind);
}

export function visitVariables(walk: Walk, { kind, declarations }: VariableDeclaration): void {
  for (let index = 0; index < declarations.length; index++) {
    const { id } = declarations[index];
    if (id.type === "Identifier") declareVariable(walk.state, id, kind);
    else for (const name of namesOf(walk, id)) declareVariable(walk.state, name, kind);
  }
  for (let index = declarations.length - 1; index >= 0; index--) schedule(walk, declarations[index].init);
}

export function visitDeclaration(walk: Walk, node: Declaration, isExported: boolean): void {
  const { state, steps } = walk;
  switch (node.type) {
    case "VariableDeclaration":
      return visitVariables(walk, node);
    case "FunctionDeclaration":
      if (node.id !== null) declareFunction(state, node, node.id);
      return visitFunction(walk, node, false);
    case "ClassDeclaration":
      if (node.id !== null) declare(state, node.id, "class");
      return visitClass(walk, node);
    case "TSImportEqualsDeclaration":
      declare(state, node.id, "const");
      if (node.moduleReference.type !== "TSExternalModuleReference") schedule(walk, node.moduleReference);
      return;
    case "TSEnumDeclaration":
      declare(state, node.id, "enum");
      steps.push({ type: "close-merged", trailStart: openMergedBlock(state, node, isExported) });
      return scheduleAll(walk, node.members.map((member) => member.initializer));
    case "TSModuleDeclaration":
      declare(state, node.id, "namespace");
      steps.push({ type: "close-merged", trailStart: openMergedBlock(state, node, isExported) });
      return pushAll(walk, node.body.body);
  }
}

export function visitExportedDeclaration(walk: Walk, node: Declaration): void {
  const { symbols, references } = walk.state;
  visitDeclaration(walk, node, true);
  for (const id of declaredIdentifiers(node)) symbols[references[id.reference]].flags |= EXPORTED;
}

export function visitNamedExport(walk: Walk, node: ExportNamedDeclaration): void {
  if (node.declaration !== null) return visitExportedDeclaration(walk, node.declaration);
  if (node.source !== null) return;
  for (const { local } of node.specifiers) {
    if (local.type !== "Identifier") continue;
    use(walk.state, local, READ);
    walk.state.exported.push(local);
  }
}

function mayDeclareInBlock(statement: Statement): boolean {
  switch (statement.type) {
    case "VariableDeclaration":
      return statement.kind !== "var";
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "LabeledStatement":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return true;
    default:
      return false;
  }
}

/** Most blocks declare nothing, and get no scope. */
export function visitBlock(walk: Walk, node: BlockStatement): void {
  if (node.body.some(mayDeclareInBlock)) {
    openScope(walk.state, "block", node, false);
    walk.steps.push(CLOSE);
  }
  pushAll(walk, node.body);
}

function areAllNames(parameters: readonly Parameter[]): parameters is readonly Identifier[] {
  for (let index = 0; index < parameters.length; index++) if (parameters[index].type !== "Identifier") return false;
  return true;
}

export function visitFunction(walk: Walk, node: FunctionNode, isMethod: boolean): void {
  const { state, steps } = walk;
  const { params, body } = node;
  const isStrict = state.scope.info.isStrict || (body.type === "BlockStatement" && hasUseStrict(body.body));
  openScope(state, "function", node, isStrict);
  steps.push(CLOSE);
  if (areAllNames(params)) {
    const mayRepeat = !isMethod && node.type !== "ArrowFunctionExpression";
    for (let index = 0; index < params.length; index++) declareParameter(state, params[index], mayRepeat);
    return enterBody(walk, body);
  }
  steps.push({ type: "body", node });
  for (const parameter of params) {
    if (parameter.type === "Identifier") declareParameter(state, parameter, false);
    else for (const id of namesOf(walk, parameter)) declareParameter(state, id, false);
  }
}

function enterBody(walk: Walk, body: BlockStatement | Expression): void {
  // What the body declares claims only the uses from here on, so a default value does not see it.
  walk.state.scope.bodyAt = ++walk.state.clock;
  if (body.type === "BlockStatement") pushAll(walk, body.body);
  else schedule(walk, body);
}

export function visitCatch(walk: Walk, node: CatchClause): void {
  const { state, steps } = walk;
  openScope(state, "block", node, false);
  steps.push(CLOSE, { type: "body", node });
  if (node.param?.type === "Identifier") declareSimpleCatchParameter(state, node.param);
  else if (node.param !== null) { for (const id of namesOf(walk, node.param)) declare(state, id, "catch"); }
}

export function visitBody(walk: Walk, node: FunctionNode | CatchClause | SwitchStatement | WithStatement): void {
  const { state, steps } = walk;
  if (node.type === "SwitchStatement") {
    openScope(state, "block", node, false);
    steps.push(CLOSE);
    pushAll(walk, node.cases);
  } else if (node.type === "WithStatement") {
    addFeature(state, "with");
    openScope(state, "with", node, false);
    steps.push(CLOSE, node.body);
  } else {
    enterBody(walk, node.body);
  }
}

/** `if (a) function b() {}` means `if (a) { function b() {} }`. */
export function pushBranch({ steps }: Walk, node: Statement): void {
  if (node.type !== "FunctionDeclaration") steps.push(node);
  else steps.push({ type: "BlockStatement", start: node.start, end: node.end, body: [node] });
}

export function visitClass(walk: Walk, node: ClassNode): void {
  walk.steps.push({ type: "class", node });
  pushAll(walk, node.decorators);
}

function pushParameterDecorators(walk: Walk, parameters: readonly Parameter[]): void {
  for (const parameter of parameters) if (parameter.type === "TSParameterProperty") pushAll(walk, parameter.decorators);
}

/** What follows a class's decorators, which stand outside it. */
export function visitClassContents(walk: Walk, node: ClassNode): void {
  const { state, steps } = walk;
  openScope(state, "class", node, true);
  walk.observer?.enterClass(node);
  steps.push(CLOSE_CLASS);
  const members = node.body.body;
  for (let index = members.length - 1; index >= 0; index--) {
    const member = members[index];
    const { type } = member;
    if (type === "StaticBlock") {
      steps.push(member);
      continue;
    }
    // The parser keeps only the hints that metadata will mention, so their names are uses of values.
    if (member.hints !== null) steps.push(member.hints);
    if (type === "MethodDefinition") {
      steps.push({ type: "function", node: member.value, isMethod: true });
      pushParameterDecorators(walk, member.value.params);
    } else {
      schedule(walk, member.value);
    }
    if (member.computed) schedule(walk, member.key);
    pushAll(walk, member.decorators);
  }
  schedule(walk, node.superClass);
}
