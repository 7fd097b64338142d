//   export * as a from "b";      import * as a from "b"; export { a };
import * as b from "../../ast/builders.ts";
import { toVariableName } from "../../ast/identifiers.ts";
import { EXPORTED } from "../../scopes/symbols.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

export function exportStarAs({ table }: Context): Rules {
  return {
    leave: {
      ExportAllDeclaration({ exported, source, attributes, attributesKeyword, start, end }) {
        if (exported === null) return;
        const name = toVariableName(exported.type === "Identifier" ? exported.name : exported.value);
        const local = table.identifier(table.create(name, "import", EXPORTED));
        const flags = { ...b.PLAIN_IMPORT, attributes, attributesKeyword };
        return [
          b.importDeclaration([b.importNamespaceSpecifier(local)], source, flags, start, end),
          b.exportNamedDeclaration(null, [b.exportSpecifier(local, exported)], null),
        ];
      },
    },
  };
}
