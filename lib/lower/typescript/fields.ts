// Parameter properties, and fields under `useDefineForClassFields: false`, become assignments.
//
//   class A {                          class A {
//     a = 1; b;                          #c;
//     #c = 2;                            static { this.d = 3; }
//     static d = 3;                      constructor(e) { this.e = e; this.a = 1; this.#c = 2; }
//     constructor(public e) {}         }
//   }
import * as b from "../../ast/builders.ts";
import type {
  AccessorProperty,
  ClassMember,
  ClassNode,
  Expression,
  Identifier,
  MethodDefinition,
  PrivateIdentifier,
  PropertyDefinition,
  Span,
} from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import type { Module } from "../module.ts";
import { ownMember } from "../pass/values.ts";
import { propertyName } from "../property_names.ts";
import { defaultConstructor, withInitializers, withoutNewTarget } from "./constructors.ts";
import { named } from "./keep_name.ts";
import type { BodyBuilder } from "./keys.ts";

type Field = PropertyDefinition | AccessorProperty;

export function isField(member: ClassMember): member is Field {
  return member.type === "PropertyDefinition" || member.type === "AccessorProperty";
}

export function isConstructor(member: ClassMember): member is MethodDefinition & { readonly kind: "constructor" } {
  return member.type === "MethodDefinition" && member.kind === "constructor";
}

/** The parameters of a class's constructor that are also its properties. */
function parameterProperties(node: ClassNode): Identifier[] {
  const found: Identifier[] = [];
  for (const parameter of node.body.body.find(isConstructor)?.value.params ?? []) {
    if (parameter.type === "TSParameterProperty" && parameter.isProperty) boundIdentifiers(parameter, found);
  }
  return found;
}

/** Lowers the fields of one class, as they are handed to it in order. */
export class Fields {
  readonly #module: Module;
  readonly #body: BodyBuilder;
  readonly #newPrivateName: (hint: string) => PrivateIdentifier;
  readonly #isDerived: boolean;
  readonly #assigns: boolean;
  /** Whether instance initializers go to the constructor. */
  readonly #moves: boolean;
  /** Whether that is left to the lowering of the class, which has standard decorators to run between them. */
  readonly #movesLater: boolean;
  readonly #initializers: Expression[] = [];

  constructor(node: ClassNode, body: BodyBuilder, newPrivateName: (hint: string) => PrivateIdentifier, module: Module) {
    const { typescript, target } = module.settings;
    this.#module = module;
    this.#body = body;
    this.#newPrivateName = newPrivateName;
    this.#isDerived = node.superClass !== null;
    this.#assigns = !typescript.useDefineForClassFields;

    const properties = parameterProperties(node);
    const members = node.body.body;
    const hasStandardDecorators = !typescript.experimentalDecorators &&
      members.some((member) => member.type !== "StaticBlock" && !member.static && member.decorators.length > 0);
    // Where fields are lowered, TypeScript lets their initializers read the parameter properties.
    const definesLate = properties.length > 0 && target.unsupported.has("class-field");
    this.#movesLater = hasStandardDecorators && (this.#assigns || definesLate);
    this.#moves = !hasStandardDecorators && (this.#assigns || definesLate) &&
      (properties.length > 0 || members.some(isMovable));

    for (const id of properties) {
      const name = propertyName(id.name, module.settings);
      const key = b.name(name, id.start, id.end);
      if (this.#movesLater) {
        module.uses("class-field");
        body.keep(b.propertyDefinition(key, id, b.PLAIN_MEMBER, id.start, id.end));
        continue;
      }
      this.#initializers.push(this.#store(b.literal(name), id, id, this.#assigns || !this.#moves));
      if (this.#assigns || this.#moves) continue;
      module.uses("class-field");
      body.keep(b.propertyDefinition(key, null));
    }
  }

  /** `key` is the field's key if it has been captured already. */
  add(field: Field, key: Expression | null): void {
    const body = this.#body;
    if (field.type === "PropertyDefinition" && field.declare) return body.remove(field);
    const moves = this.#moves && !field.static;
    if (field.decorators.length > 0) return body.keep(field);
    if (field.type === "AccessorProperty") return moves && field.value ? this.#addAccessor(field) : body.keep(field);
    if (field.key.type === "PrivateIdentifier") return moves ? this.#addPrivate(field, field.key) : body.keep(field);
    if (!this.#assigns && !moves) return body.keep(field);
    if (this.#assigns && field.value === null) return body.remove(field);
    if (this.#movesLater && !field.static) return body.keep(field);

    const captured = key === null ? body.capture(field) : { key, member: field };
    body.remove(captured.member);
    const store = this.#store(captured.key, field.value ?? b.voidZero(), field, this.#assigns);
    if (moves) this.#initializers.push(store);
    else body.keep(b.staticBlock([b.expressionStatement(store, field.start, field.end)], field.start, field.end));
  }

  /** `members` with a constructor that runs the initializers. */
  finish(members: ClassMember[]): ClassMember[] {
    if (this.#initializers.length === 0) return members;
    const existing = members.find(isConstructor);
    const method = existing ?? defaultConstructor(this.#isDerived, this.#module);
    const initializers = this.#module.has("new-target") ? this.#initializers.map(withoutNewTarget) : this.#initializers;
    const value = withInitializers(method.value, initializers, this.#isDerived, this.#module);
    const changed = { ...method, value };
    return existing ? members.map((member) => member === existing ? changed : member) : [changed, ...members];
  }

  #store(key: Expression, value: Expression, { start, end }: Span, assigns: boolean): Expression {
    const { table, settings } = this.#module;
    // An assignment gives a function no name, in TypeScript's output too.
    if (key.type === "Literal" && (settings.keepNames || !assigns)) value = named(String(key.value), value);
    if (assigns) return b.assign(ownMember(key, start), value, start, end);
    return b.call(table.helper("__field"), [b.thisExpression(), key, value], start, end);
  }

  #addPrivate(field: PropertyDefinition, key: PrivateIdentifier): void {
    this.#body.keep({ ...field, value: null });
    if (field.value === null) return;
    const value = this.#module.settings.keepNames ? named(`#${key.name}`, field.value) : field.value;
    this.#initializers.push(b.assign(ownMember(key, field.start), value, field.start, field.end));
  }

  /** An accessor's value is set past its setter, so it needs storage that the constructor can name. */
  #addAccessor(field: AccessorProperty): void {
    const module = this.#module;
    const storage = this.#newPrivateName("value");
    const isPrivate = field.key.type === "PrivateIdentifier";
    module.uses("class-private-field");
    if (isPrivate) module.uses("class-private-accessor");
    this.#addPrivate(b.propertyDefinition(storage, field.value, b.PLAIN_MEMBER, field.start, field.end), storage);

    const { key, member } = field.computed ? this.#body.capture(field) : { key: field.key, member: field };
    const parameter = module.table.identifier(module.table.create("value", "parameter"));
    const getter = b.functionExpression(null, [], b.block([b.returnStatement(ownMember(storage))]));
    const store = b.expressionStatement(b.assign(ownMember(storage), parameter));
    this.#body.keep(b.methodDefinition(member.key, getter, "get", field));
    this.#body.keep(b.methodDefinition(key, b.functionExpression(null, [parameter], b.block([store])), "set", field));
  }
}

function isMovable(member: ClassMember): boolean {
  return member.type === "PropertyDefinition" && !member.static && member.value !== null &&
    member.key.type !== "PrivateIdentifier";
}
