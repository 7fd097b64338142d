// Tests for null and undefined.
//
//   a === null || a === void 0   →   a == null
//   a == null ? void 0 : a.b     →   a?.b
import * as b from "../../ast/builders.ts";
import type { CallExpression, Expression, Identifier, MemberExpression, Node } from "../../ast/nodes.ts";
import { symbolOf, USED_IN_WITH } from "../../scopes/symbols.ts";
import { type Context, discard, supports } from "../context.ts";
import { isLiteral, isVoid } from "./conditions.ts";

const MAX_LINKS = 32;

/** Whether `second`, evaluated right after `first`, is a variable that gives the same value: `(a = b())`, then `a`. */
export function repeats(first: Node, second: Node, { bindings }: Context): second is Identifier {
  if (second.type !== "Identifier") return false;
  const name = first.type === "AssignmentExpression" && first.operator === "=" ? first.left : first;
  if (name.type !== "Identifier") return false;
  const symbol = symbolOf(bindings, name);
  if (symbol !== symbolOf(bindings, second)) return false;
  // Assigning to a global or to a function's own name may do nothing.
  const { kind, flags } = bindings.symbols[symbol];
  return (flags & USED_IN_WITH) === 0 && (name === first || (kind !== "global" && kind !== "self"));
}

/** The `a` of `a == null` or `a != null`, by `operator`. */
export function nullTestSubject(test: Node, operator: "==" | "!="): Expression | null {
  return test.type === "BinaryExpression" && test.operator === operator && isLiteral(test.right, null)
    ? test.left as Expression
    : null;
}

/** One loose test for two strict ones that are joined by `operator`, or null. */
export function mergeNullTests(first: Node, operator: "&&" | "||", second: Node, context: Context): Expression | null {
  const strict = operator === "||" ? "===" : "!==";
  if (first.type !== "BinaryExpression" || first.operator !== strict) return null;
  if (second.type !== "BinaryExpression" || second.operator !== strict) return null;
  const coversBoth = isLiteral(first.right, null)
    ? isVoid(second.right)
    : isVoid(first.right) && isLiteral(second.right, null);
  if (!coversBoth || !repeats(first.left, second.left, context)) return null;
  discard(second.left, context);
  return b.binary(operator === "||" ? "==" : "!=", first.left, b.literal(null), first.start, second.end);
}

/** `subject?.b.c` for an `access` of the form `subject.b.c`, or null. */
export function optionalChain(subject: Expression, access: Expression, context: Context): Expression | null {
  if (!supports(context, "optional-chain")) return null;
  const links: (MemberExpression | CallExpression)[] = [];
  let node: Node = access.type === "ChainExpression" ? access.expression : access;
  while ((node.type === "MemberExpression" || node.type === "CallExpression") && links.length < MAX_LINKS) {
    links.push(node);
    node = node.type === "MemberExpression" ? node.object : node.callee;
  }
  if (links.length === 0 || !repeats(subject, node, context)) return null;
  // `eval?.()` is indirect, and the linker looks for plain uses of `require` and of imports.
  const isImport = context.bindings.symbols[symbolOf(context.bindings, node)].kind === "import";
  if (node.name === "eval" || node.name === "require" || (isImport && context.settings.format !== "preserve")) {
    return null;
  }

  discard(node, context);
  let chain = subject;
  for (const link of links.reverse()) {
    const optional = link.optional || chain === subject;
    chain = link.type === "MemberExpression"
      ? { ...link, object: chain, optional }
      : { ...link, callee: chain, optional };
  }
  return b.chain(chain as MemberExpression | CallExpression, access.start, access.end);
}
