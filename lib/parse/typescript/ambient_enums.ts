// What stays of a `declare namespace`: its `const enum`s, which nothing defines at run time since `tsc` inlines them.
//
//   declare namespace A { const enum B { c } function d(): void }      namespace A { export const enum B { c } }
import * as b from "../../ast/builders.ts";
import type { Statement, TSModuleDeclaration } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { run, type Task } from "../../algorithms/trampoline.ts";

export interface AmbientEnums {
  /** The namespace with nothing else in it, or null if it has none. */
  readonly namespace: TSModuleDeclaration | null;
  /** Whether it also describes values, so that something else makes an object of its name. */
  readonly hasOtherValues: boolean;
}

export function ambientEnumsOf(namespace: TSModuleDeclaration): AmbientEnums {
  return run(prune(namespace));
}

function* prune({ id, body, start, end }: TSModuleDeclaration): Task<AmbientEnums> {
  const kept: Statement[] = [];
  let hasOtherValues = body.ambientExports.length > 0;
  for (const statement of body.body) {
    let member = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (member?.type === "TSModuleDeclaration") {
      const inner = (yield prune(member)) as AmbientEnums;
      hasOtherValues ||= inner.hasOtherValues;
      member = inner.namespace;
    } else if (member !== null && !(member.type === "TSEnumDeclaration" && member.const)) {
      hasOtherValues ||= declaredIdentifiers(member).length > 0;
      member = null;
    }
    if (member !== null) {
      kept.push(b.exportNamedDeclaration(member, b.NONE, null, b.PLAIN_IMPORT, member.start, member.end));
    }
  }
  const block = b.tsModuleBlock(kept, b.NONE, body.start, body.end);
  return { namespace: kept.length === 0 ? null : b.tsModuleDeclaration(id, block, start, end), hasOtherValues };
}
