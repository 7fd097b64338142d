// What a specifier means once Node has failed to find it.
import { fromFileUrl, toFileUrl } from "../host/builtins.ts";
import { readFile } from "../host/files.ts";
import { extname, isAbsolute } from "../host/path.ts";
import { toText } from "../pipeline/bytes.ts";
import { EXTENSIONS, type Project, type Request } from "./project.ts";
import type { HookContext, ResolvedModule } from "./types.ts";

/** What an optional import that Node cannot find stands for. */
export const NOTHING = { url: "data:text/javascript,", importAttributes: {}, shortCircuit: true } as const;

/** The path at which Node looked last, after it followed any `imports` or `exports` by its own conditions. */
function missedPath(failure: unknown): string | null {
  if (!(failure instanceof Error)) return null;
  if ("url" in failure) return fromFileUrl(String(failure.url));
  const path = /^Cannot find module '(.*?)'(?:$| imported)/m.exec(failure.message)?.[1];
  return path !== undefined && isAbsolute(path) ? path : null;
}

/** A package's JavaScript was written for Node as it is, and may count on a failure. */
function isPublished(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path) && !EXTENSIONS.includes(extname(path));
}

export function findInstead(project: Project, request: Request, failure: unknown): string | null {
  if (isPublished(request.importer)) return null;
  const missed = missedPath(failure);
  const nearMissed = () => missed === null ? null : project.find({ ...request, specifier: missed });
  // Our own reading of `imports` would not know Node's conditions.
  if (missed !== null && request.specifier.startsWith("#")) return nearMissed();
  return project.find(request) ?? nearMissed();
}

/**
 * `import.meta.resolve` answers with the URL that Node failed at, be it a folder or nothing. Node does not tell a hook
 * who asks, so the importer's text must: it has such a call that may be for this specifier, and no import of it.
 */
function looksLikeMetaResolve(specifier: string, importer: string): boolean {
  let text: string;
  try {
    text = toText(readFile(importer));
  } catch {
    // The code of `--eval` has no file.
    return false;
  }
  const calls = Array.from(text.matchAll(/\bimport\.meta\.resolve\b(?:\(\s*["']([^"'\n]*)["']\s*\))?/g));
  if (!calls.some(([, literal = specifier]) => literal === specifier)) return false;
  const imports = Array.from(text.matchAll(/\b(?:from|import)[\s(]*["'`]([^"'`\n]*)/g));
  return !imports.some(([, literal]) => literal === specifier);
}

/** The URL to import in place of `specifier`. Throws Node's own failure when there is none. */
export function urlInstead(
  project: Project,
  specifier: string,
  { parentURL }: HookContext,
  failure: unknown,
): string {
  const importer = fromFileUrl(parentURL ?? specifier);
  const hasUrl = failure instanceof Error && "url" in failure;
  if (importer === null || (hasUrl && looksLikeMetaResolve(specifier, importer))) throw failure;
  const [, written, suffix] = /^(#?[^?#]*)(.*)$/s.exec(specifier)!;
  const path = findInstead(project, { specifier: written, importer, kind: "import-statement" }, failure);
  if (path === null) throw failure;
  return toFileUrl(path) + suffix;
}

/** TypeScript lets JSON be imported with no attribute. */
export function withJsonAttribute(resolved: ResolvedModule, context: HookContext): ResolvedModule {
  const isBareJson = /^file:[^?#]*\.json(?:[?#]|$)/.test(resolved.url) && context.importAttributes?.type === undefined;
  return isBareJson ? { ...resolved, importAttributes: { ...context.importAttributes, type: "json" } } : resolved;
}
