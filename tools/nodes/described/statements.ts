import type { Aliases, Nodes } from "../description.ts";

export const NODES: Nodes = {
  Program: {
    doc: "A whole file. It is a module when it uses `import`, `export`, `import.meta` or a top-level `await`.",
    builder: "program",
    fields: {
      body: { type: "readonly Statement[]", doc: "The statements, in order.", check: "TOP_LEVEL" },
      sourceType: { type: '"script" | "module"', doc: "Whether it was parsed as an ES module.", fallback: '"script"' },
    },
  },
  ExpressionStatement: {
    doc: "`a;`. In a prologue, `directive` is the source text between the quotes.",
    builder: "expressionStatement",
    fields: {
      expression: { type: "Expression", doc: "What is evaluated." },
      directive: {
        type: "string | undefined",
        doc: 'The text of a directive such as `"use strict"`.',
        default: "undefined",
        check: null,
      },
    },
  },
  BlockStatement: {
    doc: "`{ a; }`",
    builder: "block",
    fields: {
      body: { type: "readonly Statement[]", doc: "The statements, in order." },
    },
  },
  EmptyStatement: {
    doc: "`;`",
    builder: "emptyStatement",
    fields: {},
  },
  DebuggerStatement: {
    doc: "`debugger;`",
    builder: "debuggerStatement",
    fields: {},
  },
  VariableDeclaration: {
    doc: "`let a = 1, b;`",
    builder: "variableDeclaration",
    fields: {
      kind: { type: "VariableKind", doc: "Its keyword." },
      declarations: { type: "readonly VariableDeclarator[]", doc: "The parts between its commas.", isNeverEmpty: true },
    },
  },
  VariableDeclarator: {
    doc: "`a = 1` in a declaration.",
    builder: "declarator",
    fields: {
      id: {
        type: "Pattern",
        doc: "The name or pattern that it declares.",
        check: "BINDING",
        minifyIf: 'node.id.type !== "Identifier"',
      },
      init: { type: "Expression | null", doc: "What follows `=`." },
    },
  },
  FunctionDeclaration: {
    doc: "`function a() {}`. Only a default export has no `id`.",
    builder: "functionDeclaration",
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
  ReturnStatement: {
    doc: "`return a;`",
    builder: "returnStatement",
    fields: {
      argument: { type: "Expression | null", doc: "The value that is returned." },
    },
  },
  ThrowStatement: {
    doc: "`throw a;`",
    builder: "throwStatement",
    fields: {
      argument: { type: "Expression", doc: "The value that is thrown." },
    },
  },
  IfStatement: {
    doc: "`if (a) b; else c;`",
    builder: "ifStatement",
    fields: {
      test: { type: "Expression", doc: "The condition." },
      consequent: { type: "Statement", doc: "The branch for a true condition." },
      alternate: { type: "Statement | null", doc: "The branch for a false condition." },
    },
  },
  SwitchStatement: {
    doc: "`switch (a) {}`",
    builder: "switchStatement",
    fields: {
      discriminant: { type: "Expression", doc: "The value that each case is compared with." },
      cases: { type: "readonly SwitchCase[]", doc: "The cases, in order." },
    },
  },
  SwitchCase: {
    doc: "`case a:`, or `default:` when `test` is null.",
    builder: "switchCase",
    fields: {
      test: { type: "Expression | null", doc: "What follows `case`." },
      consequent: { type: "readonly Statement[]", doc: "The statements up to the next case." },
    },
  },
  LabeledStatement: {
    doc: "`a: b;`",
    builder: "labeledStatement",
    fields: {
      label: { type: "Identifier", doc: "The name before the colon." },
      body: { type: "Statement", doc: "The statement that it names." },
    },
  },
  BreakStatement: {
    doc: "`break a;`",
    builder: "breakStatement",
    fields: {
      label: { type: "Identifier | null", doc: "The label that it names, if any." },
    },
  },
  ContinueStatement: {
    doc: "`continue a;`",
    builder: "continueStatement",
    fields: {
      label: { type: "Identifier | null", doc: "The label that it names, if any." },
    },
  },
  TryStatement: {
    doc: "`try {} catch {} finally {}`",
    builder: "tryStatement",
    fields: {
      block: { type: "BlockStatement", doc: "What is tried." },
      handler: { type: "CatchClause | null", doc: "The `catch` clause." },
      finalizer: { type: "BlockStatement | null", doc: "The block after `finally`." },
    },
  },
  CatchClause: {
    doc: "`catch (a) {}`",
    builder: "catchClause",
    fields: {
      param: { type: "Pattern | null", doc: "What receives the exception.", check: "BINDING" },
      body: { type: "BlockStatement", doc: "What runs after an exception." },
    },
  },
  WhileStatement: {
    doc: "`while (a) b;`",
    builder: "whileStatement",
    fields: {
      test: { type: "Expression", doc: "The condition." },
      body: { type: "Statement", doc: "What is repeated." },
    },
  },
  DoWhileStatement: {
    doc: "`do a; while (b);`",
    builder: "doWhileStatement",
    fields: {
      body: { type: "Statement", doc: "What is repeated." },
      test: { type: "Expression", doc: "The condition." },
    },
  },
  ForStatement: {
    doc: "`for (a; b; c) d;`",
    builder: "forStatement",
    fields: {
      init: { type: "VariableDeclaration | Expression | null", doc: "What runs once, first." },
      test: { type: "Expression | null", doc: "The condition." },
      update: { type: "Expression | null", doc: "What runs after each round." },
      body: { type: "Statement", doc: "What is repeated." },
    },
  },
  ForInStatement: {
    doc: "`for (a in b) c;`",
    builder: "forInStatement",
    fields: {
      left: { type: "VariableDeclaration | Pattern", doc: "What receives each key.", check: "LOOP_TARGET" },
      right: { type: "Expression", doc: "The object whose keys are listed." },
      body: { type: "Statement", doc: "What is repeated." },
    },
  },
  ForOfStatement: {
    doc: "`for (a of b) c;`",
    builder: "forOfStatement",
    fields: {
      left: { type: "VariableDeclaration | Pattern", doc: "What receives each value.", check: "LOOP_TARGET" },
      right: { type: "Expression", doc: "What is iterated." },
      body: { type: "Statement", doc: "What is repeated." },
      await: { type: "boolean", doc: "Whether it is `for await`.", parameter: "isAwait" },
    },
  },
  WithStatement: {
    doc: "`with (a) b;`",
    builder: "withStatement",
    fields: {
      object: { type: "Expression", doc: "The object whose properties come into scope." },
      body: { type: "Statement", doc: "The statement that sees them." },
    },
  },
};

export const ALIASES: Aliases = {
  VariableKind: {
    doc: "The keyword of a {@link VariableDeclaration}.",
    members: ['"var"', '"let"', '"const"', '"using"', '"await using"'],
  },
  FunctionNode: {
    doc: "Any function.",
    members: ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"],
  },
  Declaration: {
    doc: "A statement that `export` can stand before.",
    members: [
      "VariableDeclaration",
      "FunctionDeclaration",
      "ClassDeclaration",
      "TSEnumDeclaration",
      "TSModuleDeclaration",
      "TSImportEqualsDeclaration",
    ],
  },
  Statement: {
    doc: "Any statement, imports and exports too.",
    members: [
      "Declaration",
      "ModuleDeclaration",
      "ExpressionStatement",
      "BlockStatement",
      "EmptyStatement",
      "DebuggerStatement",
      "ReturnStatement",
      "ThrowStatement",
      "IfStatement",
      "SwitchStatement",
      "LabeledStatement",
      "BreakStatement",
      "ContinueStatement",
      "TryStatement",
      "WhileStatement",
      "DoWhileStatement",
      "ForStatement",
      "ForInStatement",
      "ForOfStatement",
      "WithStatement",
      "TSExportAssignment",
    ],
  },
};
