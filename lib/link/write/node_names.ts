// The names that Node gives CommonJS and not an ES module: `require`, `__filename` and `__dirname`. A chunk declares
// them under other names, since a banner may declare the usual ones.
import type { Plan } from "../../linkage/plan.ts";
import { TESTS_OWN_PATH, USES_DIRNAME, USES_FILENAME, USES_REQUIRE } from "../../linkage/summary.ts";
import type { Kept, Variable } from "../model.ts";
import { type Draft, sharedLocal } from "./draft.ts";
import type { Coder } from "./sites.ts";
import type { Text } from "./text.ts";

export function isModuleForNode({ settings: { format, platform, target } }: Draft): boolean {
  return format === "esm" && platform === "node" && !target.unsupported.has("import-meta");
}

export function usesCommonJsNames({ flags, records, module }: Kept): boolean {
  return (flags & (USES_REQUIRE | USES_FILENAME | USES_DIRNAME)) !== 0 ||
    records.some((record) => module.summary.imports[record].kind.startsWith("require"));
}

/** A variable of the chunk, under a name that the banner does not have. */
function besideBanner(draft: Draft, wanted: string, declare: (variable: Variable) => Text): Variable {
  let name = wanted;
  while (draft.settings.bannerNames.includes(name)) name += "_";
  return sharedLocal(draft, name, declare);
}

/** The variable `local`, which is the export `name` of one of Node's own modules. */
function builtIn(draft: Draft, module: string, name: string, local = `__${name}`): Variable {
  return besideBanner(draft, local, (variable) => {
    const path = draft.settings.target.unsupported.has("node-colon-prefix-import") ? module : `node:${module}`;
    draft.imports.push({ target: path, kind: "import-statement" });
    return draft.write.code`import { ${name} as ${variable} } from ${draft.write.string(path)};\n`;
  });
}

export function nodeRequire(draft: Draft): Variable {
  return besideBanner(draft, "__require", (variable) => {
    const create = builtIn(draft, "module", "createRequire", "__makeRequire");
    return draft.write.code`var ${variable} = ${create}(import.meta.url);\n`;
  });
}

/** `import.meta.filename` would do only from Node 20.11 on. */
function valueOf(draft: Draft, name: "__filename" | "__dirname"): Text {
  const { code } = draft.write;
  const file = code`${builtIn(draft, "url", "fileURLToPath")}(import.meta.url)`;
  const own = name === "__filename" ? file : code`${builtIn(draft, "path", "dirname", "__folderOf")}(${file})`;
  return draft.settings.bannerNames.includes(name) ? code`typeof ${name} === "string" ? ${name} : ${own}` : own;
}

/** An ES module that asks whether it has these names is ready for the true answer. */
function isAsking({ module: { summary } }: Kept): boolean {
  return summary.format === "esm" && summary.parts.flags.some((flags) => (flags & TESTS_OWN_PATH) !== 0);
}

export function planOwnPath(coder: Coder, kept: Kept): Pick<Plan, "filename" | "dirname"> {
  const { draft } = coder;
  const { flags } = kept;
  if ((flags & (USES_FILENAME | USES_DIRNAME)) === 0 || !isModuleForNode(draft) || isAsking(kept)) {
    return { filename: null, dirname: null };
  }
  const codeOf = (name: "__filename" | "__dirname", local: string) =>
    coder.name(
      besideBanner(draft, local, (variable) => draft.write.code`var ${variable} = ${valueOf(draft, name)};\n`),
    );
  return {
    filename: (flags & USES_FILENAME) === 0 ? null : codeOf("__filename", "__ownFile"),
    dirname: (flags & USES_DIRNAME) === 0 ? null : codeOf("__dirname", "__ownFolder"),
  };
}
