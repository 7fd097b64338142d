// `emitDecoratorMetadata`: a member's types, as the values that `Reflect.metadata` records.
//
//   @a b(c: string): D {}      __metadata("design:type", Function), __metadata("design:paramtypes", [String]),
//                              __metadata("design:returntype", __designType(D))
import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, MemberExpression, MethodDefinition, Node, TypeHint } from "../../ast/nodes.ts";
import { MAY_BE_TYPE } from "../../scopes/symbols.ts";
import { usageOf } from "../../scopes/usage.ts";
import type { Containers } from "./containers.ts";
import { valueOf } from "./enum_values.ts";
import type { KeyedMember } from "./keys.ts";

/** The getter and the setter of one name. */
export interface AccessorPair {
  get?: MethodDefinition;
  set?: MethodDefinition;
}

export class Metadata {
  readonly #containers: Containers;
  /** What the names in hints were before they were qualified or inlined. */
  readonly #sourceNames = new Map<Node, Node>();
  /** How many reads of each import are hints. */
  readonly #hintReads = new Map<number, number>();
  #reads: Int32Array | null = null;

  constructor(containers: Containers) {
    this.#containers = containers;
  }

  /** Tells of a type reference that the rewrite has left, and the name that it had when it was entered. */
  remember(reference: Node, sourceName: Node): void {
    this.#sourceNames.set(reference, sourceName);
  }

  ofConstructor({ hints }: MethodDefinition): Expression[] {
    return [this.#entry("design:paramtypes", this.#list(hints?.parameters))];
  }

  ofMember(member: KeyedMember, { get, set }: AccessorPair): Expression[] {
    const annotation = member.hints?.annotation;
    if (member.type !== "MethodDefinition") return [this.#entry("design:type", this.#value(annotation))];
    if (member.kind !== "method") {
      return [
        this.#entry("design:type", this.#value(set?.hints?.parameters[0] ?? get?.hints?.annotation)),
        this.#entry("design:paramtypes", this.#list(set?.hints?.parameters)),
      ];
    }
    return [
      this.#entry("design:type", this.#value(b.tsTypeKeyword("Function"))),
      this.#entry("design:paramtypes", this.#list(member.hints?.parameters)),
      this.#entry(
        "design:returntype",
        this.#value(annotation ?? b.tsTypeKeyword(member.value.async ? "Promise" : "undefined")),
      ),
    ];
  }

  #entry(key: string, value: Expression): Expression {
    return b.call(this.#containers.module.table.helper("__metadata"), [b.literal(key), value]);
  }

  #list(hints: readonly TypeHint[] = []): Expression {
    return b.array(hints.map((hint) => this.#value(hint)));
  }

  #value(hint: TypeHint | null | undefined): Expression {
    const { table } = this.#containers.module;
    if (hint === null || hint === undefined) return table.global("Object");
    if (hint.type === "TSTypeKeyword") {
      if (hint.name === "BigInt") return this.#checked(table.global("BigInt"));
      return hint.name === "undefined" ? b.voidZero() : table.global(hint.name);
    }
    const sourceName = this.#sourceNames.get(hint) ?? hint.typeName;
    const primitive = this.#enumType(sourceName);
    if (primitive !== null) return table.global(primitive);
    const isClass = hint.typeName.type === "Identifier" && table.info(hint.typeName).kind === "class";
    return isClass ? hint.typeName : this.#checked(hint.typeName);
  }

  /** The constructor for an enum of this file, or for one of its members. */
  #enumType(name: Node): string | null {
    const containers = this.#containers;
    const step = containers.step(name);
    const member = step?.container.enumMembers.get(step.name);
    const members = member ? [member] : [...containers.containerOf(name)?.enumMembers.values() ?? []];
    if (members.length === 0) return null;
    const strings = members.filter((member) => typeof valueOf(member, containers) === "string").length;
    return strings === 0 ? "Number" : strings === members.length ? "String" : "Object";
  }

  /** One file does not show whether a name is a class or only a type, so the output looks at its value. */
  #checked(name: Expression): Expression {
    const { module } = this.#containers;
    const { table } = module;
    const keys: Identifier[] = [];
    for (; name.type === "MemberExpression"; name = name.object as Expression) keys.push(name.property as Identifier);
    if (name.type !== "Identifier" || table.of(name) === 0) return table.global("Object");

    let value: Expression = name;
    if (keys.length > 0) {
      module.uses("optional-chain");
      for (const key of keys.reverse()) value = b.member(value, key, false, b.NOWHERE, b.NOWHERE, true);
      value = b.chain(value as MemberExpression);
    }
    const { kind } = table.info(name);
    if (kind === "import") this.#countHintRead(table.of(name));
    if (kind === "global") {
      value = b.logical("&&", b.binary("!==", b.unary("typeof", name), b.literal("undefined")), value);
    }
    return b.call(table.helper(kind === "import" ? "__importedType" : "__designType"), [value]);
  }

  #countHintRead(symbol: number): void {
    const { table, snapshot } = this.#containers.module;
    const count = (this.#hintReads.get(symbol) ?? 0) + 1;
    this.#hintReads.set(symbol, count);
    if (count < (this.#reads ??= usageOf(snapshot).reads)[symbol]) return;
    table.update(symbol, { flags: table.symbols[symbol].flags | MAY_BE_TYPE });
  }
}
