// `define` and `inject`: a global's dotted name gives way to a value or an import.
//
//   process.env.NODE_ENV      "production"
//   Buffer.from(a)            import { Buffer } from "./shims.js"; Buffer.from(a)
import * as b from "../../ast/builders.ts";
import { toVariableName } from "../../ast/identifiers.ts";
import type { Expression, JSXElementName, JSXIdentifier, JSXMemberExpression, Node } from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import { note } from "../../diagnostics/messages.ts";
import type { Definition, Injection } from "../../options/settings.ts";
import { rootNames, valueExpression, withMembers } from "../defined_values.ts";
import type { Module } from "../module.ts";
import { NameLookup } from "../name_lookup.ts";
import { isAssigned, isCalled, isDeleted } from "../positions.ts";
import { memberName } from "../property_names.ts";
import { findPattern, indexPatterns, mayHold, type PatternIndex } from "./patterns.ts";

/** A bundled script is given its own `module` and `exports`, which are then no globals. */
function isCommonJsName({ settings, snapshot }: Module, path: readonly string[]): boolean {
  const isGivenThem = settings.bundle && snapshot.ast.sourceType === "script";
  return isGivenThem && (path[0] === "module" || path[0] === "exports");
}

interface InjectedName extends Injection {
  readonly path: readonly string[];
}

/** The replacements that could apply to a module, or null if there are none. */
export function replacerFor(module: Module): Replacer | null {
  const { define, inject } = module.settings;
  if (define.length === 0 && inject.length === 0) return null;
  const definitions = define.filter(({ path }) => mayHold(module, path) && !isCommonJsName(module, path));
  const injections = inject.map((injection) => ({ ...injection, path: injection.name.split(".") }));
  const isNeeded = definitions.length > 0 || injections.some(({ path }) => mayHold(module, path));
  return isNeeded ? new Replacer(module, definitions, injections) : null;
}

export class Replacer {
  readonly lookup: NameLookup;
  readonly #module: Module;
  readonly #definitions: PatternIndex<Definition>;
  readonly #injections: PatternIndex<InjectedName>;
  /** The variable that holds each object or array, so that all of a module that is not bundled sees the same one. */
  readonly #shared = new Map<Definition, number>();

  constructor(module: Module, definitions: readonly Definition[], injections: readonly InjectedName[]) {
    this.#module = module;
    this.#definitions = indexPatterns(definitions);
    // Of two files that export one name, the later wins.
    this.#injections = indexPatterns(injections);
    this.lookup = new NameLookup(module, rootNames(definitions.map(({ value }) => value)));
  }

  /** What takes the place of `node`, if anything does. */
  replace(node: Node, path: Path, isTopLevel: boolean): Expression | undefined {
    const definition = findPattern(this.#definitions, node, this.#module, isTopLevel);
    if (definition !== undefined) return this.#define(definition, node, path);
    const injected = this.#inject(node, isTopLevel);
    if (injected === undefined || isDeleted(path)) return undefined;
    if (!isAssigned(path)) return injected;
    const { name } = findPattern(this.#injections, node, this.#module, isTopLevel)!;
    this.#module.log.error(node, `Cannot assign to "${name}", which "inject" makes an import`);
  }

  /** What takes the place of a preserved JSX tag. Only a name can. */
  replaceTag(tag: JSXIdentifier, path: Path): JSXElementName | undefined {
    let value: Node | undefined = this.replace(b.identifier(tag.name, tag.reference, tag.start, tag.end), path, false);
    const members: JSXIdentifier[] = [];
    for (; value?.type === "MemberExpression" && value.property.type === "Identifier"; value = value.object) {
      members.push(b.jsxIdentifier(value.property.name, 0));
    }
    if (value?.type !== "Identifier") return undefined;
    return members.reduceRight<JSXIdentifier | JSXMemberExpression>(
      (object, member) => b.jsxMember(object, member, tag.start, tag.end),
      b.jsxIdentifier(value.name, value.reference, tag.start, tag.end),
    );
  }

  #inject(node: Node, isTopLevel: boolean): Expression | undefined {
    const found = findPattern(this.#injections, node, this.#module, isTopLevel);
    if (found === undefined) return undefined;
    return this.#module.table.identifier(this.#module.importSymbol(found.specifier, found.name), node.start, node.end);
  }

  #define(definition: Definition, node: Node, path: Path): Expression | undefined {
    const module = this.#module;
    const isTarget = isAssigned(path);
    if (isTarget && definition.value.kind !== "name") return this.#warnOfAssignment(definition, node);
    const value = this.#valueOf(definition, node);
    if (isTarget && value.type !== "Identifier" && value.type !== "MemberExpression") {
      return this.#warnOfAssignment(definition, node);
    }
    if (isTarget && value.type === "Identifier") {
      module.table.update(module.table.of(value), { flags: module.table.info(value).flags | REASSIGNED });
    }
    if (isDeleted(path) && value.type !== "MemberExpression") return undefined;
    if (definition.value.kind === "primitive") module.uses("defined-constant");

    // A call that had no `this`, or was no direct `eval`, stays that way.
    const gainsThis = value.type === "MemberExpression" && node.type !== "MemberExpression";
    const changesCall = isCalled(path) && (gainsThis || module.table.isGlobal(value, "eval"));
    return changesCall ? b.sequence([b.literal(0), value], node.start, node.end) : value;
  }

  #warnOfAssignment({ path }: Definition, node: Node): undefined {
    this.#module.warn(
      "assign-to-define",
      node,
      `"${path.join(".")}" is assigned here, but "define" makes it a constant`,
      [
        note("Code that reads it gets the constant, and never sees this value."),
      ],
    );
  }

  #valueOf(definition: Definition, node: Node): Expression {
    const module = this.#module;
    const { table } = module;
    const { value } = definition;
    if (value.kind !== "compound") return this.#withInjectedRoot(valueExpression(value, node, module, this.lookup));
    if (value.specifier !== undefined) {
      return table.identifier(module.importSymbol(value.specifier, "default"), node.start, node.end);
    }
    if (!this.#shared.has(definition)) {
      const symbol = table.create(toVariableName(`define_${definition.path.join("_")}`));
      this.#shared.set(definition, symbol);
      module.prelude.push(
        b.variable("var", table.identifier(symbol), valueExpression(value, node, module, this.lookup)),
      );
    }
    return table.identifier(this.#shared.get(definition)!, node.start, node.end);
  }

  /** A defined name is not defined again, but it may start with an injected one. */
  #withInjectedRoot(value: Expression): Expression {
    const names: string[] = [];
    for (let node: Node = value;; node = node.object) {
      const injected = this.#inject(node, false);
      if (injected !== undefined) return withMembers(injected, names.reverse(), value);
      if (node.type !== "MemberExpression") return value;
      names.push(memberName(node, this.#module.settings)!);
    }
  }
}
