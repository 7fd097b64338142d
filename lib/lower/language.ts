// The half of the lower stage that every target needs. Each pass first asks the binder's tables and the parser's feature list whether the module holds
// anything for it, so most modules are never walked here.
import * as b from "../ast/builders.ts";
import { hasUseStrict } from "../ast/directives.ts";
import type { Program } from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";

import type { Settings } from "../options/settings.ts";
import { lowerGlobImports } from "./glob_imports.ts";
import { lowerJsx } from "./jsx/jsx.ts";
import { Module } from "./module.ts";
import { lowerSloppyCode } from "./sloppy.ts";
import { substitute } from "./substitute/substitute.ts";

import { rewriteImportExtensions } from "./typescript/import_extensions.ts";
import { lowerTypeScript } from "./typescript/typescript.ts";

/** Gives a snapshot with the substitutions made, and with no TypeScript or JSX. */
export function lowerLanguage(snapshot: Snapshot, settings: Settings): Snapshot {
  if (snapshot.language === "data") return snapshot;
  const module = new Module(snapshot, settings);
  // JSX comes first, since `define` and `inject` apply to the calls that it makes. Both look names up in the
  // source's scopes, which TypeScript's pass takes apart.
  let program = lowerJsx(snapshot.ast, module);
  program = substitute(program, module);
  program = lowerGlobImports(program, module);
  program = rewriteImportExtensions(program, module);
  program = lowerTypeScript(program, module);
  program = lowerSloppyCode(program, module);
  program = withAlwaysStrict(program, settings);
  return module.finish(program);
}

function withAlwaysStrict(program: Program, { typescript, format }: Settings): Program {
  const staysModule = format === "esm" || (format === "preserve" && program.sourceType === "module");
  if (!typescript.alwaysStrict || staysModule || hasUseStrict(program.body)) return program;
  const directive = b.expressionStatement(b.literal("use strict"), b.NOWHERE, b.NOWHERE, "use strict");
  return { ...program, body: [directive, ...program.body] };
}
