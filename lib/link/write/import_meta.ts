// What becomes of `import.meta`. The modules of a chunk share the chunk's own, but only an entry can be the main one.
import type { Code, Plan } from "../../linkage/plan.ts";
import { EXPOSES_IMPORT_META, READS_IS_MAIN, READS_OWN_URL, USES_IMPORT_META } from "../../linkage/summary.ts";
import { helperVariable } from "../bind/bind.ts";
import { type Draft, sharedLocal } from "./draft.ts";
import { madeUpVariable } from "../graph.ts";
import { type Entry, type Group, IMPORT_META, type Kept, type Variable } from "../model.ts";
import { type Coder, property } from "./sites.ts";
import type { Text } from "./text.ts";

const MAY_SEE_MAIN = READS_IS_MAIN | EXPOSES_IMPORT_META;

function hasImportMeta({ settings }: Draft): boolean {
  return settings.format === "esm" && !settings.target.unsupported.has("import-meta");
}

/** Stands for `import.meta.url` in a script. It is read at once, while `currentScript` is still this file. */
function ownUrl(draft: Draft): Variable {
  return sharedLocal(draft, "__baseUrl", (variable) => {
    const { code } = draft.write;
    const ofFile = code`typeof __filename === "string" ? require("url").pathToFileURL(__filename).href`;
    const ofPage = code`document.currentScript && document.currentScript.src || document.baseURI`;
    return code`var ${variable} = ${ofFile} : typeof document === "object" ? ${ofPage} : location.href;\n`;
  });
}

/** The chunk's own URL, for code that linking makes up. */
export function ownUrlCode({ draft, name }: Coder): Code {
  return hasImportMeta(draft) ? property({ kind: "global", name: "import.meta" }, "url") : name(ownUrl(draft));
}

/** Stands for an entry's `import.meta.main` in a script. On a page, no module is the main one. */
function isMainScript(draft: Draft): Variable {
  return sharedLocal(draft, "__isMain", (variable) => {
    const { code } = draft.write;
    const isCommonJs = code`typeof module === "object" && typeof require === "function"`;
    return code`var ${variable} = ${isCommonJs} ? require.main === module : typeof document !== "object";\n`;
  });
}

export function asksIfMain({ kind, kept }: Entry): boolean {
  return kind === "entry" && (kept.flags & MAY_SEE_MAIN) !== 0;
}

/** Whether the group's entry asks if it is the main module from a shared chunk, which cannot know until it is told. */
export function asksFromSharedChunk({ entry }: Group): boolean {
  return entry !== null && asksIfMain(entry) && entry.kept.group!.entry !== entry;
}

function isEntry({ unit }: Draft, { module }: Kept): boolean {
  return unit.entryByModule.get(module)?.kind === "entry";
}

/** Whether a module needs an object to stand for its `import.meta`. */
function needsObject(draft: Draft, kept: Kept): boolean {
  const { flags } = kept;
  if (!hasImportMeta(draft) && (flags & (USES_IMPORT_META | EXPOSES_IMPORT_META)) !== 0) return true;
  if ((flags & MAY_SEE_MAIN) === 0) return false;
  return isEntry(draft, kept) ? draft.group.entry?.kept !== kept : (flags & EXPOSES_IMPORT_META) !== 0;
}

function objectOf(draft: Draft, kept: Kept): Text {
  const { code } = draft.write;
  if (!hasImportMeta(draft)) {
    const { format, platform } = draft.settings;
    const paths = format === "cjs" && platform === "node" ? code`dirname: __dirname, filename: __filename, ` : "";
    return code`{ ${paths}main: ${isEntry(draft, kept) ? isMainScript(draft) : "false"}, url: ${ownUrl(draft)} }`;
  }
  // Some runtimes keep the properties on a prototype.
  const forward = helperVariable(draft.binder.graph, "__forward");
  return code`${forward}({ __proto__: import.meta, main: false }, import.meta)`;
}

/** Declares the objects of a chunk's modules, and tells an entry in a shared chunk whether it is the main module. */
export function importMetaDeclarations(draft: Draft): Text {
  const { group, write: { code } } = draft;
  const pieces = group.members.filter((kept) => needsObject(draft, kept)).flatMap((kept) =>
    code`var ${madeUpVariable(kept.module, IMPORT_META)} = ${objectOf(draft, kept)};\n`
  );
  if (!asksFromSharedChunk(group)) return pieces;
  const isMain = draft.settings.format === "esm" ? "import.meta.main" : isMainScript(draft);
  return code`${pieces}${madeUpVariable(group.entry!.kept.module, IMPORT_META)}.main = ${isMain};\n`;
}

function isMainCode({ draft, name }: Coder, kept: Kept): Code | null {
  if ((kept.flags & READS_IS_MAIN) === 0) return null;
  if (!isEntry(draft, kept)) return { kind: "constant", value: false };
  return hasImportMeta(draft) ? null : name(isMainScript(draft));
}

export function planImportMeta(coder: Coder, kept: Kept): Pick<Plan, "ownUrl" | "isMain" | "importMeta"> {
  const { draft, name } = coder;
  const importMeta = needsObject(draft, kept) ? name(madeUpVariable(kept.module, IMPORT_META)) : null;
  const needsUrl = !hasImportMeta(draft) && (importMeta !== null || (kept.flags & READS_OWN_URL) !== 0);
  return {
    ownUrl: needsUrl ? name(ownUrl(draft)) : null,
    isMain: importMeta === null ? isMainCode(coder, kept) : property(importMeta, "main"),
    importMeta,
  };
}
