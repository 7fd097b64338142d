// Reading and changing a snapshot's tree.
import { Immer } from "immer";
import { adopt } from "./adopt/adopt.ts";
import { STATEMENT } from "./adopt/fields_generated.ts";
import { childAt, childKeysOf, isList } from "../ast/child_keys.ts";
import type { Node, Program } from "../ast/nodes.ts";
import { type Path, type Replacement, rewrite as rewriteTree } from "../ast/rewrite.ts";
import { type Visitor, walk as walkTree } from "../ast/walk.ts";
import { refuse } from "../diagnostics/messages.ts";
import { forUser, refuseErrors } from "./failures.ts";
import { type Snapshot, View } from "./snapshot.ts";

/** A node as you may write it. Positions, flags that are false, empty lists and null fields can be left out. */
export type Written<Value> = Value extends readonly (infer Item)[] ? Written<Item>[]
  : Value extends { readonly type: infer Type }
    ? { type: Type } & { -readonly [Key in Exclude<keyof Value, "type">]?: Written<Value[Key]> | Value[Key] }
  : Value;

/** A node that can be changed in place. Write new nodes into it through a cast, or with all their fields. */
export type Draft<Value> = Value extends object ? { -readonly [Key in keyof Value]: Draft<Value[Key]> } : Value;

/** What takes a node's place: a node, several where a list or a statement stands, `null` for none, or nothing. */
export type Rewritten = Written<Node> | Node | readonly (Written<Node> | Node)[] | null | void;

/**
 * Visits every node in source order, at any depth.
 *
 * ```ts
 * import { parse, walk } from "@x/bundler";
 *
 * const snapshot = parse("const area = width * height");
 * walk(snapshot, {
 *   enter(node) {
 *     if (node.type === "Identifier") console.log(node.name, snapshot.bindingOf(node)?.kind);
 *   },
 * });
 * ```
 */
export function walk(snapshot: Snapshot, visitor: Visitor): void {
  walkTree(View.settledOf(snapshot).ast, { enter: visitor.enter?.bind(visitor), leave: visitor.leave?.bind(visitor) });
}

function withTree(action: string, snapshot: Snapshot, ast: Program, copies?: ReadonlySet<Node>): Snapshot {
  const passage = View.passageOf(snapshot);
  const before = View.settledOf(snapshot);
  if (ast === before.ast) return snapshot;
  return forUser(action, () => {
    const stage = adopt(before, ast, passage.settings.typescript.alwaysStrict, copies);
    refuseErrors(stage.messages, passage.options);
    return new View({ ...passage, stage });
  });
}

/** Freezes the copy that a changed child has caused. The new children are the user's own, and stay as they are. */
function freezeCopy(node: Node): Node {
  for (const key of childKeysOf(node)) if (isList(childAt(node, key))) Object.freeze(childAt(node, key));
  return Object.freeze(node);
}

/** A new node stands where the old one stood, for source maps and messages. */
function placed(result: unknown, { start, end }: Node): Node {
  const isUnplaced = typeof result === "object" && result !== null && !("start" in result);
  return (isUnplaced ? { ...result, start, end } : result) as Node;
}

function asReplacement(result: Rewritten, node: Node, path: Path): Replacement {
  if (result === undefined || result === node) return node;
  const takesSeveral = path.index !== -1 || STATEMENT.accepts(node);
  if (result === null) return takesSeveral ? [] : null as unknown as Node;
  if (!Array.isArray(result)) return placed(result, node);
  const nodes = result.map((item) => placed(item, node));
  if (path.index !== -1) return nodes;
  // Where only one node fits, a list is malformed, and is reported as such.
  return takesSeveral ? placed({ type: "BlockStatement", body: nodes }, node) : { type: "array" } as unknown as Node;
}

/**
 * Calls `change` on every node, children first, and gives a snapshot that has what it returns. All that is
 * untouched is shared with the old snapshot. `parent` is as it was before any change.
 *
 * ```ts
 * import { parse, print, rewrite } from "@x/bundler";
 *
 * const snapshot = rewrite(parse("if (DEBUG) log()"), (node) => {
 *   return node.type === "Identifier" && node.name === "DEBUG" ? { type: "Literal", value: false } : node;
 * });
 * console.log(print(snapshot).code); // if (false) log();
 * ```
 */
export function rewrite(snapshot: Snapshot, change: (node: Node, parent: Node | null) => Rewritten): Snapshot {
  const copies = new Set<Node>();
  const ast = rewriteTree(View.settledOf(snapshot).ast, {
    leave(node, path, entered) {
      if (node !== entered) copies.add(freezeCopy(node));
      return asReplacement(change(node, path.parent), node, path);
    },
  });
  return withTree("Rewrite", snapshot, ast, copies);
}

/**
 * Lets `recipe` change a draft of the tree in place, and gives a snapshot that has the changes.
 *
 * ```ts
 * import { edit, parse, print } from "@x/bundler";
 *
 * const snapshot = edit(parse("first(); second();"), (ast) => {
 *   ast.body.reverse();
 * });
 * console.log(print(snapshot).code); // second(); first();
 * ```
 */
export function edit(snapshot: Snapshot, recipe: (ast: Draft<Program>) => void): Snapshot {
  const { produce } = new Immer({ autoFreeze: false });
  const { ast } = View.settledOf(snapshot);
  const changed = forUser("Edit", () => {
    try {
      return produce(ast as unknown as object, (draft) => void recipe(draft as Draft<Program>));
    } catch (thrown) {
      if (!(thrown instanceof RangeError) || !/call stack/i.test(thrown.message)) throw thrown;
      refuse("The call stack ran out in edit(). A draft can be changed only some thousand levels deep: use rewrite()");
    }
  });
  return withTree("Edit", snapshot, changed as Program);
}
