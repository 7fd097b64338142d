import type { Aliases, Nodes } from "../description.ts";

export const NODES: Nodes = {
  ClassDeclaration: {
    doc: "`class A {}`. Only a default export has no `id`.",
    builder: "classDeclaration",
    fields: {
      id: { type: "Identifier | null", doc: "The name that it declares." },
      superClass: { type: "Expression | null", doc: "What follows `extends`." },
      body: { type: "ClassBody", doc: "The braces, with the members." },
      decorators: {
        type: "readonly Decorator[]",
        doc: "Its decorators, in source order.",
        default: "NONE",
        visit: "first",
      },
    },
  },
  ClassExpression: {
    doc: "`(class {})`",
    builder: "classExpression",
    fields: {
      id: { type: "Identifier | null", doc: "The name that it declares." },
      superClass: { type: "Expression | null", doc: "What follows `extends`." },
      body: { type: "ClassBody", doc: "The braces, with the members." },
      decorators: {
        type: "readonly Decorator[]",
        doc: "Its decorators, in source order.",
        default: "NONE",
        visit: "first",
      },
    },
  },
  ClassBody: {
    doc: "The braces of a class.",
    builder: "classBody",
    fields: {
      body: { type: "readonly ClassMember[]", doc: "The members, in order." },
    },
  },
  MethodDefinition: {
    doc: "A constructor, method, getter or setter. `hints` is for decorator metadata.",
    builder: "methodDefinition",
    flags: "Member",
    fields: {
      key: { type: "Expression | PrivateIdentifier", doc: "Its name, or the expression in its brackets." },
      value: { type: "FunctionExpression", doc: "The parameters and the body." },
      kind: {
        type: '"constructor" | "method" | "get" | "set"',
        doc: "What sort of member it is.",
        fallback: '"method"',
      },
      computed: { type: "boolean", doc: "Whether the key is in brackets.", flag: "false" },
      static: { type: "boolean", doc: "Whether it belongs to the class, and not to an instance.", flag: "false" },
      decorators: {
        type: "readonly Decorator[]",
        doc: "Its decorators, in source order.",
        flag: "NONE",
        visit: "first",
      },
      hints: {
        type: "TSTypeHints | null",
        doc: "What its annotations say, when decorator metadata is wanted.",
        flag: "null",
      },
    },
  },
  PropertyDefinition: {
    doc: "A field. One that is `declare` or `abstract` is in the tree only when it has decorators.",
    builder: "propertyDefinition",
    flags: "Member",
    fields: {
      key: { type: "Expression | PrivateIdentifier", doc: "Its name, or the expression in its brackets." },
      value: { type: "Expression | null", doc: "What follows `=`." },
      computed: { type: "boolean", doc: "Whether the key is in brackets.", flag: "false" },
      static: { type: "boolean", doc: "Whether it belongs to the class, and not to an instance.", flag: "false" },
      decorators: {
        type: "readonly Decorator[]",
        doc: "Its decorators, in source order.",
        flag: "NONE",
        visit: "first",
      },
      hints: {
        type: "TSTypeHints | null",
        doc: "What its annotations say, when decorator metadata is wanted.",
        flag: "null",
      },
      declare: { type: "boolean", doc: "Whether it defines nothing at run time.", flag: "false" },
    },
  },
  AccessorProperty: {
    doc: "`accessor a = 1;`",
    builder: "accessorProperty",
    flags: "Member",
    fields: {
      key: { type: "Expression | PrivateIdentifier", doc: "Its name, or the expression in its brackets." },
      value: { type: "Expression | null", doc: "What follows `=`." },
      computed: { type: "boolean", doc: "Whether the key is in brackets.", flag: "false" },
      static: { type: "boolean", doc: "Whether it belongs to the class, and not to an instance.", flag: "false" },
      decorators: {
        type: "readonly Decorator[]",
        doc: "Its decorators, in source order.",
        flag: "NONE",
        visit: "first",
      },
      hints: {
        type: "TSTypeHints | null",
        doc: "What its annotations say, when decorator metadata is wanted.",
        flag: "null",
      },
    },
  },
  StaticBlock: {
    doc: "`static {}`",
    builder: "staticBlock",
    fields: {
      body: { type: "readonly Statement[]", doc: "The statements, in order." },
    },
  },
  Decorator: {
    doc: "`@a`",
    builder: "decorator",
    fields: {
      expression: { type: "Expression", doc: "What follows `@`." },
    },
  },
};

export const ALIASES: Aliases = {
  ClassNode: { doc: "Any class.", members: ["ClassDeclaration", "ClassExpression"] },
  ClassMember: {
    doc: "What a class body holds.",
    members: ["MethodDefinition", "PropertyDefinition", "AccessorProperty", "StaticBlock"],
  },
};
