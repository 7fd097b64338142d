import * as b from "../../ast/builders.ts";
import type {
  Declaration,
  Decorator,
  ExportDefaultDeclaration,
  ExportSpecifier,
  Span,
  Statement,
} from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { atClass, classDeclaration } from "../classes/classes.ts";
import { expression, singleExpression } from "../expressions/expressions.ts";
import { functionDeclaration } from "../functions.ts";
import {
  importAttributes,
  importDeclaration,
  moduleExportName,
  nameOf,
  recordModuleSyntax,
  skipTypeModifier,
} from "./imports.ts";
import { asVariable, propertyName, stringLiteral } from "../expressions/names.ts";
import { at, eat, expect, isFollowedBy, isFollowedByName, peek, semicolon } from "../scan/cursor.ts";
import { expected, fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { NO_SIDE_EFFECTS } from "../scan/state.ts";
import { WORD } from "../scan/tokens.ts";
import { addItem, AMBIENT, inContext, type Parser, type Rule, takeItems } from "../state.ts";
import { DROPPED } from "./statement_lists.ts";
import { type Place, statement } from "./statements.ts";
import { ambientDeclaration, atTypeScriptDeclaration, typeScriptDeclaration } from "../typescript/declarations.ts";

/** `decorators` are those that stood before the `export`. */
export function* exportDeclaration(parser: Parser, place: Place, decorators: readonly Decorator[]): Rule<Statement> {
  const keyword = { start: parser.start, end: parser.end };
  const start = decorators[0]?.start ?? keyword.start;
  passKeepingAnnotation(parser);
  if (parser.isTypeScript && at(parser, "=")) return yield exportAssignment(parser, keyword, place);
  if (parser.isTypeScript && eat(parser, "as")) {
    expect(parser, "namespace");
    propertyName(parser);
    semicolon(parser);
    return DROPPED;
  }
  const isTypeList = parser.isTypeScript && at(parser, "type") && (peek(parser) === "{" || peek(parser) === "*");
  const isList = isTypeList || at(parser, "{") || at(parser, "*");
  if (place !== "namespace" || isList || at(parser, "default")) recordModuleSyntax(parser, keyword, place);
  if (at(parser, "default")) return yield exportDefault(parser, start, decorators);
  if (decorators.length > 0 && !atClass(parser) && !at(parser, "declare")) expected(parser, "a class after decorators");
  if (isList) {
    if (isTypeList) next(parser);
    return at(parser, "*") ? exportAll(parser, start, isTypeList) : exportList(parser, start, isTypeList);
  }

  parser.types.names?.setExporting(true);
  const declaration = (yield exportedDeclaration(parser, place, decorators)) as Statement;
  parser.types.names?.setExporting(false);
  if (declaration === DROPPED) return DROPPED;
  if (
    declaration.type === "ImportDeclaration" || declaration.type === "ExpressionStatement" ||
    declaration.type === "LabeledStatement"
  ) {
    fail(declaration, 'Expected a declaration after "export"');
  }
  // An enum or a namespace merges with another declaration of its name.
  if (place === "file" && declaration.type !== "TSEnumDeclaration" && declaration.type !== "TSModuleDeclaration") {
    for (const id of declaredIdentifiers(declaration)) recordExport(parser, id.name, id);
  }
  return b.exportNamedDeclaration(declaration as Declaration, b.NONE, null, b.PLAIN_IMPORT, start, parser.previousEnd);
}

function* exportedDeclaration(parser: Parser, place: Place, decorators: readonly Decorator[]): Rule<Statement> {
  if (atClass(parser)) return yield classDeclaration(parser, "declaration", decorators);
  if (parser.isTypeScript && at(parser, "declare")) return yield ambientDeclaration(parser, place, true);
  if (parser.isTypeScript && at(parser, "import")) return importDeclaration(parser, place);
  if (!atExportable(parser)) expected(parser, 'a declaration, "default", "{" or "*" after "export"');
  return statement(parser, place) ?? (yield parser.pending);
}

/** A `__NO_SIDE_EFFECTS__` before `export` or `default` is meant for what they export. */
function passKeepingAnnotation(parser: Parser): void {
  const annotation = parser.annotations & NO_SIDE_EFFECTS;
  next(parser);
  parser.annotations |= annotation;
}

function atExportable(parser: Parser): boolean {
  if (at(parser, "var") || at(parser, "let") || at(parser, "const") || atFunction(parser)) return true;
  return parser.isTypeScript && atTypeScriptDeclaration(parser);
}

function atFunction(parser: Parser): boolean {
  return at(parser, "function") || (at(parser, "async") && isFollowedBy(parser, "function"));
}

function recordExport(parser: Parser, name: string, { start, end }: Span): void {
  if (inContext(parser, AMBIENT)) return;
  const earlier = parser.exportedNames.get(name);
  if (earlier !== undefined) {
    fail({ start, end }, `"${name}" is exported twice`, [parser.log.note(earlier, "It is first exported here:")]);
  }
  parser.exportedNames.set(name, { start, end });
}

function* exportAssignment(parser: Parser, keyword: Span, place: Place): Rule<Statement> {
  if (place !== "file") recordModuleSyntax(parser, keyword, place);
  next(parser);
  const value = expression(parser) ?? (yield parser.pending);
  semicolon(parser);
  parser.features.add("typescript-values");
  return b.tsExportAssignment(value, keyword.start, parser.previousEnd);
}

function* exportDefault(parser: Parser, start: number, decorators: readonly Decorator[]): Rule<Statement> {
  const keyword = { start: parser.start, end: parser.end };
  passKeepingAnnotation(parser);
  let exported: Statement | ExportDefaultDeclaration["declaration"];
  if (decorators.length > 0 || atClass(parser)) {
    exported = (yield classDeclaration(parser, "default export", decorators)) as Statement;
  } else if (atFunction(parser)) {
    exported = (yield functionDeclaration(parser, false)) as Statement;
  } else if (
    parser.isTypeScript && at(parser, "interface") && (isFollowedByName(parser) || peek(parser) === "identifier")
  ) {
    exported = typeScriptDeclaration(parser, "file") ?? (yield parser.pending);
  } else {
    exported = singleExpression(parser) ?? (yield parser.pending);
    semicolon(parser);
  }
  if (exported === DROPPED) return DROPPED;
  if (exported.type !== "Identifier" || !parser.typeNames.has(exported.name)) recordExport(parser, "default", keyword);
  return b.exportDefaultDeclaration(exported as ExportDefaultDeclaration["declaration"], start, parser.previousEnd);
}

function exportAll(parser: Parser, start: number, isType: boolean): Statement {
  next(parser);
  const exported = eat(parser, "as") ? moduleExportName(parser) : null;
  expect(parser, "from");
  const source = stringLiteral(parser);
  const attributes = importAttributes(parser);
  semicolon(parser);
  if (isType) return DROPPED;
  if (exported !== null) {
    recordExport(parser, nameOf(exported), exported);
    parser.features.add("export-star-as");
  }
  return b.exportAllDeclaration(exported, source, attributes, start, parser.previousEnd);
}

function exportList(parser: Parser, start: number, isType: boolean): Statement {
  next(parser);
  const base = parser.itemCount;
  let hasTypes = false;
  while (!at(parser, "}")) {
    const isTypeSpecifier = skipTypeModifier(parser);
    const local = moduleExportName(parser);
    const exported = eat(parser, "as") ? moduleExportName(parser) : local;
    if (isTypeSpecifier) hasTypes = true;
    else addItem(parser, b.exportSpecifier(local, exported, local.start, exported.end));
    if (!eat(parser, ",")) break;
  }
  expect(parser, "}");
  let specifiers = takeItems<ExportSpecifier>(parser, base);
  const source = eat(parser, "from") ? stringLiteral(parser) : null;
  const attributes = source === null ? b.PLAIN_IMPORT : importAttributes(parser);
  semicolon(parser);
  const onlyTypes = hasTypes && specifiers.length === 0 && !parser.settings.typescript.keepImportStatements;
  if (isType || inContext(parser, AMBIENT) || (onlyTypes && source !== null)) return DROPPED;
  if (source === null) specifiers = specifiers.map((specifier) => withLocalVariable(parser, specifier));
  for (const { local, exported } of specifiers) {
    if (source !== null || !parser.typeNames.has(nameOf(local))) recordExport(parser, nameOf(exported), exported);
  }
  return b.exportNamedDeclaration(null, specifiers, source, attributes, start, parser.previousEnd);
}

/** With no `from`, the first name of a specifier is a variable. */
function withLocalVariable(parser: Parser, { local, exported, start, end }: ExportSpecifier): ExportSpecifier {
  if (local.type !== "Identifier") fail(local, 'Expected a variable. A string can only stand here with "from"');
  return b.exportSpecifier(asVariable(parser, local, WORD), exported, start, end);
}
