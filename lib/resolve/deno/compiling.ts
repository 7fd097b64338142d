// How Deno compiles the files of a project: as which kind of module, and with which options.
import { dirname } from "../../host/path.ts";
import { type CompilerOptions, readCompilerOptions } from "../../options/tsconfig.ts";
import type { Context } from "../context.ts";
import { type Folder, ownPackageJson } from "../folders.ts";
import { tsConfigOf } from "../tsconfig_owner.ts";
import type { Project } from "./project.ts";
import { enclosing, ownDenoJson } from "./workspace.ts";

const NEEDS_COMMONJS = /\bmodule\.exports\b|\bexports(?:\.[\w$]+|\[.+?\])\s*=[^=]|\(exports,|\bexport\s*=/;
const ASKS_FOR_COMMONJS = /\btypeof[\s(]+(?:module|exports)\b/;

/**
 * Deno runs every imported file as an ES module, even one with no `import` or `export`. A file that exports through
 * CommonJS without asking whether it is there could only throw, so it is meant for Node and keeps Node's rules.
 */
export function runsAsModule(context: Context, path: string, contents: string | Uint8Array): boolean {
  const text = typeof contents === "string" ? contents : new TextDecoder().decode(contents);
  if (NEEDS_COMMONJS.test(text) && !ASKS_FOR_COMMONJS.test(text)) return false;
  return !context.deno.required.has(path);
}

/** Deno always defines class fields, and only `verbatimModuleSyntax` makes it keep unused imports. */
function asDenoReads(options: CompilerOptions | null | undefined): CompilerOptions {
  return {
    ...options,
    target: undefined,
    useDefineForClassFields: undefined,
    importsNotUsedAsValues: undefined,
    preserveValueImports: undefined,
  };
}

/** Null when the folder's `deno.json` has no options. */
function ownOptions(context: Context, folder: Folder): CompilerOptions | null {
  const { compilerOptions: known } = context.deno;
  if (!known.has(folder)) {
    const file = ownDenoJson(context, folder);
    const compilerOptions = file?.json.compilerOptions;
    const isGiven = file !== null && compilerOptions !== undefined;
    known.set(folder, isGiven ? readCompilerOptions({ compilerOptions }, file.source, context.messages) : null);
  }
  return known.get(folder)!;
}

function configuredOptions(
  context: Context,
  project: Project,
  folder: Folder,
  path: string,
): CompilerOptions | null | undefined {
  const member = enclosing(project.members, folder);
  const { tsconfig, tsconfigRaw } = context.settings;
  const isNearer = member !== null && folder.tsconfig !== null && dirname(folder.tsconfig).length > member.path.length;
  if (isNearer || (tsconfig ?? tsconfigRaw) !== undefined) return tsConfigOf(context, folder, path)?.compilerOptions;

  const inherited = ownOptions(context, project.root);
  const own = member && ownOptions(context, member);
  if ((own ?? inherited) !== null) return asDenoReads({ ...inherited, ...own });
  const options = tsConfigOf(context, member === null ? project.root : folder, path)?.compilerOptions;
  // Beside a `package.json`, the `tsconfig.json` is also that of Node's tools, which heed all of it.
  return ownPackageJson(member ?? project.root) === null ? asDenoReads(options) : options;
}

/** A member's options over those of the root. Files outside the workspace, linked ones too, have the root's. */
export function denoCompilerOptions(context: Context, project: Project, folder: Folder, path: string): CompilerOptions {
  return { ...configuredOptions(context, project, folder, path), jsxCommentIsAutomatic: true };
}

/** A downloaded module is compiled with the root's options, except that its unused imports may be types. */
export function remoteCompilerOptions(context: Context, project: Project): CompilerOptions {
  return { ...asDenoReads(denoCompilerOptions(context, project, project.root, "")), verbatimModuleSyntax: false };
}
