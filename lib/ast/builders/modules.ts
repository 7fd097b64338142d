import { NOWHERE } from "../nodes/base.ts";
import type {
  ClassDeclaration,
  Declaration,
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ExportSpecifier,
  Expression,
  FunctionDeclaration,
  Identifier,
  ImportAttribute,
  ImportClause,
  ImportDeclaration,
  ImportDefaultSpecifier,
  ImportNamespaceSpecifier,
  ImportSpecifier,
  ModuleExportName,
  StringLiteral,
} from "../nodes.ts";
import { NONE } from "./classes.ts";

export type AttributeFlags = Pick<ImportDeclaration, "attributes" | "attributesKeyword">;
export type ImportFlags = AttributeFlags & Pick<ImportDeclaration, "phase" | "bare">;
export const PLAIN_IMPORT: ImportFlags = { attributes: NONE, attributesKeyword: "with", phase: null, bare: false };

export function importDeclaration(
  specifiers: readonly ImportClause[],
  source: StringLiteral,
  flags: ImportFlags = PLAIN_IMPORT,
  start = NOWHERE,
  end = NOWHERE,
): ImportDeclaration {
  return {
    type: "ImportDeclaration",
    start,
    end,
    specifiers,
    source,
    attributes: flags.attributes,
    phase: flags.phase,
    bare: flags.bare,
    attributesKeyword: flags.attributesKeyword,
  };
}

export function importSpecifier(
  imported: ModuleExportName,
  local: Identifier,
  start = NOWHERE,
  end = NOWHERE,
): ImportSpecifier {
  return { type: "ImportSpecifier", start, end, imported, local };
}

export function importDefaultSpecifier(local: Identifier, start = NOWHERE, end = NOWHERE): ImportDefaultSpecifier {
  return { type: "ImportDefaultSpecifier", start, end, local };
}

export function importNamespaceSpecifier(local: Identifier, start = NOWHERE, end = NOWHERE): ImportNamespaceSpecifier {
  return { type: "ImportNamespaceSpecifier", start, end, local };
}

export function importAttribute(
  key: ModuleExportName,
  value: StringLiteral,
  start = NOWHERE,
  end = NOWHERE,
): ImportAttribute {
  return { type: "ImportAttribute", start, end, key, value };
}

export function exportNamedDeclaration(
  declaration: Declaration | null,
  specifiers: readonly ExportSpecifier[],
  source: StringLiteral | null,
  flags: AttributeFlags = PLAIN_IMPORT,
  start = NOWHERE,
  end = NOWHERE,
): ExportNamedDeclaration {
  return {
    type: "ExportNamedDeclaration",
    start,
    end,
    declaration,
    specifiers,
    source,
    attributes: flags.attributes,
    attributesKeyword: flags.attributesKeyword,
  };
}

export function exportSpecifier(
  local: ModuleExportName,
  exported: ModuleExportName,
  start = NOWHERE,
  end = NOWHERE,
): ExportSpecifier {
  return { type: "ExportSpecifier", start, end, local, exported };
}

export function exportDefaultDeclaration(
  declaration: FunctionDeclaration | ClassDeclaration | Expression,
  start = NOWHERE,
  end = NOWHERE,
): ExportDefaultDeclaration {
  return { type: "ExportDefaultDeclaration", start, end, declaration };
}

export function exportAllDeclaration(
  exported: ModuleExportName | null,
  source: StringLiteral,
  flags: AttributeFlags = PLAIN_IMPORT,
  start = NOWHERE,
  end = NOWHERE,
): ExportAllDeclaration {
  return {
    type: "ExportAllDeclaration",
    start,
    end,
    exported,
    source,
    attributes: flags.attributes,
    attributesKeyword: flags.attributesKeyword,
  };
}
