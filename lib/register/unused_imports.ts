// TypeScript drops an import that no value uses, and Node runs it. In a file that Node could run by itself, such an
// import stays for its effects, but it may name a module that has only types, so it is marked as optional.
//
//   import { A } from "./a.ts";      import "optional:./a.ts";
import * as b from "../ast/builders.ts";
import type { Statement } from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { lower } from "../lower/lower.ts";
import type { Settings } from "../options/settings.ts";
import { isRelative } from "../resolve/specifiers.ts";

/** Starts a specifier that stands for an empty module unless Node finds it unaided. */
export const OPTIONAL = "optional:";

function lacksExtension(node: Statement): boolean {
  return node.type === "ImportDeclaration" && isRelative(node.source.value) &&
    !/\.(?:[cm]?[jt]s|json)(?:[?#]|$)/.test(node.source.value);
}

function nodeCouldRun({ ast, features }: Snapshot, { loader }: Settings): boolean {
  return loader === "ts" && !features.has("typescript-values") && !features.has("decorators") &&
    !ast.body.some(lacksExtension);
}

export function keepingImports(settings: Settings): Settings {
  return { ...settings, typescript: { ...settings.typescript, keepImportStatements: true } };
}

export function lowerKeepingImports(parsed: Snapshot, settings: Settings): Snapshot {
  if (settings.typescript.keepImportStatements || !nodeCouldRun(parsed, settings)) return lower(parsed, settings);
  const lowered = lower(parsed, keepingImports(settings));
  const named = new Set(parsed.ast.body.filter((node) => !isForEffects(node)).map(({ start }) => start));
  const body = lowered.ast.body.map((node) => {
    const isUnused = node.type === "ImportDeclaration"
      ? node.bare && named.has(node.start)
      : node.type === "ExportNamedDeclaration" && node.specifiers.length === 0;
    if (!isUnused || !("source" in node) || node.source === null) return node;
    return { ...node, source: b.literal(OPTIONAL + node.source.value) };
  });
  return { ...lowered, ast: { ...lowered.ast, body } };
}

function isForEffects(node: Statement): boolean {
  return node.type === "ImportDeclaration" && node.bare;
}
