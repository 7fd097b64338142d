// Answers the questions that users ask of a snapshot.
import type { Identifier, JSXIdentifier, Node, Statement } from "../ast/nodes.ts";
import { boundIdentifiers, declaredIdentifiers } from "../ast/patterns.ts";
import type { Snapshot as Stage } from "../scopes/snapshot.ts";
import { EXPORTED, NO_SYMBOL, REASSIGNED, symbolOf } from "../scopes/symbols.ts";
import { walk } from "../ast/walk.ts";

/** A variable. */
export interface Binding {
  /** Its name. */
  readonly name: string;
  /** What declares it. Nothing in the file declares a "global", and "self" is a function or class expression's name. */
  readonly kind:
    | "var"
    | "let"
    | "const"
    | "using"
    | "function"
    | "class"
    | "parameter"
    | "catch"
    | "import"
    | "self"
    | "arguments"
    | "global"
    | "enum"
    | "namespace"
    | "member";
  /** The identifier that first declares it; null for a global and for `arguments`. */
  readonly declaration: Identifier | null;
  /** Every other identifier that names it, in the order of the tree. */
  readonly references: readonly (Identifier | JSXIdentifier)[];
  /** Whether it is declared at the top of the module. */
  readonly isTopLevel: boolean;
  /** Whether its module or namespace exports it. */
  readonly isExported: boolean;
  /** Whether it is assigned to, or declared more than once. */
  readonly isReassigned: boolean;
}

/** By symbol. */
export function findBindings({ ast, bindings }: Stage): Map<number, Binding> {
  const uses = new Map<number, (Identifier | JSXIdentifier)[]>();
  const declarations = new Map<number, Identifier>();
  const declare = (identifiers: readonly Identifier[]): void => {
    for (const identifier of identifiers) {
      const symbol = symbolOf(bindings, identifier);
      if (!declarations.has(symbol)) declarations.set(symbol, identifier);
    }
  };
  walk(ast, {
    enter(node) {
      if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return declare(identifiersDeclaredBy(node));
      const symbol = symbolOf(bindings, node);
      if (symbol !== NO_SYMBOL && !uses.get(symbol)?.push(node)) uses.set(symbol, [node]);
    },
  });
  return new Map([...uses].map(([symbol, identifiers]) => {
    const { name, kind, flags, scope } = bindings.symbols[symbol];
    const declaration = declarations.get(symbol) ?? null;
    const binding: Binding = {
      name,
      kind: kind as Binding["kind"],
      declaration,
      references: Object.freeze(identifiers.filter((identifier) => identifier !== declaration)),
      isTopLevel: scope === 0,
      isExported: (flags & EXPORTED) !== 0,
      isReassigned: (flags & REASSIGNED) !== 0,
    };
    return [symbol, Object.freeze(binding)];
  }));
}

function identifiersDeclaredBy(node: Node): Identifier[] {
  const found = declaredIdentifiers(node as Statement);
  if ((node.type === "FunctionExpression" || node.type === "ClassExpression") && node.id !== null) found.push(node.id);
  if ("params" in node) { for (const parameter of node.params) boundIdentifiers(parameter, found); }
  if (node.type === "CatchClause" && node.param !== null) boundIdentifiers(node.param, found);
  return found;
}

export function findImports({ ast, bindings }: Stage): string[] {
  const paths = new Set<string>();
  walk(ast, {
    enter(node) {
      const isRequire = node.type === "CallExpression" && node.callee.type === "Identifier" &&
        symbolOf(bindings, node.callee) === bindings.globals.get("require");
      const path = isRequire
        ? node.arguments[0]
        : "source" in node
        ? node.source
        : node.type === "TSExternalModuleReference"
        ? node.expression
        : null;
      if (path?.type === "Literal" && typeof path.value === "string") paths.add(path.value);
    },
  });
  return [...paths];
}
