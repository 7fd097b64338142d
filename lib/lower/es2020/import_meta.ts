//   import.meta.url      var import_meta = {}; import_meta.url
import * as b from "../../ast/builders.ts";
import type { Identifier, Node } from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { importMetaKey } from "../../linkage/sites.ts";
import type { Settings } from "../../options/settings.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

export function formatLacksImportMeta({ format }: Settings): boolean {
  return format !== "esm" && format !== "preserve";
}

/** Whether the node at `path` is the `import.meta` of `new URL("./a.png", import.meta.url)`. */
function namesAsset(path: Path, { table }: Context): boolean {
  const member = path.parent!;
  const call = path.ancestor(2);
  if (member.type !== "MemberExpression" || member.computed || call?.type !== "NewExpression") return false;
  if (member.property.type !== "Identifier" || member.property.name !== "url" || call.arguments[1] !== member) {
    return false;
  }
  const [name] = call.arguments;
  return table.isGlobal(call.callee, "URL") && name.type === "Literal" && typeof name.value === "string";
}

/** What linking puts in the `import.meta` of CommonJS for Node. */
const KEYS_IN_NODE: readonly string[] = ["url", "filename", "dirname", "main"];

export function importMeta(context: Context): Rules {
  const { settings, frames, table } = context;
  const lack = formatLacksImportMeta(settings)
    ? `The "${settings.format}" format does not have "import.meta"`
    : context.describeLack('"import.meta"', "import-meta");
  let variable: Identifier | undefined;
  // Code that reads it under a `try` is ready for it to be missing.
  let guards = 0;
  const warn = (node: Node, text: string): void =>
    guards === 0
      ? context.warn("empty-import-meta", node, text)
      : context.log.add("debug", "empty-import-meta", node, text);
  return {
    enter: { BlockStatement: (_, { key }) => void (key === "block" && guards++) },
    leave: {
      BlockStatement: (_, { key }) => void (key === "block" && guards--),
      MetaProperty(node, path) {
        if (node.meta.name !== "import" || (settings.bundle && namesAsset(path, context))) return;
        const key = importMetaKey(path.parent!);
        if (settings.format === "cjs" && settings.platform === "node") {
          if (key === null || KEYS_IN_NODE.includes(key)) return;
          return warn(node, `The "cjs" format does not have "import.meta.${key}", so it is undefined here`);
        }
        // Only linking knows which module is the entry.
        if (settings.bundle && formatLacksImportMeta(settings) && key === "main") return;
        warn(node, `${lack}, so it is an empty object here`);
        variable ??= frames.declare(frames.program, "import_meta", b.object([]));
        return table.identifier(table.of(variable), node.start, node.end);
      },
    },
  };
}
