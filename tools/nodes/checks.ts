// The sets of nodes that an error names in a few words, when a user puts another node in a field.

export interface Check {
  /** Ends the sentence "It must be …". */
  readonly expected: string;
  /** A field of this type has this check unless it names another. The first that fits is taken. */
  readonly type: string;
  /** What it refuses, though the type allows it. */
  readonly except?: string;
}

const MODULE_ITEM = "ModuleDeclaration | TSExportAssignment";
const NOT_BOUND = "MemberExpression | CallExpression";
const NOT_ALONE = "AssignmentPattern | RestElement";

export const CHECKS: Readonly<Record<string, Check>> = {
  EXPRESSION: { expected: "an expression", type: "Expression" },
  OBJECT: { expected: "an expression", type: "Expression | Super" },
  JSX_CONTENT: { expected: "an expression", type: "Expression | JSXEmptyExpression" },
  ARGUMENT: { expected: "an expression or a spread", type: "Argument" },
  KEY: { expected: "an expression or a private name", type: "Expression | PrivateIdentifier" },
  PROPERTY_VALUE: { expected: "an expression or a pattern", type: "Expression | Pattern", except: "RestElement" },
  ARROW_BODY: { expected: "a block or an expression", type: "BlockStatement | Expression" },
  LOOP_START: { expected: "a declaration or an expression", type: "VariableDeclaration | Expression" },
  DEFAULT_EXPORT: {
    expected: "an expression, a function or a class",
    type: "FunctionDeclaration | ClassDeclaration | Expression",
  },

  STATEMENT: { expected: "a statement", type: "Statement", except: MODULE_ITEM },
  TOP_LEVEL: { expected: "a statement", type: "Statement" },
  NAMESPACE_ITEM: {
    expected: "a statement",
    type: "Statement",
    except: "ImportDeclaration | ExportDefaultDeclaration | ExportAllDeclaration | TSExportAssignment",
  },
  DECLARATION: { expected: "a declaration", type: "Declaration" },

  PATTERN: { expected: "a pattern", type: "Pattern", except: "RestElement" },
  ELEMENT: { expected: "a pattern", type: "Pattern" },
  TARGET: { expected: "a name, a member or a pattern", type: "Pattern", except: NOT_ALONE },
  BINDING: { expected: "a name or a pattern", type: "Pattern", except: `${NOT_BOUND} | ${NOT_ALONE}` },
  LOOP_TARGET: { expected: "a declaration or a pattern", type: "VariableDeclaration | Pattern", except: NOT_ALONE },
  PARAMETER: { expected: "a parameter", type: "Parameter", except: NOT_BOUND },
  PLAIN_PARAMETER: { expected: "a parameter", type: "Pattern", except: NOT_BOUND },
};
