import * as b from "../../ast/builders.ts";
import type {
  Identifier,
  ImportAttribute,
  ImportClause,
  ImportPhase,
  MemberExpression,
  ModuleExportName,
  Span,
  Statement,
  TSImportEqualsDeclaration,
} from "../../ast/nodes.ts";
import { note } from "../../diagnostics/messages.ts";
import {
  asVariable,
  bindingName,
  checkAssignedName,
  propertyName,
  stringLiteral,
  variableName,
} from "../expressions/names.ts";
import { at, eat, expect, has, moveTo, peek, semicolon } from "../scan/cursor.ts";
import { fail, warn } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { IDENTIFIER, WORD } from "../scan/tokens.ts";
import { addItem, AMBIENT, inContext, type Parser, takeItems } from "../state.ts";
import { DROPPED } from "./statement_lists.ts";
import type { Place } from "./statements.ts";
import { declareImportedType } from "../typescript/declarations.ts";

/** Checks that an `import` or `export` may stand here, and records that the file is a module. */
export function recordModuleSyntax(parser: Parser, keyword: Span, place: Place): void {
  if (inContext(parser, AMBIENT)) return;
  if (place !== "file") {
    fail(keyword, `"${parser.text.slice(keyword.start, keyword.end)}" can only be used at the top level`);
  }
  parser.evidence.moduleSyntax ??= keyword;
}

export function importDeclaration(parser: Parser, place: Place): Statement {
  const keyword = { start: parser.start, end: parser.end };
  next(parser);
  const modifier = readModifier(parser);
  const isBare = at(parser, "string");
  const base = parser.itemCount;
  if (has(parser, IDENTIFIER)) {
    const local = bindingName(parser);
    if (parser.isTypeScript && at(parser, "=")) {
      if (place !== "file" && place !== "namespace") recordModuleSyntax(parser, keyword, place);
      const node = importEquals(parser, keyword.start, local, modifier === "type");
      if (node.type === "TSImportEqualsDeclaration") parser.types.names?.declareAlias(node);
      else declareImportedType(parser, local.name, place);
      return node;
    }
    addItem(parser, b.importDefaultSpecifier(local, local.start, local.end));
  }
  recordModuleSyntax(parser, keyword, place);
  if (!isBare) {
    if (parser.itemCount === base || eat(parser, ",")) readBindings(parser, place);
    expect(parser, "from");
  }
  const specifiers = takeItems<ImportClause>(parser, base);
  const source = stringLiteral(parser);
  const { attributes, attributesKeyword } = importAttributes(parser);
  semicolon(parser);
  if (modifier === "type") {
    for (const specifier of specifiers) declareImportedType(parser, specifier.local.name, place);
    return DROPPED;
  }
  if (modifier !== null) checkPhase(parser, keyword, modifier, specifiers);
  const flags = { attributes, attributesKeyword, phase: modifier, bare: isBare };
  return b.importDeclaration(specifiers, source, flags, keyword.start, parser.previousEnd);
}

/** Passes `type`, `defer` or `source`, unless it names the default import, as in `import type from "a"`. */
function readModifier(parser: Parser): ImportPhase | "type" | null {
  const word = parser.token;
  if (word !== "defer" && word !== "source" && !(word === "type" && parser.isTypeScript)) return null;
  const mark = parser.previousEnd;
  next(parser);
  if (at(parser, "from") ? peek(parser) !== "string" : !at(parser, ",") && !at(parser, "=")) return word;
  moveTo(parser, mark);
  return null;
}

function checkPhase(parser: Parser, keyword: Span, phase: ImportPhase, specifiers: readonly ImportClause[]): void {
  const wanted = phase === "defer" ? "ImportNamespaceSpecifier" : "ImportDefaultSpecifier";
  if (specifiers.length !== 1 || specifiers[0].type !== wanted) {
    fail(keyword, `Expected ${phase === "defer" ? '"* as name"' : "a single name"} after "import ${phase}"`);
  }
  parser.features.add(`import-${phase}`);
}

function readBindings(parser: Parser, place: Place): void {
  const start = parser.start;
  if (eat(parser, "*")) {
    expect(parser, "as");
    addItem(parser, b.importNamespaceSpecifier(bindingName(parser), start, parser.previousEnd));
    return;
  }
  expect(parser, "{");
  while (!at(parser, "}")) {
    const isType = skipTypeModifier(parser);
    const traits = parser.traits;
    const imported = moduleExportName(parser);
    let local: Identifier;
    if (imported.type === "Identifier" && !at(parser, "as")) {
      local = isType ? imported : asVariable(parser, imported, traits);
      checkAssignedName(parser, local);
    } else {
      expect(parser, "as");
      local = bindingName(parser);
    }
    if (isType) declareImportedType(parser, local.name, place);
    else addItem(parser, b.importSpecifier(imported, local, imported.start, local.end));
    if (!eat(parser, ",")) break;
  }
  expect(parser, "}");
}

/** Passes the `type` of `{ type A }`, but not that of `{ type }` or `{ type as a }`, where it is the name. */
export function skipTypeModifier(parser: Parser): boolean {
  if (!parser.isTypeScript || !at(parser, "type")) return false;
  const mark = parser.previousEnd;
  let words = 0;
  for (; words < 4 && (has(parser, WORD) || at(parser, "string")); words++) next(parser);
  moveTo(parser, mark);
  const isModifier = words % 2 === 0;
  if (isModifier) next(parser);
  return isModifier;
}

export function moduleExportName(parser: Parser): ModuleExportName {
  if (!at(parser, "string")) return propertyName(parser);
  const name = stringLiteral(parser);
  if (/\p{Surrogate}/u.test(name.value)) {
    fail(name, "The name of an import or an export cannot hold half a surrogate pair");
  }
  parser.features.add("arbitrary-module-namespace-names");
  return name;
}

export function nameOf(node: ModuleExportName): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** Reads `with { type: "json" }`, if it is there. */
export function importAttributes(parser: Parser): b.AttributeFlags {
  const attributesKeyword = parser.token;
  if (attributesKeyword !== "with" && (attributesKeyword !== "assert" || parser.newlineBefore)) return b.PLAIN_IMPORT;
  parser.features.add(attributesKeyword === "with" ? "import-attributes" : "import-assertions");
  if (attributesKeyword === "assert") checkAssert(parser, parser);
  next(parser);
  expect(parser, "{");
  const attributes = new Map<string, ImportAttribute>();
  while (!at(parser, "}")) {
    const key = at(parser, "string") ? stringLiteral(parser) : propertyName(parser);
    if (attributes.has(nameOf(key))) fail(key, `The import attribute "${nameOf(key)}" is given twice`);
    expect(parser, ":");
    attributes.set(nameOf(key), b.importAttribute(key, stringLiteral(parser), key.start, parser.previousEnd));
    if (!eat(parser, ",")) break;
  }
  expect(parser, "}");
  return { attributes: [...attributes.values()], attributesKeyword };
}

/** Warns of an `assert` that the target would understand as `with`. */
export function checkAssert(parser: Parser, word: Span): void {
  const { unsupported, description } = parser.settings.target;
  if (!unsupported.has("import-assertions") || unsupported.has("import-attributes")) return;
  const environment = description === "" ? "The target" : `The target (${description})`;
  warn(parser, "assert-to-with", word, `${environment} does not support "assert", so it is left out`, [
    note('Write "with" in its place.'),
  ]);
}

/** Reads `import a = require("b")` or `import a = b.c` from the `=` on. */
function importEquals(parser: Parser, start: number, id: Identifier, isType: boolean): Statement {
  next(parser);
  const first = variableName(parser);
  let reference: TSImportEqualsDeclaration["moduleReference"];
  if (first.name === "require" && eat(parser, "(")) {
    const source = stringLiteral(parser);
    expect(parser, ")");
    reference = b.tsExternalModuleReference(source, first.start, parser.previousEnd);
  } else {
    let path: Identifier | MemberExpression = first;
    while (eat(parser, ".")) path = b.member(path, propertyName(parser), false, first.start, parser.previousEnd);
    reference = path;
  }
  semicolon(parser);
  if (isType) return DROPPED;
  parser.features.add("typescript-values");
  return b.tsImportEqualsDeclaration(id, reference, start, parser.previousEnd);
}
