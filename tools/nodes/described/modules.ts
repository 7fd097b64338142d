import type { Aliases, Nodes } from "../description.ts";

export const NODES: Nodes = {
  ImportDeclaration: {
    doc: '`import a from "b"`. `bare` tells `import "b"` from `import {} from "b"`, which TypeScript drops.',
    builder: "importDeclaration",
    flags: "Import",
    fields: {
      specifiers: { type: "readonly ImportClause[]", doc: "The names that it lists." },
      source: { type: "StringLiteral", doc: "The specifier of the other module." },
      attributes: { type: "readonly ImportAttribute[]", doc: "The entries after `with` or `assert`.", flag: "NONE" },
      phase: { type: "ImportPhase | null", doc: "`defer` or `source`, if it has one.", flag: "null" },
      bare: { type: "boolean", doc: 'Whether it is written as `import "a"`, with no `from`.', flag: "false" },
      attributesKeyword: {
        type: "AttributesKeyword",
        doc: "The word before the attributes.",
        flag: '"with"',
        fallback: '"with"',
      },
    },
  },
  ImportSpecifier: {
    doc: "`a as b` in an import.",
    builder: "importSpecifier",
    fields: {
      imported: { type: "ModuleExportName", doc: "The name in the other module." },
      local: { type: "Identifier", doc: "The name in this module." },
    },
  },
  ImportDefaultSpecifier: {
    doc: '`a` in `import a from "b"`.',
    builder: "importDefaultSpecifier",
    fields: {
      local: { type: "Identifier", doc: "The name in this module." },
    },
  },
  ImportNamespaceSpecifier: {
    doc: "`* as a` in an import.",
    builder: "importNamespaceSpecifier",
    fields: {
      local: { type: "Identifier", doc: "The name in this module." },
    },
  },
  ImportAttribute: {
    doc: '`type: "json"`',
    builder: "importAttribute",
    fields: {
      key: { type: "ModuleExportName", doc: "What comes before the colon." },
      value: { type: "StringLiteral", doc: "What follows the colon." },
    },
  },
  ExportNamedDeclaration: {
    doc: '`export let a`, `export { a }`, `export { a } from "b"`',
    builder: "exportNamedDeclaration",
    flags: "Attribute",
    fields: {
      declaration: { type: "Declaration | null", doc: "What is declared and exported." },
      specifiers: { type: "readonly ExportSpecifier[]", doc: "The names that it lists." },
      source: { type: "StringLiteral | null", doc: "The specifier of the other module." },
      attributes: { type: "readonly ImportAttribute[]", doc: "The entries after `with` or `assert`.", flag: "NONE" },
      attributesKeyword: {
        type: "AttributesKeyword",
        doc: "The word before the attributes.",
        flag: '"with"',
        fallback: '"with"',
      },
    },
  },
  ExportSpecifier: {
    doc: "`a as b` in an export.",
    builder: "exportSpecifier",
    fields: {
      local: { type: "ModuleExportName", doc: "The name in this module or, after `from`, in the other." },
      exported: { type: "ModuleExportName", doc: "The name that importers see." },
    },
  },
  ExportDefaultDeclaration: {
    doc: "`export default a`",
    builder: "exportDefaultDeclaration",
    fields: {
      declaration: { type: "FunctionDeclaration | ClassDeclaration | Expression", doc: "What follows `default`." },
    },
  },
  ExportAllDeclaration: {
    doc: '`export * from "a"`, `export * as a from "b"`',
    builder: "exportAllDeclaration",
    flags: "Attribute",
    fields: {
      exported: { type: "ModuleExportName | null", doc: "The name that importers see." },
      source: { type: "StringLiteral", doc: "The specifier of the other module." },
      attributes: { type: "readonly ImportAttribute[]", doc: "The entries after `with` or `assert`.", flag: "NONE" },
      attributesKeyword: {
        type: "AttributesKeyword",
        doc: "The word before the attributes.",
        flag: '"with"',
        fallback: '"with"',
      },
    },
  },
};

export const ALIASES: Aliases = {
  ImportPhase: {
    doc: "The word after `import` in `import defer` and `import source`.",
    members: ['"defer"', '"source"'],
  },
  AttributesKeyword: { doc: "The word before a list of import attributes.", members: ['"with"', '"assert"'] },
  ModuleExportName: { doc: "A name on the outside of a module.", members: ["Identifier", "StringLiteral"] },
  ImportClause: {
    doc: "One binding of an import.",
    members: ["ImportSpecifier", "ImportDefaultSpecifier", "ImportNamespaceSpecifier"],
  },
  ModuleDeclaration: {
    doc: "Any import or export statement.",
    members: ["ImportDeclaration", "ExportNamedDeclaration", "ExportDefaultDeclaration", "ExportAllDeclaration"],
  },
};
