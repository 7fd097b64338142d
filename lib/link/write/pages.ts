// What the scripts of a page do with URLs. A page may lie in any folder, so each URL starts from the script's own.
//
//   "./logo.png"            __resolveUrl("./logo.png", import.meta.url)
//   import("./lazy.js")     __preload("./lazy.css", "./lazy.js ./chunk.js", import.meta.url).then(() => import("./lazy.js"))
import type { Code, OutputReference } from "../../linkage/plan.ts";
import { ownUrlCode } from "./import_meta.ts";
import { call, type Coder, helperCode, property } from "./sites.ts";

/** The value of a module of the "file" loader. */
export function assetUrl(coder: Coder, file: OutputReference): Code {
  const { page } = coder.draft.settings;
  if (page === undefined || page.hasPublicPath) return coder.path(file);
  return call(helperCode(coder, "__resolveUrl"), coder.path(file), ownUrlCode(coder));
}

/** `load`, which imports `chunk`, once the chunk's stylesheets are there. */
export function afterPreloading(coder: Coder, chunk: OutputReference, load: Code): Code {
  if (coder.draft.settings.page === undefined) return load;
  const lists = (["stylesheets", "scripts"] as const).map((needs) => coder.path({ ...chunk, needs }));
  const preloaded = call(helperCode(coder, "__preload"), ...lists, ownUrlCode(coder));
  return call(property(preloaded, "then"), { kind: "function", result: load, hasParameter: false });
}
