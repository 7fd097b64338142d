// `experimentalDecorators`: decorators run once the class exists, those of instance members first, then those of
// static members, then those of the class.
//
//   @a class A {                 let A = class { b(d) {} };
//     @c b(@e d) {}              __decorateMember([c, __decorateParameter(0, e)], A.prototype, "b", true);
//   }                            A = __decorateClass([a], A);
import * as b from "../../ast/builders.ts";
import type {
  ClassMember,
  ClassNode,
  Decorator,
  Expression,
  Identifier,
  Parameter,
  Statement,
} from "../../ast/nodes.ts";
import type { Module } from "../module.ts";
import { isConstructor } from "./fields.ts";
import type { KeyedMember } from "./keys.ts";
import type { AccessorPair, Metadata } from "./metadata.ts";

export interface DecoratorContext {
  readonly module: Module;
  readonly metadata: Metadata;
  /** The decorators that mention a private name. */
  readonly withPrivateNames: ReadonlySet<Decorator>;
  temporary(name: string): Identifier;
}

function isDecoratedParameter(parameter: Parameter): boolean {
  return parameter.type === "TSParameterProperty" && parameter.decorators.length > 0;
}

/** Whether decorators stand on a member or its parameters. Those of a class count for its constructor. */
export function isDecorated(member: KeyedMember, owner: ClassNode): boolean {
  if (member.decorators.length > 0) return true;
  if (member.type !== "MethodDefinition") return false;
  return (member.kind === "constructor" && owner.decorators.length > 0) ||
    member.value.params.some(isDecoratedParameter);
}

function accessorKey(member: ClassMember): string | null {
  if (member.type !== "MethodDefinition" || (member.kind !== "get" && member.kind !== "set")) return null;
  const { key } = member;
  if (key.type === "Literal") return `${member.static} ${key.value}`;
  return key.type === "Identifier" ? `${member.static}${member.computed ? "[" : " "}${key.name}` : null;
}

function accessorPairs(members: readonly ClassMember[]): Map<string | null, AccessorPair> {
  const pairs = new Map<string | null, AccessorPair>();
  for (const member of members) {
    const key = accessorKey(member);
    if (key !== null && member.type === "MethodDefinition") {
      pairs.set(key, { ...pairs.get(key), [member.kind]: member });
    }
  }
  return pairs;
}

/** Collects the calls that decorate one class. */
export class Decorations {
  /** Assignments for a static block: a decorator can reach private names only from inside the class. */
  readonly inside: Statement[] = [];
  readonly #node: ClassNode;
  readonly #id: Identifier;
  readonly #context: DecoratorContext;
  readonly #pairs: Map<string | null, AccessorPair>;
  readonly #hasPrivateNames: boolean;
  readonly #instance: Expression[] = [];
  readonly #static: Expression[] = [];

  constructor(node: ClassNode, id: Identifier, context: DecoratorContext) {
    const members = node.body.body;
    this.#node = node;
    this.#id = id;
    this.#context = context;
    this.#pairs = accessorPairs(members);
    this.#hasPrivateNames = members.some((member) => "key" in member && member.key.type === "PrivateIdentifier");
  }

  /** Whether `member` gets a call of its own. A getter and its setter share one. */
  appliesTo(member: KeyedMember): boolean {
    if (isConstructor(member) || !isDecorated(member, this.#node)) return false;
    const { get, set } = this.#pairOf(member);
    return get === undefined || set === undefined || member === (get.decorators.length > 0 ? get : set);
  }

  addMember(member: KeyedMember, key: Expression): void {
    const { module, metadata } = this.#context;
    const pair = this.#pairOf(member);
    const list = [...this.#expressions(member.decorators), ...this.#ofParameters(pair.set ?? member)];
    if (module.settings.typescript.emitDecoratorMetadata) list.push(...metadata.ofMember(member, pair));
    const target = member.static ? this.#id : b.dot(this.#id, "prototype");
    const hasDescriptor = member.type === "PropertyDefinition" ? [] : [b.literal(true)];
    const callArguments = [b.array(list), target, key, ...hasDescriptor];
    const call = b.call(module.table.helper("__decorateMember"), callArguments, member.start, member.end);
    (member.static ? this.#static : this.#instance).push(call);
  }

  /** The statements that follow the class, and whether they give its variable another value. */
  finish(): { statements: Statement[]; replacesClass: boolean } {
    const { module, metadata } = this.#context;
    const constructor = this.#node.body.body.find(isConstructor);
    const list = [...this.#expressions(this.#node.decorators), ...constructor ? this.#ofParameters(constructor) : []];
    const calls = [...this.#instance, ...this.#static];
    if (list.length > 0) {
      if (constructor && module.settings.typescript.emitDecoratorMetadata) {
        list.push(...metadata.ofConstructor(constructor));
      }
      const { start, end } = this.#node;
      calls.push(
        b.assign(this.#id, b.call(module.table.helper("__decorateClass"), [b.array(list), this.#id]), start, end),
      );
    }
    const statements = calls.map((call) => b.expressionStatement(call, call.start, call.end));
    return { statements, replacesClass: list.length > 0 };
  }

  #pairOf(member: KeyedMember): AccessorPair {
    const isAccessor = member.type === "MethodDefinition" && member.kind !== "method";
    return this.#pairs.get(accessorKey(member)) ?? (isAccessor ? { [member.kind]: member } : {});
  }

  #ofParameters(member: KeyedMember): Expression[] {
    if (member.type !== "MethodDefinition") return [];
    const { table } = this.#context.module;
    return member.value.params.flatMap((parameter, index) => {
      const decorators = parameter.type === "TSParameterProperty" ? this.#expressions(parameter.decorators) : [];
      return decorators.map((value) => b.call(table.helper("__decorateParameter"), [b.literal(index), value]));
    });
  }

  #expressions(decorators: readonly Decorator[]): Expression[] {
    return decorators.map((decorator) => {
      if (!this.#hasPrivateNames || !this.#context.withPrivateNames.has(decorator)) return decorator.expression;
      const getter = this.#context.temporary("decorator");
      this.inside.push(b.expressionStatement(b.assign(getter, b.arrow([], decorator.expression))));
      return b.call(getter, []);
    });
  }
}
