// Uses of a class's own names that are sure to throw.
import type { ClassNode, Node, PrivateIdentifier } from "../ast/nodes.ts";
import type { Reporter } from "./reporter.ts";

/** `class A { [A.key]() {} }` */
export function checkClassName(reporter: Reporter, { id, body }: ClassNode): void {
  if (id === null) return;
  for (const member of body.body) {
    if (member.type === "StaticBlock" || !member.computed) continue;
    let root: Node = member.key;
    while (root.type === "MemberExpression" || root.type === "CallExpression") {
      root = root.type === "MemberExpression" ? root.object : root.callee;
    }
    if (root.type !== "Identifier" || root.name !== id.name) continue;
    reporter.warn("class-name-will-throw", root, `Class "${id.name}" does not exist yet when its keys are computed`);
  }
}

interface PrivateName {
  readonly name: string;
  readonly owner: ClassNode;
  kind: "field" | "method" | "get" | "set";
  readonly shadowed: PrivateName | undefined;
}

/** The private names of the classes around the current place. */
export class PrivateNames {
  #visible: Map<string, PrivateName | undefined> | null = null;
  readonly #classes: PrivateName[][] = [];

  enter(owner: ClassNode): void {
    const declared: PrivateName[] = [];
    for (const member of owner.body.body) {
      if (member.type === "StaticBlock" || member.key.type !== "PrivateIdentifier") continue;
      const { name } = member.key;
      const shadowed = (this.#visible ??= new Map()).get(name);
      if (shadowed?.owner === owner) {
        // A getter and a setter together allow all that a field does.
        shadowed.kind = "field";
        continue;
      }
      const kind = member.type === "MethodDefinition" && member.kind !== "constructor" ? member.kind : "field";
      const entry: PrivateName = { name, owner, kind, shadowed };
      declared.push(entry);
      this.#visible.set(name, entry);
    }
    this.#classes.push(declared);
  }

  leave(): void {
    for (const { name, shadowed } of this.#classes.pop()!) this.#visible!.set(name, shadowed);
  }

  check(reporter: Reporter, node: PrivateIdentifier, isRead: boolean, isWritten: boolean): void {
    const kind = this.#visible?.get(node.name)?.kind;
    const id = "private-name-will-throw";
    if (isWritten && kind === "method") reporter.warn(id, node, `"#${node.name}" is a method, so assigning it throws`);
    if (isWritten && kind === "get") reporter.warn(id, node, `"#${node.name}" has no setter, so assigning it throws`);
    if (isRead && kind === "set") reporter.warn(id, node, `"#${node.name}" has no getter, so reading it throws`);
  }
}
