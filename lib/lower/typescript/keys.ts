// A computed key is evaluated once, in order, when its class is defined. A member that moves, or that decorators
// name afterwards, therefore leaves its key in a variable.
//
//   class A { [a()] = 1; [b()]() {} }      class A { constructor() { this[key] = 1; } [(key = a(), b())]() {} }
import * as b from "../../ast/builders.ts";
import type { ClassMember, Expression, Identifier, StaticBlock } from "../../ast/nodes.ts";
import { walk } from "../../ast/walk.ts";

export type KeyedMember = Exclude<ClassMember, StaticBlock>;

/** Whether an expression would mean something else in a static block. */
function dependsOnPlace(expression: Expression): boolean {
  let depends = false;
  walk(expression, {
    enter(node) {
      const { type } = node;
      depends ||= type === "ThisExpression" || type === "Super" || type === "AwaitExpression" ||
        type === "YieldExpression" || type === "MetaProperty" || (type === "Identifier" && node.name === "arguments");
      return !depends && type !== "FunctionExpression" && type !== "StaticBlock";
    },
  });
  return depends;
}

/** Builds a class body from the members that stay, and the keys of those that do not. */
export class BodyBuilder {
  readonly #temporary: (name: string) => Identifier;
  readonly #members: ClassMember[] = [];
  /** Keys that wait for the next computed key that stays. */
  #pending: Expression[] = [];

  constructor(temporary: (name: string) => Identifier) {
    this.#temporary = temporary;
  }

  /** An expression for the key of `member` that can be evaluated later, and the member that keeps it up to date. */
  capture<Member extends KeyedMember>(member: Member): { key: Expression; member: Member } {
    const key = member.key as Expression;
    if (!member.computed && key.type === "Identifier") return { key: b.literal(key.name, key.start, key.end), member };
    if (key.type === "Literal") return { key, member };
    const variable = this.#temporary("key");
    return { key: variable, member: { ...member, key: b.assign(variable, key) } };
  }

  keep(member: ClassMember): void {
    if (member.type !== "StaticBlock" && member.computed && this.#pending.length > 0) {
      member = { ...member, key: b.sequence([...this.#pending, member.key as Expression]) };
      this.#pending = [];
    }
    this.#members.push(member);
  }

  /** Leaves a member out, but for the effects of its key. */
  remove({ key, computed }: KeyedMember): void {
    if (computed && key.type !== "Literal") this.#pending.push(key as Expression);
  }

  /** The members, and the expressions that must come before the class. */
  finish(): { members: ClassMember[]; before: Expression[] } {
    const pending = this.#pending;
    const members = this.#members;
    if (pending.length === 0) return { members, before: [] };
    // The first static block runs right after the last key.
    if (!pending.some(dependsOnPlace)) {
      return { members: [b.staticBlock([b.expressionStatement(b.commas(pending))]), ...members], before: [] };
    }
    const index = members.findLastIndex((member) => member.type !== "StaticBlock" && member.computed);
    if (index === -1) return { members, before: pending };
    const last = members[index] as KeyedMember;
    const variable = this.#temporary("key");
    const key = b.sequence([b.assign(variable, last.key as Expression), ...pending, variable]);
    return { members: members.with(index, { ...last, key }), before: [] };
  }
}
