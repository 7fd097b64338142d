// The files of `public/` go to the output as they are, under their own names.
import { diagnostic } from "../../diagnostics/messages.ts";
import { shownPath } from "../config.ts";
import { loaderOfModule } from "../graph.ts";
import { readContents } from "../scan/loading.ts";
import { report } from "../session.ts";
import { createDraft, type Draft, type Workshop } from "./drafts.ts";

/** By the path of the input. A module that is such a file gets its URL, and no second copy. */
export function publicDrafts({ run: { session }, graph, assets }: Workshop): Map<string, Draft> {
  const drafts = new Map<string, Draft>();
  for (const [path, way] of session.application?.places.publicFiles ?? []) {
    // The output is the caller's to change, and the input is kept for the next build.
    drafts.set(path, { ...createDraft([way], null), contents: new Uint8Array(readContents(session, path)) });
  }
  for (const module of drafts.size === 0 ? [] : graph.modules) {
    const draft = drafts.get(module.identity.path);
    if (draft !== undefined && ["file", "copy"].includes(loaderOfModule(module))) assets.set(module, draft);
  }
  return drafts;
}

/** The built files, and then the public ones whose names those have not taken. */
export function withPublicDrafts({ run }: Workshop, built: Draft[], drafts: ReadonlyMap<string, Draft>): Draft[] {
  if (drafts.size === 0) return built;
  const byPath = new Map(built.map((draft) => [draft.path, draft]));
  const unused = [...drafts].flatMap(([path, draft]) => {
    const rival = byPath.get(draft.path);
    if (rival === undefined) return draft;
    const text = `"${shownPath(run.session.config, path, "log")}" is not copied, since an output has its name`;
    if (rival !== draft) report(run, [diagnostic("warning", "public-file", text)]);
    return [];
  });
  return [...built, ...unused];
}
