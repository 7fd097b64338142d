// Which class members keep their type hints for `emitDecoratorMetadata`, and what the file's own types mean in them.
import * as b from "../../ast/builders.ts";
import type { ClassMember, MethodDefinition, TSTypeHints, TypeHint } from "../../ast/nodes.ts";
import { type Bindings, symbolOf } from "../../scopes/symbols.ts";
import type { Parser } from "../state.ts";
import { keywordOf } from "./types/meanings.ts";

export function wantsHints(parser: Parser): boolean {
  return parser.types.names !== null;
}

export function typeHints(parser: Parser, annotation: TypeHint | null, parameters: readonly TypeHint[]): TSTypeHints {
  const hints = b.tsTypeHints(annotation, parameters);
  parser.hints.push(hints);
  return hints;
}

/** Every method is read with hints, since a later parameter or the other half of an accessor may be decorated. */
export function withoutNeedlessHints(members: readonly ClassMember[], isClassDecorated: boolean): ClassMember[] {
  const decorated = new Set<unknown>();
  for (const member of members) {
    if (member.type === "MethodDefinition" && hasDecorators(member, isClassDecorated)) decorated.add(identity(member));
  }
  return members.map((member) => {
    if (member.type !== "MethodDefinition" || decorated.has(identity(member))) return member;
    return b.methodDefinition(
      member.key,
      member.value,
      member.kind,
      { ...member, hints: null },
      member.start,
      member.end,
    );
  });
}

function hasDecorators({ decorators, kind, value }: MethodDefinition, isClassDecorated: boolean): boolean {
  return decorators.length > 0 || (kind === "constructor" && isClassDecorated) ||
    value.params.some((parameter) => parameter.type === "TSParameterProperty" && parameter.decorators.length > 0);
}

/** What a getter and its setter have in common. */
function identity(method: MethodDefinition): unknown {
  const { key, kind } = method;
  if (kind !== "get" && kind !== "set") return method;
  if (key.type === "Literal") return `${method.static} ${key.value}`;
  return key.type === "Identifier" ? `${method.static} ${method.computed ? `[${key.name}]` : key.name}` : method;
}

/** The hints are completed in place, before any snapshot holds them. */
function replaceHints(parser: Parser, replace: (hint: TypeHint) => TypeHint): void {
  for (const hints of parser.hints) {
    Object.assign(hints, {
      annotation: hints.annotation && replace(hints.annotation),
      parameters: hints.parameters.map(replace),
    });
  }
}

/** Replaces what the file's own types settle. It comes before binding, so that those names count as no use of a value. */
export function resolveLocalTypes(parser: Parser): void {
  const names = parser.types.names!;
  replaceHints(parser, (hint) => {
    if (hint.type === "TSTypeKeyword") return b.tsTypeKeyword(keywordOf(hint, names));
    const meaning = names.find(hint)?.meaning;
    const keyword = keywordOf(hint, names);
    if (meaning === undefined) return keyword === "Object" ? hint : b.tsTypeKeyword(keyword);
    // Lowering knows the values of an enum, and so knows better.
    const mayBeValue = meaning.kind === "class" || meaning.kind === "enum" ||
      (meaning.kind === "type" && keyword === "Object");
    return mayBeValue ? hint : b.tsTypeKeyword(keyword);
  });
}

/** A type's name stands for a value only where one scope declares both, as with `interface A {}` and `const A`. */
export function resolveTypesWithValues(parser: Parser, bindings: Bindings): void {
  const names = parser.types.names!;
  replaceHints(parser, (hint) => {
    if (hint.type === "TSTypeKeyword" || hint.typeName.type !== "Identifier") return hint;
    const found = names.find(hint);
    if (found === undefined) return hint;
    const { kind, start } = bindings.symbols[symbolOf(bindings, hint.typeName)];
    const isVariable = kind === "var" || kind === "let" || kind === "const" || kind === "parameter";
    const isSame = found.meaning?.kind === "type"
      ? kind === "member" || (kind !== "function" && found.scope.start <= start && start < found.scope.end)
      : found.target !== undefined || !isVariable;
    return isSame ? hint : b.tsTypeKeyword(keywordOf(hint, names));
  });
}
