// Finds the places where a name is a property, and puts placeholders there.
import { literal } from "../ast/builders.ts";
import type { Node, Program } from "../ast/nodes.ts";
import { boundIdentifiers, declaredIdentifiers } from "../ast/patterns.ts";
import { type Path, rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { symbolOf } from "../scopes/symbols.ts";
import type { PropertyManglingSettings } from "../options/settings.ts";
import { placeholderFor } from "../ast/property_placeholders.ts";

/** Names that mean something to the language itself. */
const NEVER_MANGLED = new Set(["__proto__", "constructor", "prototype"]);

export function markNames(
  snapshot: Snapshot,
  { pattern, reserved, quoted }: PropertyManglingSettings,
): { ast: Program; counts: Map<string, number>; kept: Set<string>; exportNames: Set<string> } {
  const counts = new Map<string, number>();
  const kept = new Set<string>();
  const exportNames = new Set<string>();
  const namespaces = importedNamespaces(snapshot);
  const annotated = new Set(snapshot.comments.filter(({ kind }) => kind === "key").map(({ start }) => start));

  function mark(name: string, mayMangle: boolean): string {
    // Unlike `test`, `search` keeps no state in a pattern with the `g` flag.
    const matches = mayMangle && name.search(pattern) >= 0 && (reserved === null || name.search(reserved) < 0);
    if (!matches || NEVER_MANGLED.has(name)) {
      kept.add(name);
      return name;
    }
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return placeholderFor(name);
  }

  /** Export names are not mangled, so neither is the `a` of `ns.a` for an `import * as ns`. */
  function isExportName({ parent }: Path): boolean {
    if (namespaces.size === 0 || (parent?.type !== "MemberExpression" && parent?.type !== "JSXMemberExpression")) {
      return false;
    }
    const { object } = parent;
    return (object.type === "Identifier" || object.type === "JSXIdentifier") &&
      namespaces.has(symbolOf(snapshot.bindings, object));
  }

  function markString(node: Node, text: string, path: Path): Node {
    const isAnnotated = annotated.has(node.start);
    if (!isAnnotated && !isKeyPosition(path)) return node;
    const marked = mark(text, isAnnotated || (quoted && !isExportName(path)));
    return marked === text ? node : literal(marked, node.start, node.end);
  }

  const ast = rewrite(snapshot.ast, {
    leave(node, path) {
      // Lowering puts in the placeholders for these, so they only have to be counted.
      for (const name of impliedProperties(node)) mark(name, true);
      if (node.type === "Identifier" || node.type === "JSXIdentifier") {
        if (!isNamePosition(path)) return node;
        if (isExportName(path)) exportNames.add(node.name);
        const name = mark(node.name, !isExportName(path));
        return name === node.name ? node : { ...node, name };
      }
      if (node.type === "Literal" && typeof node.value === "string") return markString(node, node.value, path);
      if (node.type === "TemplateLiteral" && node.expressions.length === 0 && path.key !== "quasi") {
        return markString(node, node.quasis[0].value.cooked!, path);
      }
      return node;
    },
  });
  return { ast, counts, kept, exportNames };
}

function importedNamespaces({ ast, bindings }: Snapshot): Set<number> {
  const clauses = ast.body.flatMap((node) => node.type === "ImportDeclaration" ? node.specifiers : []);
  return new Set(
    clauses.filter(({ type }) => type === "ImportNamespaceSpecifier").map(({ local }) => symbolOf(bindings, local)),
  );
}

const NONE: readonly string[] = [];

/** The properties that TypeScript makes out of variables. */
function impliedProperties(node: Node): readonly string[] {
  switch (node.type) {
    case "TSParameterProperty":
      return node.isProperty ? boundIdentifiers(node).map(({ name }) => name) : NONE;
    case "TSEnumMember":
      return [node.id.type === "Identifier" ? node.id.name : node.id.value];
    case "TSModuleBlock":
      return node.body.filter(({ type }) => type === "ExportNamedDeclaration")
        .flatMap((statement) => declaredIdentifiers(statement)).map(({ name }) => name).concat(node.ambientExports);
    default:
      return NONE;
  }
}

/** Whether an identifier here is the name of a property. */
function isNamePosition({ parent, key }: Path): boolean {
  switch (parent?.type) {
    case "MemberExpression":
      return key === "property" && !parent.computed;
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
      return key === "key" && !parent.computed;
    case "JSXMemberExpression":
      return key === "property";
    case "JSXAttribute":
      return key === "name";
    default:
      return false;
  }
}

/** How far up a string is followed through `?:` and `,`. */
const MAX_LEVELS = 32;

/** Whether a string here is used as a key: `a["b"]`, `{ "b": 1 }`, `"b" in a`, `a[c ? "b" : "d"]`. */
function isKeyPosition(path: Path): boolean {
  for (let level = 0; level < MAX_LEVELS; level++) {
    const parent = path.ancestor(level + 1);
    const key = path.ancestorKey(level);
    switch (parent?.type) {
      case "MemberExpression":
        return key === "property";
      case "Property":
      case "MethodDefinition":
      case "PropertyDefinition":
      case "AccessorProperty":
        return key === "key";
      case "BinaryExpression":
        return parent.operator === "in" && key === "left";
      case "ConditionalExpression":
        if (key === "test") return false;
        break;
      case "SequenceExpression":
        if (level === 0 && path.index < parent.expressions.length - 1) return false;
        break;
      default:
        return false;
    }
  }
  return false;
}
