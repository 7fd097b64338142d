//   a?.b.c?.d       a == null || (_a = a.b.c) == null ? void 0 : _a.d
//   a.b?.(c)        (_a = a.b) == null ? void 0 : _a.call(a, c)
//   (a?.b)(c)       (a == null ? void 0 : a.b).call(a, c)
//   delete a?.b     a == null || delete a.b
import * as b from "../../ast/builders.ts";
import type {
  CallExpression,
  ChainExpression,
  Expression,
  Identifier,
  MemberExpression,
  Node,
  Super,
} from "../../ast/nodes.ts";
import { USED_IN_WITH } from "../../scopes/symbols.ts";
import { unnamed } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { callMethod, callWithReceiver, compareWithNull, isPlainRead, isStable } from "../pass/values.ts";

type Link = MemberExpression | CallExpression;

/** A chain without `?.`: when it stops short, what it gives otherwise, and the `this` for a call of that. */
interface Unchained {
  readonly stops: Expression;
  readonly value: Expression;
  readonly receiver: Expression | null;
}

const before = (link: Link): Expression | Super => link.type === "MemberExpression" ? link.object : link.callee;

/** The links of a chain from its first `?.` on, with the method before it if that is a call. */
function linksOf(chain: ChainExpression): Link[] {
  const links: Link[] = [];
  let count = 0;
  for (let node: Node = chain.expression; node.type === "MemberExpression" || node.type === "CallExpression";) {
    links.push(node);
    if (node.optional) {
      const isMethodCall = node.type === "CallExpression" && node.callee.type === "MemberExpression";
      count = links.length + (isMethodCall ? 1 : 0);
    }
    node = before(node);
  }
  return links.slice(0, count).reverse();
}

/** Inside `with`, a name that is called may be a method of the object. Only a call of the name itself finds that out. */
function mayBeMethod(link: Link, { table }: Context): boolean {
  if (link.type !== "CallExpression" || link.callee.type !== "Identifier" || link.callee.name === "eval") return false;
  return (table.info(link.callee).flags & USED_IN_WITH) !== 0;
}

/** Two temporaries serve a chain of any length: each is read before the next link writes it. */
function unchain(links: readonly Link[], isCalled: boolean, context: Context): Unchained {
  let tested: Identifier | undefined;
  let kept: Identifier | undefined;
  let stops: Expression | null = null;
  let receiver: Expression | null = null;
  let value = before(links[0]);

  for (const [index, link] of links.entries()) {
    if (link.optional) {
      let first = value as Expression;
      if (!isPlainRead(first, context) && !mayBeMethod(link, context)) {
        first = b.assign(value = tested ??= context.frames.temporary(), unnamed(first));
      }
      const test = compareWithNull("==", { first, again: value as Expression }, context);
      stops = stops === null ? test : b.logical("||", stops, test);
    }
    if (link.type === "CallExpression") {
      const call: CallExpression = { ...link, callee: value, optional: false };
      value = receiver === null ? call : callWithReceiver(call, value as Expression, receiver);
      receiver = null;
      continue;
    }
    const next = links[index + 1];
    if (next === undefined ? isCalled : next.type === "CallExpression" && next.optional) {
      if (value.type === "Super") receiver = b.thisExpression();
      else if (isStable(value, context)) receiver = value;
      else value = b.assign(receiver = kept ??= context.frames.temporary(), unnamed(value));
    }
    value = { ...link, object: value, optional: false };
  }
  return { stops: stops!, value: value as Expression, receiver };
}

const isPrivate = (link: Link): boolean =>
  link.type === "MemberExpression" && link.property.type === "PrivateIdentifier";

/** Where the target has `?.`, only the chains that reach a private name are lowered, for the sake of that name. */
export function optionalChains(context: Context): Rules {
  const receivers = new Map<Node, Expression>();

  function linksToLower(chain: ChainExpression): Link[] | null {
    const links = linksOf(chain);
    return links.length > 0 && (context.lacks("optional-chain") || links.some(isPrivate)) ? links : null;
  }

  return {
    leave: {
      ChainExpression(node, { parent, key }) {
        if (parent!.type === "UnaryExpression" && parent!.operator === "delete") return;
        const links = linksToLower(node);
        if (links === null) return;
        const isCalled = key === "tag" || (key === "callee" && parent!.type === "CallExpression");
        const { stops, value, receiver } = unchain(links, isCalled, context);
        const result = b.conditional(stops, b.voidZero(), value, node.start, node.end);
        if (receiver !== null) receivers.set(result, receiver);
        return result;
      },
      UnaryExpression(node) {
        const links = node.argument.type === "ChainExpression" && node.operator === "delete" &&
          linksToLower(node.argument);
        if (!links) return;
        const { stops, value } = unchain(links, false, context);
        return b.logical("||", stops, { ...node, argument: value }, node.start, node.end);
      },
      CallExpression(node) {
        const receiver = receivers.get(node.callee);
        return receiver && callWithReceiver(node, node.callee as Expression, receiver);
      },
      TaggedTemplateExpression(node) {
        const receiver = receivers.get(node.tag);
        return receiver && { ...node, tag: callMethod(node.tag, "bind", [receiver]) };
      },
    },
  };
}
