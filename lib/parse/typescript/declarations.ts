// The statements that only TypeScript has. Enums and namespaces with values reach the tree; the rest is dropped.
import * as b from "../../ast/builders.ts";
import type { BlockStatement, Identifier, Statement, TSEnumDeclaration, TSEnumMember } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { ambientName } from "../../scopes/scope_contents.ts";
import { ambientEnumsOf } from "./ambient_enums.ts";
import { classDeclaration } from "../classes/classes.ts";
import { singleExpression } from "../expressions/expressions.ts";
import { bindingName, propertyName, stringLiteral } from "../expressions/names.ts";
import { at, eat, expect, has, isFollowedBy, isFollowedByName, peek, semicolon } from "../scan/cursor.ts";
import { expected, fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { IDENTIFIER } from "../scan/tokens.ts";
import { enterFunction, leaveFunction } from "../scopes.ts";
import { AMBIENT, defer, IN_NAMESPACE, inContext, type Parser, type Rule } from "../state.ts";
import { DROPPED, statementList } from "../statements/statement_lists.ts";
import { checkDeclarationPlace, type Place, statement } from "../statements/statements.ts";
import { annotationHint, declareTypeParameters, interfaceHint } from "./types/hints.ts";
import { skipObjectType, skipType, skipTypeList, skipTypeParameters } from "./types/skip.ts";

const DECLARABLE = (
  "var let const function async class abstract enum interface type namespace module global import export using"
).split(" ");

/** Whether the current word starts a declaration. Most of these words can also be variables. */
export function atTypeScriptDeclaration(parser: Parser): boolean {
  switch (parser.token) {
    case "enum":
      return true;
    case "interface":
    case "type":
    case "namespace":
      return isFollowedByName(parser);
    case "module":
      return isFollowedByName(parser) || isFollowedBy(parser, "string");
    case "global":
      return inContext(parser, AMBIENT) && peek(parser) === "{";
    case "abstract":
      return isFollowedBy(parser, "class");
    case "declare":
      return DECLARABLE.includes(peek(parser)) && !parser.peekedNewline;
    default:
      return false;
  }
}

/** Gives null as `statement` does. */
export function typeScriptDeclaration(parser: Parser, place: Place): Statement | null {
  switch (parser.token) {
    case "interface":
    case "type":
      return typeDeclaration(parser, place);
    case "declare":
      return defer(parser, ambientDeclaration(parser, place, false));
    case "abstract":
      checkDeclarationPlace(parser, place);
      return defer(parser, classDeclaration(parser, "declaration", b.NONE));
    case "const":
    case "enum":
      checkDeclarationPlace(parser, place);
      return defer(parser, enumDeclaration(parser));
    default:
      if (place !== "file" && place !== "namespace") {
        fail(parser, "A namespace must be at the top level or in another namespace");
      }
      return defer(parser, namespaceDeclaration(parser, place));
  }
}

/** Records a name that, as far as this declaration goes, has no value. */
export function declareType(parser: Parser, name: string, place: Place): void {
  if (place === "file") parser.typeNames.add(name);
}

/** Records a type that is imported with `type`, which does not mean the global of its name. */
export function declareImportedType(parser: Parser, name: string, place: Place): void {
  declareType(parser, name, place);
  parser.types.names?.declare(name, { kind: "unknown" });
}

function typeDeclaration(parser: Parser, place: Place): Statement {
  const isInterface = at(parser, "interface");
  next(parser);
  const { name } = propertyName(parser);
  declareType(parser, name, place);
  const { names } = parser.types;
  if (names === null) {
    skipTypeDefinition(parser, isInterface);
    return DROPPED;
  }
  const outerScope = names.open(parser.start);
  declareTypeParameters(parser);
  if (!isInterface) expect(parser, "=");
  const hint = isInterface ? interfaceHint(parser) : annotationHint(parser);
  if (!isInterface) semicolon(parser);
  names.close(outerScope, parser.previousEnd);
  if (isInterface) names.declareInterface(name, hint);
  else names.declare(name, { kind: "type", hint });
  return DROPPED;
}

function skipTypeDefinition(parser: Parser, isInterface: boolean): void {
  skipTypeParameters(parser);
  if (isInterface) {
    while (eat(parser, "extends") || eat(parser, "implements")) skipTypeList(parser);
    skipObjectType(parser);
  } else {
    expect(parser, "=");
    skipType(parser);
    semicolon(parser);
  }
}

/**
 * Reads from `declare` on, and leaves no feature behind. Only a `const enum` in use stays, as an ordinary one: nothing else
 * will define it, since `tsc` inlines its members. The same goes for those in a namespace.
 */
export function* ambientDeclaration(parser: Parser, place: Place, isExported: boolean): Rule<Statement> {
  const { context, features } = parser;
  next(parser);
  parser.context |= AMBIENT;
  parser.features = new Set();
  const described = statement(parser, place) ?? (yield parser.pending);
  parser.context = context;
  parser.features = features;
  if (
    described.type === "TSEnumDeclaration" && described.const && (isExported || isMentioned(described, parser.text))
  ) {
    features.add("typescript-values");
    return described;
  }
  const enums = described.type === "TSModuleDeclaration" ? ambientEnumsOf(described) : null;
  const isGlobal = place === "file" && !isExported;
  if (enums?.namespace && !isGlobal && !enums.hasOtherValues) {
    features.add("typescript-values");
    return enums.namespace;
  }
  for (const { name } of declaredIdentifiers(described)) {
    if (place === "file") parser.ambientValues.push(name);
    if (place !== "namespace") continue;
    if (isExported) parser.ambientExports.push(name);
    if (!isExported || described.type !== "VariableDeclaration") parser.ambientNames.push(name);
  }
  if (!enums?.namespace || !isGlobal) return DROPPED;
  features.add("typescript-values");
  const { id, body, start, end } = enums.namespace;
  return b.tsModuleDeclaration(b.identifier(ambientName(id.name), id.reference, id.start, id.end), body, start, end);
}

function isMentioned({ id, end }: TSEnumDeclaration, text: string): boolean {
  return text.indexOf(id.name) < id.start || text.includes(id.name, end);
}

function* enumDeclaration(parser: Parser): Rule<Statement> {
  const start = parser.start;
  const isConst = eat(parser, "const");
  next(parser);
  const id = bindingName(parser);
  expect(parser, "{");
  const outside = enterFunction(parser, IN_NAMESPACE);
  const members: TSEnumMember[] = [];
  while (!at(parser, "}")) {
    const name = at(parser, "string") ? stringLiteral(parser) : propertyName(parser);
    const value = eat(parser, "=") ? singleExpression(parser) ?? (yield parser.pending) : null;
    members.push(b.tsEnumMember(name, value, name.start, parser.previousEnd));
    if (!eat(parser, ",") && !eat(parser, ";") && !at(parser, "}")) expected(parser, '"," or "}" after an enum member');
  }
  leaveFunction(parser, outside);
  next(parser);
  parser.features.add("typescript-values");
  parser.types.names?.declareEnum(id.name, members, inContext(parser, AMBIENT));
  return b.tsEnumDeclaration(id, members, isConst, start, parser.previousEnd);
}

/** A later part of an ambient namespace's dotted name may be a reserved word. */
function ambientStep(parser: Parser): Identifier {
  const { name, start, end } = propertyName(parser);
  return b.identifier(name, parser.referenceCount++, start, end);
}

function* namespaceDeclaration(parser: Parser, place: Place): Rule<Statement> {
  const start = parser.start;
  next(parser);
  const path: Identifier[] = [];
  if (has(parser, IDENTIFIER)) {
    path.push(bindingName(parser));
    while (eat(parser, ".")) path.push(inContext(parser, AMBIENT) ? ambientStep(parser) : bindingName(parser));
  } else if (at(parser, "string")) {
    if (!inContext(parser, AMBIENT)) fail(parser, 'Only "declare module" can have a string as its name');
    next(parser);
    if (!at(parser, "{")) {
      semicolon(parser);
      return DROPPED;
    }
  }
  const outside = enterFunction(parser, IN_NAMESPACE);
  const { ambientExports: outerExports, ambientNames: outerNames, types: { names } } = parser;
  const ambientExports = parser.ambientExports = [];
  const ambientNames = parser.ambientNames = [];
  const outerScope = names?.openNamespace(path, inContext(parser, AMBIENT));
  const { body, start: bodyStart, end } = (yield statementList(parser, "namespace", null)) as BlockStatement;
  names?.close(outerScope!, end);
  parser.ambientExports = outerExports;
  parser.ambientNames = outerNames;
  leaveFunction(parser, outside);
  if (path.length === 0) return DROPPED;
  // An alias that is not exported may name a type, and makes no value by itself.
  if (ambientExports.length === 0 && body.every((node) => node.type === "TSImportEqualsDeclaration")) {
    declareType(parser, path[0].name, place);
    return DROPPED;
  }
  parser.features.add("typescript-values");
  let contents = b.tsModuleBlock(body, ambientExports, bodyStart, end, ambientNames);
  for (let index = path.length - 1; index > 0; index--) {
    const inner = b.tsModuleDeclaration(path[index], contents, path[index].start, end);
    const exported = b.exportNamedDeclaration(inner, b.NONE, null, b.PLAIN_IMPORT, inner.start, end);
    contents = b.tsModuleBlock([exported], b.NONE, inner.start, end);
  }
  return b.tsModuleDeclaration(path[0], contents, start, end);
}
