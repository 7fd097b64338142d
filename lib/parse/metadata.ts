// Which class members keep their type hints for `emitDecoratorMetadata`, and what the file's own types mean in them.
import * as b from "../ast/builders.ts";
import type { ClassMember, Expression, MethodDefinition, Super, TSTypeHints, TypeHint } from "../ast/nodes.ts";
import { type Bindings, symbolOf } from "../ast/symbols.ts";
import type { Parser } from "./state.ts";

export function wantsHints(parser: Parser): boolean {
  return parser.types.declared !== null;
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

/**
 * A name that binding took for a global may be a type of this file: `import type { Request }` does not mean the
 * global `Request`. The hints are completed in place, before any snapshot holds them.
 */
export function resolveLocalTypes(parser: Parser, bindings: Bindings): void {
  const resolve = (hint: TypeHint): TypeHint => {
    if (hint.type === "TSTypeKeyword") return hint;
    let root: Expression | Super = hint.typeName;
    while (root.type === "MemberExpression") root = root.object;
    if (root.type !== "Identifier" || !parser.types.declared?.has(root.name)) return hint;
    if (bindings.symbols[symbolOf(bindings, root)].kind !== "global") return hint;
    return root === hint.typeName ? meaningOf(parser.types.declared, root.name) : b.tsTypeKeyword("Object");
  };
  for (const hints of parser.hints) {
    Object.assign(hints, {
      annotation: hints.annotation && resolve(hints.annotation),
      parameters: hints.parameters.map(resolve),
    });
  }
}

/** Follows aliases to a keyword, and remembers it for each alias on the way. */
function meaningOf(declared: Map<string, TypeHint | null>, name: string): TypeHint {
  const path: string[] = [];
  let hint = declared.get(name);
  while (hint?.type === "TSTypeReference" && hint.typeName.type === "Identifier") {
    path.push(name);
    declared.set(name, null);
    name = hint.typeName.name;
    hint = declared.get(name);
  }
  const isArray = hint === undefined && (name === "Array" || name === "ReadonlyArray");
  const keyword = hint?.type === "TSTypeKeyword" ? hint.name : isArray ? "Array" : "Object";
  for (const alias of path) declared.set(alias, b.tsTypeKeyword(keyword));
  return b.tsTypeKeyword(keyword);
}
