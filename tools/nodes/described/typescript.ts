import type { Aliases, Nodes } from "../description.ts";

export const NODES: Nodes = {
  TSEnumDeclaration: {
    doc: "`enum A {}`",
    builder: "tsEnumDeclaration",
    fields: {
      id: { type: "Identifier", doc: "The name that it declares." },
      members: { type: "readonly TSEnumMember[]", doc: "The members, in order." },
      const: { type: "boolean", doc: "Whether it is a `const enum`.", parameter: "isConst" },
    },
  },
  TSEnumMember: {
    doc: "`A = 1` in an enum.",
    builder: "tsEnumMember",
    fields: {
      id: { type: "Identifier | StringLiteral", doc: "The name that it declares." },
      initializer: { type: "Expression | null", doc: "What follows `=`." },
    },
  },
  TSModuleDeclaration: {
    doc: "A namespace that holds values. `namespace a.b {}` is `a` with an exported `b` inside.",
    builder: "tsModuleDeclaration",
    fields: {
      id: { type: "Identifier", doc: "The name that it declares." },
      body: { type: "TSModuleBlock", doc: "The braces, with the statements." },
    },
  },
  TSModuleBlock: {
    doc: "The braces of a namespace. `ambientExports` lists the names of its `export declare` values.",
    builder: "tsModuleBlock",
    fields: {
      body: { type: "readonly Statement[]", doc: "The statements, in order.", check: "NAMESPACE_ITEM" },
      ambientExports: {
        type: "readonly string[]",
        doc: "The names that it exports without defining them.",
        check: "NAME",
      },
      ambientNames: {
        type: "readonly string[]",
        doc:
          "The names that it declares without defining them, and that its own code does not read from the namespace.",
        default: "[]",
        check: "NAME",
      },
    },
  },
  TSImportEqualsDeclaration: {
    doc: '`import a = require("b")`, `import a = b.c`',
    builder: "tsImportEqualsDeclaration",
    fields: {
      id: { type: "Identifier", doc: "The name that it declares." },
      moduleReference: { type: "TSExternalModuleReference | Identifier | MemberExpression", doc: "What follows `=`." },
    },
  },
  TSExternalModuleReference: {
    doc: '`require("b")` in `import a = require("b")`.',
    builder: "tsExternalModuleReference",
    fields: {
      expression: { type: "StringLiteral", doc: "The specifier of the other module." },
    },
  },
  TSExportAssignment: {
    doc: "`export = a`",
    builder: "tsExportAssignment",
    fields: {
      expression: { type: "Expression", doc: "What follows `=`." },
    },
  },
  TSParameterProperty: {
    doc: "A parameter with a modifier, decorators or both. `isProperty` says that it has a modifier.",
    builder: "tsParameterProperty",
    fields: {
      parameter: { type: "Pattern", doc: "The parameter itself.", check: "PLAIN_PARAMETER" },
      decorators: { type: "readonly Decorator[]", doc: "Its decorators, in source order.", visit: "first" },
      isProperty: { type: "boolean", doc: "Whether the constructor stores it on `this`." },
    },
  },
  TSTypeReference: {
    doc: "A named type that decorator metadata may need as a value.",
    builder: "tsTypeReference",
    fields: {
      typeName: { type: "Identifier | MemberExpression", doc: "The type's name, as an expression." },
    },
  },
  TSTypeKeyword: {
    doc: "A type whose metadata is a built-in constructor or `undefined`.",
    builder: "tsTypeKeyword",
    fields: {
      name: {
        type:
          '"Object" | "String" | "Number" | "Boolean" | "BigInt" | "Symbol" | "Array" | "Function" | "Promise" | "undefined"',
        doc: "The global that stands for the type.",
      },
    },
  },
  TSTypeHints: {
    doc: "What a class member's annotations say, kept only under `emitDecoratorMetadata`.",
    builder: "tsTypeHints",
    fields: {
      annotation: { type: "TypeHint | null", doc: "The type of a field, or the return type of a method." },
      parameters: { type: "readonly TypeHint[]", doc: "The type of each parameter." },
    },
  },
};

export const ALIASES: Aliases = {
  TypeHint: {
    doc: "A type, reduced to what decorator metadata can say of it.",
    members: ["TSTypeReference", "TSTypeKeyword"],
  },
};
