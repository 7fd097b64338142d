// For a target that has private static fields but no static blocks.
//
//   static { a(); }      static #storage1 = (() => { a(); })();
import * as b from "../../ast/builders.ts";
import type { ClassMember, PrivateIdentifier } from "../../ast/nodes.ts";

export function blocksAsFields(
  members: readonly ClassMember[],
  makeName: () => PrivateIdentifier,
  isPure: boolean,
): ClassMember[] {
  return members.map((member) => {
    if (member.type !== "StaticBlock") return member;
    const { body, start, end } = member;
    const run = b.call(b.arrow([], b.block(body, start, end)), [], start, end, false, isPure);
    return b.propertyDefinition(makeName(), run, { ...b.PLAIN_MEMBER, static: true }, start, end);
  });
}
