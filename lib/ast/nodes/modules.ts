import type { Span } from "./base.ts";
import type { ClassDeclaration } from "./classes.ts";
import type { Expression, Identifier, StringLiteral } from "./expressions.ts";
import type { Declaration, FunctionDeclaration } from "./statements.ts";

/** `import a from "b"`. `bare` tells `import "b"` from `import {} from "b"`, which TypeScript drops. */
export interface ImportDeclaration extends Span {
  readonly type: "ImportDeclaration";
  readonly specifiers: readonly ImportClause[];
  readonly source: StringLiteral;
  readonly attributes: readonly ImportAttribute[];
  readonly phase: ImportPhase | null;
  readonly bare: boolean;
  readonly attributesKeyword: AttributesKeyword;
}

/** `a as b` in an import. */
export interface ImportSpecifier extends Span {
  readonly type: "ImportSpecifier";
  readonly imported: ModuleExportName;
  readonly local: Identifier;
}

/** `a` in `import a from "b"`. */
export interface ImportDefaultSpecifier extends Span {
  readonly type: "ImportDefaultSpecifier";
  readonly local: Identifier;
}

/** `* as a` in an import. */
export interface ImportNamespaceSpecifier extends Span {
  readonly type: "ImportNamespaceSpecifier";
  readonly local: Identifier;
}

/** `type: "json"` */
export interface ImportAttribute extends Span {
  readonly type: "ImportAttribute";
  readonly key: ModuleExportName;
  readonly value: StringLiteral;
}

/** `export let a`, `export { a }`, `export { a } from "b"` */
export interface ExportNamedDeclaration extends Span {
  readonly type: "ExportNamedDeclaration";
  readonly declaration: Declaration | null;
  readonly specifiers: readonly ExportSpecifier[];
  readonly source: StringLiteral | null;
  readonly attributes: readonly ImportAttribute[];
  readonly attributesKeyword: AttributesKeyword;
}

/** `a as b` in an export. */
export interface ExportSpecifier extends Span {
  readonly type: "ExportSpecifier";
  readonly local: ModuleExportName;
  readonly exported: ModuleExportName;
}

/** `export default a` */
export interface ExportDefaultDeclaration extends Span {
  readonly type: "ExportDefaultDeclaration";
  readonly declaration: FunctionDeclaration | ClassDeclaration | Expression;
}

/** `export * from "a"`, `export * as a from "b"` */
export interface ExportAllDeclaration extends Span {
  readonly type: "ExportAllDeclaration";
  readonly exported: ModuleExportName | null;
  readonly source: StringLiteral;
  readonly attributes: readonly ImportAttribute[];
  readonly attributesKeyword: AttributesKeyword;
}

/** The word after `import` in `import defer` and `import source`. */
export type ImportPhase = "defer" | "source";

/** The word before a list of import attributes. */
export type AttributesKeyword = "with" | "assert";

/** A name on the outside of a module. */
export type ModuleExportName = Identifier | StringLiteral;

/** One binding of an import. */
export type ImportClause = ImportSpecifier | ImportDefaultSpecifier | ImportNamespaceSpecifier;

/** Any import or export statement. */
export type ModuleDeclaration =
  | ImportDeclaration
  | ExportNamedDeclaration
  | ExportDefaultDeclaration
  | ExportAllDeclaration;
