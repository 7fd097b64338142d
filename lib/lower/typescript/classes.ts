// Takes TypeScript out of a class: its fields, parameter properties and decorators, each lowered in its own file.
import * as b from "../../ast/builders.ts";
import type {
  ClassDeclaration,
  ClassExpression,
  ClassMember,
  ClassNode,
  Decorator,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Expression,
  Identifier,
  Node,
  Parameter,
  PrivateIdentifier,
  Statement,
} from "../../ast/nodes.ts";
import type { Path, Replacement } from "../../ast/rewrite.ts";
import { EXPORTED, REASSIGNED } from "../../scopes/symbols.ts";
import type { Module } from "../module.ts";
import type { Containers } from "./containers.ts";
import { Decorations, type DecoratorContext, isDecorated } from "./decorators.ts";
import { Fields, isField } from "./fields.ts";
import { named } from "./keep_name.ts";
import { BodyBuilder, type KeyedMember } from "./keys.ts";
import { Metadata } from "./metadata.ts";
import { Temporaries } from "./temporaries.ts";

export type Exporter = ExportNamedDeclaration | ExportDefaultDeclaration | null;

function isTypeScriptParameter(parameter: Parameter): boolean {
  return parameter.type === "TSParameterProperty";
}

function hasDecorators(node: ClassNode): boolean {
  return node.decorators.length > 0 ||
    node.body.body.some((member) => member.type !== "StaticBlock" && isDecorated(member, node));
}

/** `member` as JavaScript has it. */
function stripped<Member extends KeyedMember>(member: Member, dropsDecorators: boolean): Member {
  if (member.hints !== null || (dropsDecorators && member.decorators.length > 0)) {
    member = { ...member, hints: null, decorators: dropsDecorators ? [] : member.decorators };
  }
  if (member.type !== "MethodDefinition" || !member.value.params.some(isTypeScriptParameter)) return member;
  const params = member.value.params.map((node) => node.type === "TSParameterProperty" ? node.parameter : node);
  return { ...member, value: { ...member.value, params } };
}

function runsWhenDefined(member: ClassMember): boolean {
  return member.type === "StaticBlock" ||
    (isField(member) && member.static && member.value !== null && member.value.type !== "Literal");
}

export class Classes implements DecoratorContext {
  readonly module: Module;
  readonly metadata: Metadata;
  readonly withPrivateNames: Set<Decorator> = new Set();
  readonly #temporaries: Temporaries;
  /** Where the latest private name stands. */
  #lastPrivateName = b.NOWHERE;
  #privatePrefix: string | null = null;
  #generatedNames = 0;

  constructor(containers: Containers) {
    this.module = containers.module;
    this.metadata = new Metadata(containers);
    this.#temporaries = new Temporaries(this.module);
  }

  enter(node: Node, path: Path): void {
    this.#temporaries.enter(node, path);
  }

  /** Sees each node that the rewrite leaves, with what it became. */
  leave(result: Replacement, entered: Node, path: Path): Replacement {
    const { type } = entered;
    if (type === "PrivateIdentifier") this.#lastPrivateName = entered.start;
    else if (type === "TSTypeReference") this.metadata.remember(result as Node, entered.typeName);
    else if (type === "Decorator" && this.#lastPrivateName > entered.start && !("superClass" in path.parent!)) {
      this.withPrivateNames.add(result as Decorator);
    }
    return this.#temporaries.leave(result, entered, path);
  }

  temporary(name: string): Identifier {
    return this.#temporaries.create(name);
  }

  lowerExpression(node: ClassExpression): Expression {
    if (this.#isLegacyDecorated(node)) {
      this.module.log.error(node, '"experimentalDecorators" allows decorators only in a class declaration');
    }
    if (!this.#needsLowering(node)) return node;
    const { lowered, before } = this.#lowerBody(node, null);
    return b.commas([...before, lowered], node.start, node.end);
  }

  /** Null if there is nothing to change. */
  lowerDeclaration(node: ClassDeclaration, exporter: Exporter): Statement[] | null {
    if (this.#isLegacyDecorated(node)) return this.#lowerDecorated(node, exporter);
    if (!this.#needsLowering(node)) return null;
    const { lowered, before } = this.#lowerBody(node, null);
    return [
      ...before.map((key) => b.expressionStatement(key)),
      exporter ? { ...exporter, declaration: lowered } : lowered,
    ];
  }

  #isLegacyDecorated(node: ClassNode): boolean {
    return this.module.settings.typescript.experimentalDecorators && hasDecorators(node);
  }

  #needsLowering({ body }: ClassNode): boolean {
    const assigns = !this.module.settings.typescript.useDefineForClassFields;
    return body.body.some((member) => {
      if (member.type === "StaticBlock") return false;
      if (member.type === "PropertyDefinition" && (assigns || member.declare)) return true;
      return stripped(member, false) !== member;
    });
  }

  #newPrivateName(hint: string): PrivateIdentifier {
    const { text } = this.module.snapshot.source;
    this.#privatePrefix ??= unusedPrivatePrefix(text);
    return b.privateIdentifier(`${this.#privatePrefix}${hint}${++this.#generatedNames}`);
  }

  #lowerBody<Class extends ClassNode>(
    node: Class,
    decorations: Decorations | null,
  ): { lowered: Class; before: Expression[] } {
    const { module } = this;
    const body = new BodyBuilder((name) => this.temporary(name));
    const fields = new Fields(node, body, (hint) => this.#newPrivateName(hint), module);
    for (const original of node.body.body) {
      if (original.type === "StaticBlock") {
        body.keep(original);
        continue;
      }
      let member = stripped(original, module.settings.typescript.experimentalDecorators);
      let key: Expression | null = null;
      if (decorations?.appliesTo(original)) {
        if (member.key.type === "PrivateIdentifier") {
          module.log.error(member.key, '"experimentalDecorators" allows no decorator on a member with a private name');
          continue;
        }
        ({ key, member } = body.capture(member));
        decorations.addMember(original, key);
      }
      if (isField(member)) fields.add(member, key);
      else body.keep(member);
    }
    const { members, before } = body.finish();
    return { lowered: this.#withMembers(node, fields.finish(members)), before };
  }

  #withMembers<Class extends ClassNode>(node: Class, members: readonly ClassMember[]): Class {
    if (members.some((member) => member.type === "StaticBlock")) this.module.uses("class-static-blocks");
    return { ...node, body: { ...node.body, body: members } };
  }

  #lowerDecorated(node: ClassDeclaration, exporter: Exporter): Statement[] {
    const { table } = this.module;
    const { start, end } = node;
    const id = node.id ?? table.identifier(table.create("_default", "let", EXPORTED));
    const decorations = new Decorations(node, id, this);
    const { lowered, before } = this.#lowerBody(node, decorations);
    const { statements: after, replacesClass } = decorations.finish();
    const keys = before.map((key) => b.expressionStatement(key));
    const members = [...lowered.body.body];
    if (decorations.inside.length > 0) members.push(b.staticBlock(decorations.inside));
    if (!replacesClass && node.id !== null) {
      const declaration = this.#withMembers(lowered, members);
      return [...keys, exporter ? { ...exporter, declaration } : declaration, ...after];
    }

    // The class's own code must see what the decorators make of it, so it uses the outer variable. Static
    // initializers run before the class is assigned to that, so they are given it early.
    const isNeededEarly = node.id !== null && node.body.body.some(runsWhenDefined);
    if (isNeededEarly) members.unshift(b.staticBlock([b.expressionStatement(b.assign(id, b.thisExpression()))]));
    const anonymous = this.#withMembers(b.classExpression(null, node.superClass, node.body, start, end), members);
    const value = node.id === null ? named("default", anonymous) : anonymous;
    table.update(table.of(id), { kind: "let", flags: table.info(id).flags | REASSIGNED });
    this.module.uses("const-and-let");
    const definition: Statement[] = isNeededEarly
      ? [b.variable("let", id, null, start, end), b.expressionStatement(b.assign(id, value), start, end)]
      : [b.variable("let", id, value, start, end)];
    if (exporter === null) return [...keys, ...definition, ...after];
    const exported = b.name(exporter.type === "ExportDefaultDeclaration" ? "default" : id.name);
    return [...keys, ...definition, ...after, b.exportNamedDeclaration(null, [b.exportSpecifier(id, exported)], null)];
  }
}

/** Underscores that no private name in `text` starts with. */
function unusedPrivatePrefix(text: string): string {
  let longest = 0;
  for (const [match] of text.matchAll(/#_+/g)) longest = Math.max(longest, match.length - 1);
  return "_".repeat(longest + 1);
}
