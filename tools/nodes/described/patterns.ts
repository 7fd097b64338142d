import type { Aliases, Nodes } from "../description.ts";

export const NODES: Nodes = {
  ObjectPattern: {
    doc: "`{ a, ...b }` as a target.",
    builder: "objectPattern",
    fields: {
      properties: { type: "readonly (Property<Pattern> | RestElement)[]", doc: "The members, in order." },
    },
  },
  ArrayPattern: {
    doc: "`[a, , ...b]` as a target.",
    builder: "arrayPattern",
    fields: {
      elements: { type: "readonly (Pattern | null)[]", doc: "The items, with null for each hole.", check: "ELEMENT" },
    },
  },
  RestElement: {
    doc: "`...a` in a pattern or a parameter list.",
    builder: "rest",
    fields: {
      argument: { type: "Pattern", doc: "What follows `...`.", check: "TARGET" },
    },
  },
  AssignmentPattern: {
    doc: "`a = 1` in a pattern or a parameter list.",
    builder: "assignmentPattern",
    fields: {
      left: { type: "Pattern", doc: "The target.", check: "TARGET" },
      right: { type: "Expression", doc: "The value to use in place of `undefined`." },
    },
  },
};

export const ALIASES: Aliases = {
  Pattern: {
    doc: "What can be declared or assigned to. A call is a target only in sloppy code, where it throws when it runs.",
    members: [
      "Identifier",
      "MemberExpression",
      "ObjectPattern",
      "ArrayPattern",
      "RestElement",
      "AssignmentPattern",
      "CallExpression",
    ],
  },
  Parameter: { doc: "What a function declares between its parentheses.", members: ["Pattern", "TSParameterProperty"] },
};
