import type { Span } from "./base.ts";
import type { ClassDeclaration } from "./classes.ts";
import type { Expression, Identifier, StringLiteral } from "./expressions.ts";
import type { Declaration, FunctionDeclaration } from "./statements.ts";

/** `import a from "b"`. `bare` tells `import "b"` from `import {} from "b"`, which TypeScript drops. */
export interface ImportDeclaration extends Span {
  /** The kind of node. */
  readonly type: "ImportDeclaration";
  /** The names that it lists. */
  readonly specifiers: readonly ImportClause[];
  /** The specifier of the other module. */
  readonly source: StringLiteral;
  /** The entries after `with` or `assert`. */
  readonly attributes: readonly ImportAttribute[];
  /** `defer` or `source`, if it has one. */
  readonly phase: ImportPhase | null;
  /** Whether it is written as `import "a"`, with no `from`. */
  readonly bare: boolean;
  /** The word before the attributes. */
  readonly attributesKeyword: AttributesKeyword;
}

/** `a as b` in an import. */
export interface ImportSpecifier extends Span {
  /** The kind of node. */
  readonly type: "ImportSpecifier";
  /** The name in the other module. */
  readonly imported: ModuleExportName;
  /** The name in this module. */
  readonly local: Identifier;
}

/** `a` in `import a from "b"`. */
export interface ImportDefaultSpecifier extends Span {
  /** The kind of node. */
  readonly type: "ImportDefaultSpecifier";
  /** The name in this module. */
  readonly local: Identifier;
}

/** `* as a` in an import. */
export interface ImportNamespaceSpecifier extends Span {
  /** The kind of node. */
  readonly type: "ImportNamespaceSpecifier";
  /** The name in this module. */
  readonly local: Identifier;
}

/** `type: "json"` */
export interface ImportAttribute extends Span {
  /** The kind of node. */
  readonly type: "ImportAttribute";
  /** What comes before the colon. */
  readonly key: ModuleExportName;
  /** What follows the colon. */
  readonly value: StringLiteral;
}

/** `export let a`, `export { a }`, `export { a } from "b"` */
export interface ExportNamedDeclaration extends Span {
  /** The kind of node. */
  readonly type: "ExportNamedDeclaration";
  /** What is declared and exported. */
  readonly declaration: Declaration | null;
  /** The names that it lists. */
  readonly specifiers: readonly ExportSpecifier[];
  /** The specifier of the other module. */
  readonly source: StringLiteral | null;
  /** The entries after `with` or `assert`. */
  readonly attributes: readonly ImportAttribute[];
  /** The word before the attributes. */
  readonly attributesKeyword: AttributesKeyword;
}

/** `a as b` in an export. */
export interface ExportSpecifier extends Span {
  /** The kind of node. */
  readonly type: "ExportSpecifier";
  /** The name in this module or, after `from`, in the other. */
  readonly local: ModuleExportName;
  /** The name that importers see. */
  readonly exported: ModuleExportName;
}

/** `export default a` */
export interface ExportDefaultDeclaration extends Span {
  /** The kind of node. */
  readonly type: "ExportDefaultDeclaration";
  /** What follows `default`. */
  readonly declaration: FunctionDeclaration | ClassDeclaration | Expression;
}

/** `export * from "a"`, `export * as a from "b"` */
export interface ExportAllDeclaration extends Span {
  /** The kind of node. */
  readonly type: "ExportAllDeclaration";
  /** The name that importers see. */
  readonly exported: ModuleExportName | null;
  /** The specifier of the other module. */
  readonly source: StringLiteral;
  /** The entries after `with` or `assert`. */
  readonly attributes: readonly ImportAttribute[];
  /** The word before the attributes. */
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
