import type { Aliases, Nodes } from "../description.ts";

export const NODES: Nodes = {
  JSXElement: {
    doc: "`<a>b</a>`",
    builder: "jsxElement",
    fields: {
      openingElement: { type: "JSXOpeningElement", doc: "The start tag." },
      children: { type: "readonly JSXChild[]", doc: "What stands between the tags." },
      closingElement: { type: "JSXClosingElement | null", doc: "The end tag; null if the start tag closes itself." },
    },
  },
  JSXOpeningElement: {
    doc: '`<a b="c">`',
    builder: "jsxOpeningElement",
    fields: {
      name: { type: "JSXElementName", doc: "The element's name." },
      attributes: {
        type: "readonly (JSXAttribute | JSXSpreadAttribute)[]",
        doc: "The attributes and spreads, in order.",
      },
      selfClosing: { type: "boolean", doc: "Whether it ends in `/>`." },
    },
  },
  JSXClosingElement: {
    doc: "`</a>`",
    builder: "jsxClosingElement",
    fields: {
      name: { type: "JSXElementName", doc: "The element's name." },
    },
  },
  JSXFragment: {
    doc: "`<>a</>`",
    builder: "jsxFragment",
    fields: {
      openingFragment: { type: "JSXOpeningFragment", doc: "The start tag." },
      children: { type: "readonly JSXChild[]", doc: "What stands between the tags." },
      closingFragment: { type: "JSXClosingFragment", doc: "The end tag." },
    },
  },
  JSXOpeningFragment: {
    doc: "`<>`",
    builder: "jsxOpeningFragment",
    fields: {},
  },
  JSXClosingFragment: {
    doc: "`</>`",
    builder: "jsxClosingFragment",
    fields: {},
  },
  JSXIdentifier: {
    doc: "A tag or attribute name. `reference` is not 0 where it names a variable, as in `<A>` and `<a.b>`.",
    builder: "jsxIdentifier",
    fields: {
      name: { type: "string", doc: "The name, which may have hyphens.", check: "JSX_NAME" },
      reference: { type: "number", doc: "Its index in the snapshot's side table.", check: null },
    },
  },
  JSXMemberExpression: {
    doc: "`a.b` as a tag.",
    builder: "jsxMember",
    fields: {
      object: { type: "JSXIdentifier | JSXMemberExpression", doc: "What comes before the dot." },
      property: { type: "JSXIdentifier", doc: "The name after the dot." },
    },
  },
  JSXNamespacedName: {
    doc: "`a:b` as a tag or an attribute name.",
    builder: "jsxNamespacedName",
    fields: {
      namespace: { type: "JSXIdentifier", doc: "The part before the colon." },
      name: { type: "JSXIdentifier", doc: "The part after the colon." },
    },
  },
  JSXAttribute: {
    doc: '`a="b"`',
    builder: "jsxAttribute",
    fields: {
      name: { type: "JSXIdentifier | JSXNamespacedName", doc: "What comes before `=`." },
      value: {
        type: "StringLiteral | JSXExpressionContainer | JSXElement | JSXFragment | null",
        doc: "What follows `=`; null stands for `true`.",
      },
    },
  },
  JSXSpreadAttribute: {
    doc: "`{...a}` among attributes.",
    builder: "jsxSpreadAttribute",
    fields: {
      argument: { type: "Expression", doc: "What follows `...`." },
    },
  },
  JSXExpressionContainer: {
    doc: "`{a}`",
    builder: "jsxExpressionContainer",
    fields: {
      expression: { type: "Expression | JSXEmptyExpression", doc: "What stands between the braces." },
    },
  },
  JSXEmptyExpression: {
    doc: "What `{}` holds.",
    builder: "jsxEmptyExpression",
    fields: {},
  },
  JSXSpreadChild: {
    doc: "`{...a}` among children.",
    builder: "jsxSpreadChild",
    fields: {
      expression: { type: "Expression", doc: "What follows `...`." },
    },
  },
  JSXText: {
    doc: "Text between tags. `value` has its entities decoded.",
    builder: "jsxText",
    fields: {
      value: { type: "string", doc: "The text, with its entities decoded." },
      raw: { type: "string", doc: "Its text in the source.", check: null },
    },
  },
};

export const ALIASES: Aliases = {
  JSXElementName: { doc: "What names a tag.", members: ["JSXIdentifier", "JSXMemberExpression", "JSXNamespacedName"] },
  JSXChild: {
    doc: "What stands between two tags.",
    members: ["JSXText", "JSXExpressionContainer", "JSXSpreadChild", "JSXElement", "JSXFragment"],
  },
};
