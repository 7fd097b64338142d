import { NOWHERE } from "../nodes/base.ts";
import type {
  AccessorProperty,
  ClassBody,
  ClassDeclaration,
  ClassExpression,
  ClassMember,
  Decorator,
  Expression,
  FunctionExpression,
  Identifier,
  MethodDefinition,
  PrivateIdentifier,
  PropertyDefinition,
  Statement,
  StaticBlock,
} from "../nodes.ts";

/** The list that nodes share when they have nothing to list. */
export const NONE: readonly never[] = Object.freeze([]);

/** The flags of a class member. A member node is one, so passing it keeps them. */
export type MemberFlags = Pick<PropertyDefinition, "computed" | "static" | "decorators" | "hints"> & {
  readonly declare?: boolean;
};
export const PLAIN_MEMBER: MemberFlags = { computed: false, static: false, decorators: NONE, hints: null };

export function classDeclaration(
  id: Identifier | null,
  superClass: Expression | null,
  body: ClassBody,
  start = NOWHERE,
  end = NOWHERE,
  decorators: readonly Decorator[] = NONE,
): ClassDeclaration {
  return { type: "ClassDeclaration", start, end, id, superClass, body, decorators };
}

export function classExpression(
  id: Identifier | null,
  superClass: Expression | null,
  body: ClassBody,
  start = NOWHERE,
  end = NOWHERE,
  decorators: readonly Decorator[] = NONE,
): ClassExpression {
  return { type: "ClassExpression", start, end, id, superClass, body, decorators };
}

export function classBody(body: readonly ClassMember[], start = NOWHERE, end = NOWHERE): ClassBody {
  return { type: "ClassBody", start, end, body };
}

export function methodDefinition(
  key: Expression | PrivateIdentifier,
  value: FunctionExpression,
  kind: "constructor" | "method" | "get" | "set",
  flags: MemberFlags = PLAIN_MEMBER,
  start = NOWHERE,
  end = NOWHERE,
): MethodDefinition {
  return {
    type: "MethodDefinition",
    start,
    end,
    key,
    value,
    kind,
    computed: flags.computed,
    static: flags.static,
    decorators: flags.decorators,
    hints: flags.hints,
  };
}

export function propertyDefinition(
  key: Expression | PrivateIdentifier,
  value: Expression | null,
  flags: MemberFlags = PLAIN_MEMBER,
  start = NOWHERE,
  end = NOWHERE,
): PropertyDefinition {
  return {
    type: "PropertyDefinition",
    start,
    end,
    key,
    value,
    computed: flags.computed,
    static: flags.static,
    decorators: flags.decorators,
    hints: flags.hints,
    declare: flags.declare === true,
  };
}

export function accessorProperty(
  key: Expression | PrivateIdentifier,
  value: Expression | null,
  flags: MemberFlags = PLAIN_MEMBER,
  start = NOWHERE,
  end = NOWHERE,
): AccessorProperty {
  return {
    type: "AccessorProperty",
    start,
    end,
    key,
    value,
    computed: flags.computed,
    static: flags.static,
    decorators: flags.decorators,
    hints: flags.hints,
  };
}

export function staticBlock(body: readonly Statement[], start = NOWHERE, end = NOWHERE): StaticBlock {
  return { type: "StaticBlock", start, end, body };
}

export function decorator(expression: Expression, start = NOWHERE, end = NOWHERE): Decorator {
  return { type: "Decorator", start, end, expression };
}
