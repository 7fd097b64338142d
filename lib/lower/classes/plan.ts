// What is decided about a class on the way into it, before its members are visited.
import * as b from "../../ast/builders.ts";
import type { ClassMember, ClassNode, Expression, Identifier, VariableDeclarator } from "../../ast/nodes.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import type { Context } from "../pass/context.ts";

export interface ClassPlan {
  /**
   * Whether the class gives up all that ES2015 lacks. It is all or nothing, because fields of both kinds are defined
   * in one order, and private methods and decorators come before them.
   */
  readonly isLowered: boolean;
  /** Whether it becomes a call, so that a declaration becomes a variable. */
  readonly isWrapped: boolean;
  readonly hasDecorators: boolean;
  /** Whether the constructor has anything to set up on an instance. */
  readonly initializesInstances: boolean;
  /** Whether the fields need a method of their own, because a direct `eval` must not find itself in the constructor. */
  readonly isolatesFields: boolean;
  /** Whether an instance is set up after the constructor's parameters, as TypeScript does it, and not before. */
  readonly setsUpLate: boolean;
  /** What each evaluation of the class needs for itself, in order. */
  readonly variables: VariableDeclarator[];
  /** The places of the getters that stand for `accessor` members. The setter and the storage follow each. */
  readonly accessors: Set<number>;
  /** The function that sets up an instance, once a `super()` has asked for it, and how many have. */
  initializer: Identifier | null;
  superCalls: number;
}

const PRIVATE_FEATURES: readonly SyntaxFeature[] = [
  "class-private-accessor",
  "class-private-field",
  "class-private-method",
  "class-private-static-accessor",
  "class-private-static-field",
  "class-private-static-method",
];

export const CLASS_FEATURES: readonly SyntaxFeature[] = [
  ...PRIVATE_FEATURES,
  "class-field",
  "class-private-brand-check",
  "class-static-blocks",
  "class-static-field",
  "decorators",
];

/** Whether public fields are assigned. TypeScript's pass does that itself, but where standard decorators take part. */
export function assignsFields({ snapshot, settings }: Pick<Context, "snapshot" | "settings">): boolean {
  const { useDefineForClassFields, experimentalDecorators } = settings.typescript;
  return snapshot.language === "typescript" && !useDefineForClassFields && !experimentalDecorators;
}

/**
 * A decorator sees the class's name before any code of ours could set it, so `keepNames` lowers decorators too. So do
 * assigned fields, since the engine would define them.
 */
function lowersDecorators(context: Context): boolean {
  return context.lacks("decorators") || context.settings.keepNames || assignsFields(context);
}

export function mayLowerClasses(context: Context): boolean {
  if (context.uses("decorators") && (lowersDecorators(context) || CLASS_FEATURES.some((name) => context.lacks(name)))) {
    return true;
  }
  return CLASS_FEATURES.some((feature) => context.mustLower(feature));
}

export function mayLowerPrivateNames(context: Context): boolean {
  return PRIVATE_FEATURES.some((feature) => context.uses(feature)) && mayLowerClasses(context);
}

/** Whether a static block has to go, and cannot simply become a private static field. */
function cannotRunStaticBlocks(context: Context): boolean {
  return context.lacks("class-static-blocks") &&
    (context.lacks("class-private-static-field") || context.lacks("class-static-field"));
}

function isMissing(member: ClassMember, context: Context): boolean {
  if (member.type === "StaticBlock") return cannotRunStaticBlocks(context);
  const place = member.static ? "-static" : "";
  const isPrivate = member.key.type === "PrivateIdentifier";
  if (isPrivate && context.mustLower("class-private-brand-check")) return true;
  if (member.type === "MethodDefinition") {
    return isPrivate && context.lacks(`class-private${place}-${member.kind === "method" ? "method" : "accessor"}`);
  }
  if (member.type === "AccessorProperty" && isPrivate && context.lacks(`class-private${place}-accessor`)) return true;
  const isStoredPrivately = isPrivate || member.type === "AccessorProperty";
  return context.lacks(isStoredPrivately ? `class-private${place}-field` : `class${place}-field`);
}

/** Whether the constructor alone can do the member's work. */
function needsNoWrapper(member: ClassMember): boolean {
  if (member.type === "StaticBlock" || member.type === "AccessorProperty") return false;
  if (member.key.type === "PrivateIdentifier") return false;
  return member.type === "MethodDefinition" || (!member.static && !member.computed);
}

function concernsInstances(member: ClassMember): boolean {
  if (member.type === "StaticBlock" || member.static) return false;
  return member.type !== "MethodDefinition" || member.key.type === "PrivateIdentifier" || member.decorators.length > 0;
}

export function isStaticAccessor(member: ClassMember): boolean {
  return member.type === "AccessorProperty" && member.static;
}

/** TypeScript's pass makes a field of a parameter property, with the one name in the source as its key and its value. */
function isParameterProperty(member: ClassMember): boolean {
  return member.type === "PropertyDefinition" && member.value?.type === "Identifier" && member.start !== b.NOWHERE &&
    member.value.start === member.start;
}

export function planClass(node: ClassNode, context: Context): ClassPlan {
  const members = node.body.body;
  const hasDecorators = node.decorators.length > 0 ||
    members.some((member) => member.type !== "StaticBlock" && member.decorators.length > 0);
  const needsOwnVariable = node.id === null && context.lacks("decorators") && members.some(isStaticAccessor);
  const isLowered = (hasDecorators && lowersDecorators(context)) || needsOwnVariable ||
    members.some((member) => isMissing(member, context));
  const initializesInstances = isLowered && members.some(concernsInstances);
  const setsUpLate = (hasDecorators && assignsFields(context)) || members.some(isParameterProperty);
  const isolatesFields = initializesInstances && !setsUpLate && context.uses("direct-eval");
  return {
    isLowered,
    isWrapped: isLowered && (hasDecorators || isolatesFields || !members.every(needsNoWrapper)),
    hasDecorators,
    initializesInstances,
    isolatesFields,
    setsUpLate,
    variables: [],
    accessors: new Set(),
    initializer: null,
    superCalls: 0,
  };
}

/** A new variable of the class's own. With no `value`, something in the class assigns it. */
export function classVariable(plan: ClassPlan, name: string, value: Expression | null, { table }: Context): Identifier {
  const id = table.identifier(table.create(name, "var", REASSIGNED));
  plan.variables.push(b.declarator(id, value));
  return id;
}
