import type { Aliases, Nodes } from "../description.ts";

export const NODES: Nodes = {
  Identifier: {
    doc: "A name. `reference` is its index in the snapshot's side table; 0 where it names no variable.",
    builder: "identifier",
    fields: {
      name: { type: "string", doc: "The name, with its escapes decoded.", check: "NAME" },
      reference: { type: "number", doc: "Its index in the snapshot's side table.", check: null },
    },
  },
  PrivateIdentifier: {
    doc: "`#name`. The name has no `#`.",
    builder: "privateIdentifier",
    fields: {
      name: { type: "string", doc: "What follows `#`.", check: "NAME" },
    },
  },
  ThisExpression: {
    doc: "`this`",
    builder: "thisExpression",
    fields: {},
  },
  Super: {
    doc: "`super`",
    builder: "superKeyword",
    fields: {},
  },
  ArrayExpression: {
    doc: "`[a, , ...b]`",
    builder: "array",
    fields: {
      elements: { type: "readonly (Expression | SpreadElement | null)[]", doc: "The items, with null for each hole." },
    },
  },
  ObjectExpression: {
    doc: "`{ a: 1, ...b }`",
    builder: "object",
    fields: {
      properties: { type: "readonly (Property | SpreadElement)[]", doc: "The members, in order." },
    },
  },
  Property: {
    doc: "A member of an object literal or, with a pattern as its value, of an object pattern.",
    builder: "property",
    flags: "Property",
    generic: { name: "Value", default: "Expression", bound: "Expression | Pattern" },
    fields: {
      key: { type: "Expression", doc: "Its name, or the expression in its brackets.", minifyIf: "node.computed" },
      value: { type: "Value", doc: "What follows the colon, or a method's function.", check: "PROPERTY_VALUE" },
      kind: {
        type: '"init" | "get" | "set"',
        doc: '"init", unless it is a getter or a setter.',
        flag: '"init"',
        fallback: '"init"',
      },
      computed: { type: "boolean", doc: "Whether the key is in brackets.", flag: "false" },
      method: { type: "boolean", doc: "Whether it is written as `a() {}`.", flag: "false" },
      shorthand: {
        type: "boolean",
        doc: "Whether it was written as `{ a }`. The printer decides this anew.",
        flag: "false",
      },
    },
  },
  SpreadElement: {
    doc: "`...a` in an array, an object or a call.",
    builder: "spread",
    fields: {
      argument: { type: "Expression", doc: "What follows `...`." },
    },
  },
  FunctionExpression: {
    doc: "`function () {}`. `noSideEffects` records a `@__NO_SIDE_EFFECTS__` comment.",
    builder: "functionExpression",
    flags: "Function",
    fields: {
      id: { type: "Identifier | null", doc: "The name that it declares.", minifyIf: "false" },
      params: { type: "readonly Parameter[]", doc: "The parameters, in order.", check: "PARAMETER" },
      body: { type: "BlockStatement", doc: "What a call runs." },
      async: { type: "boolean", doc: "Whether it is `async`.", flag: "false" },
      generator: { type: "boolean", doc: "Whether it has a `*`.", flag: "false" },
      noSideEffects: { type: "boolean", doc: "Whether a call whose result is unused may be dropped.", flag: "false" },
      expression: { type: "false", doc: "Whether the body is an expression.", value: "false" },
    },
  },
  ArrowFunctionExpression: {
    doc: "`() => a`",
    builder: "arrow",
    flags: "Function",
    fields: {
      params: { type: "readonly Pattern[]", doc: "The parameters, in order.", check: "PARAMETER" },
      body: { type: "BlockStatement | Expression", doc: "What follows `=>`." },
      async: { type: "boolean", doc: "Whether it is `async`.", flag: "false" },
      noSideEffects: { type: "boolean", doc: "Whether a call whose result is unused may be dropped.", flag: "false" },
      id: { type: "null", doc: "An arrow function has no name.", value: "null", check: 'node("Identifier")' },
      generator: { type: "false", doc: "An arrow function cannot yield.", value: "false" },
      expression: {
        type: "boolean",
        doc: "Whether the body is an expression.",
        value: 'body.type !== "BlockStatement"',
      },
    },
  },
  UnaryExpression: {
    doc: "`-a`, `typeof a`",
    builder: "unary",
    fields: {
      operator: { type: "UnaryOperator", doc: "The operator, as it is written." },
      argument: { type: "Expression", doc: "The operand." },
      prefix: { type: "true", doc: "Whether the operator comes first.", value: "true", fallback: "true" },
    },
  },
  UpdateExpression: {
    doc: "`a++`, `--a`",
    builder: "update",
    fields: {
      operator: { type: '"++" | "--"', doc: "The operator, as it is written." },
      argument: {
        type: "Expression",
        doc: "The operand.",
        check: 'node("Identifier", "MemberExpression", "CallExpression")',
      },
      prefix: { type: "boolean", doc: "Whether the operator comes first." },
    },
  },
  BinaryExpression: {
    doc: "`a + b`, `#a in b`",
    builder: "binary",
    fields: {
      operator: { type: "BinaryOperator", doc: "The operator, as it is written." },
      left: { type: "Expression | PrivateIdentifier", doc: "The first operand." },
      right: { type: "Expression", doc: "The second operand." },
    },
  },
  LogicalExpression: {
    doc: "`a && b`, `a ?? b`",
    builder: "logical",
    fields: {
      operator: { type: "LogicalOperator", doc: "The operator, as it is written." },
      left: { type: "Expression", doc: "The first operand." },
      right: { type: "Expression", doc: "The second operand." },
    },
  },
  AssignmentExpression: {
    doc: "`a = b`, `a += b`",
    builder: "assignment",
    fields: {
      operator: { type: "AssignmentOperator", doc: "The operator, as it is written.", fallback: '"="' },
      left: { type: "Pattern", doc: "The target.", check: "TARGET" },
      right: { type: "Expression", doc: "The value." },
    },
  },
  ConditionalExpression: {
    doc: "`a ? b : c`",
    builder: "conditional",
    fields: {
      test: { type: "Expression", doc: "The condition." },
      consequent: { type: "Expression", doc: "The branch for a true condition." },
      alternate: { type: "Expression", doc: "The branch for a false condition." },
    },
  },
  SequenceExpression: {
    doc: "`a, b`",
    builder: "sequence",
    fields: {
      expressions: {
        type: "readonly Expression[]",
        doc: "The operands. The last gives the value.",
        isNeverEmpty: true,
      },
    },
  },
  MemberExpression: {
    doc: "`a.b`, `a[b]`, `a?.b`",
    builder: "member",
    fields: {
      object: { type: "Expression | Super", doc: "What comes before the dot or the bracket." },
      property: {
        type: "Expression | PrivateIdentifier",
        doc: "What comes after the dot, or between the brackets.",
        minifyIf: "node.computed",
      },
      computed: { type: "boolean", doc: "Whether the property is in brackets." },
      optional: { type: "boolean", doc: "Whether this very link has `?.`.", default: "false" },
    },
  },
  CallExpression: {
    doc: "`a(b)`. `pure` records a `@__PURE__` comment.",
    builder: "call",
    fields: {
      callee: { type: "Expression | Super", doc: "What is called." },
      arguments: { type: "readonly Argument[]", doc: "What is passed, in order.", parameter: "callArguments" },
      optional: { type: "boolean", doc: "Whether this very link has `?.`.", default: "false" },
      pure: { type: "boolean", doc: "Whether it may be dropped when its result is unused.", default: "false" },
    },
  },
  NewExpression: {
    doc: "`new A(b)`. `pure` records a `@__PURE__` comment.",
    builder: "newExpression",
    fields: {
      callee: { type: "Expression", doc: "What is called." },
      arguments: { type: "readonly Argument[]", doc: "What is passed, in order.", parameter: "callArguments" },
      pure: { type: "boolean", doc: "Whether it may be dropped when its result is unused.", default: "false" },
    },
  },
  ChainExpression: {
    doc: "The extent that a `?.` inside it short-circuits.",
    builder: "chain",
    fields: {
      expression: { type: "MemberExpression | CallExpression", doc: "The last link of the chain." },
    },
  },
  TemplateLiteral: {
    doc: "A template, with one more quasi than expressions.",
    builder: "template",
    fields: {
      quasis: { type: "readonly TemplateElement[]", doc: "The pieces of text.", isNeverEmpty: true },
      expressions: { type: "readonly Expression[]", doc: "The expressions between the pieces of text." },
    },
  },
  TemplateElement: {
    doc: "The text between a template's expressions. `cooked` is null for a bad escape under a tag.",
    builder: "templateElement",
    fields: {
      value: {
        type: "{ readonly raw: string; readonly cooked: string | null }",
        doc: "The text as it is written, and as it is meant.",
        check: null,
      },
      tail: { type: "boolean", doc: "Whether it is the template's last." },
    },
  },
  TaggedTemplateExpression: {
    doc: "A template with a function before it.",
    builder: "taggedTemplate",
    fields: {
      tag: { type: "Expression", doc: "The function that is called." },
      quasi: { type: "TemplateLiteral", doc: "The template." },
    },
  },
  YieldExpression: {
    doc: "`yield a`, `yield* a`",
    builder: "yieldExpression",
    fields: {
      argument: { type: "Expression | null", doc: "The value that is yielded." },
      delegate: { type: "boolean", doc: "Whether it is `yield*`." },
    },
  },
  AwaitExpression: {
    doc: "`await a`",
    builder: "awaitExpression",
    fields: {
      argument: { type: "Expression", doc: "What is waited for." },
    },
  },
  MetaProperty: {
    doc: "`new.target`, `import.meta`",
    builder: "metaProperty",
    fields: {
      meta: { type: "Identifier", doc: "The keyword before the dot.", visit: "never" },
      property: { type: "Identifier", doc: "The name after the dot.", visit: "never" },
    },
  },
  ImportExpression: {
    doc: "`import(a)`, `import.defer(a)`",
    builder: "importExpression",
    fields: {
      source: { type: "Expression", doc: "The specifier of the other module." },
      options: { type: "Expression | null", doc: "The second argument." },
      phase: { type: "ImportPhase | null", doc: "`defer` or `source`, if it has one.", default: "null" },
    },
  },
};

export const ALIASES: Aliases = {
  UnaryOperator: {
    doc: "The operator of a {@link UnaryExpression}.",
    members: ['"-"', '"+"', '"!"', '"~"', '"typeof"', '"void"', '"delete"'],
  },
  ArithmeticOperator: {
    doc: "An operator that also has an assignment form.",
    members: ['"+"', '"-"', '"*"', '"/"', '"%"', '"**"', '"<<"', '">>"', '">>>"', '"&"', '"|"', '"^"'],
  },
  BinaryOperator: {
    doc: "The operator of a {@link BinaryExpression}.",
    members: [
      "ArithmeticOperator",
      '"=="',
      '"!="',
      '"==="',
      '"!=="',
      '"<"',
      '"<="',
      '">"',
      '">="',
      '"in"',
      '"instanceof"',
    ],
  },
  LogicalOperator: { doc: "The operator of a {@link LogicalExpression}.", members: ['"&&"', '"||"', '"??"'] },
  AssignmentOperator: {
    doc: "The operator of an {@link AssignmentExpression}.",
    members: ['"="', "`${ArithmeticOperator | LogicalOperator}=`"],
  },
  Argument: { doc: "What a call takes.", members: ["Expression", "SpreadElement"] },
  Expression: {
    doc: "Any expression.",
    members: [
      "Identifier",
      "Literal",
      "ThisExpression",
      "ArrayExpression",
      "ObjectExpression",
      "FunctionExpression",
      "ArrowFunctionExpression",
      "ClassExpression",
      "UnaryExpression",
      "UpdateExpression",
      "BinaryExpression",
      "LogicalExpression",
      "AssignmentExpression",
      "ConditionalExpression",
      "SequenceExpression",
      "MemberExpression",
      "CallExpression",
      "NewExpression",
      "ChainExpression",
      "TemplateLiteral",
      "TaggedTemplateExpression",
      "YieldExpression",
      "AwaitExpression",
      "MetaProperty",
      "ImportExpression",
      "JSXElement",
      "JSXFragment",
    ],
  },
};
