// Finds the scripts, styles and assets that an HTML entry point names.
import type { ImportRecord } from "../../linkage/summary.ts";
import { type Diagnostic, diagnostic } from "../../diagnostics/messages.ts";
import type { Reference } from "../../html/types.ts";
import { isScriptLoader, loaderOf } from "../../options/loaders.ts";
import { identityOf, locate, type Module, NO_ATTRIBUTES, type Target } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import type { Session } from "../session.ts";
import { all, type Awaitable, start, type Steps, wait } from "../../algorithms/steps.ts";
import { pathOfUrl, splitSuffix } from "../urls.ts";
import type { Discovery } from "./discovery.ts";
import { notFound, resolvePath } from "./resolving.ts";

export function recordOf({ url, role, start, end }: Reference): ImportRecord {
  const kind = role === "asset" || role === "preload"
    ? "new-url"
    : role === "stylesheet"
    ? "import-rule"
    : "import-statement";
  const flags = { isBare: true, isOptional: false, isGlob: false, mustBeExternal: false };
  return { start, end, path: url, kind, attributes: NO_ATTRIBUTES, attributesKeyword: "with", phase: null, ...flags };
}

/** The file that a URL on a page names. The page's folder stands for the site's root, and then that of all pages. */
export function fileOfUrl(session: Session, page: Module, url: string): { path: string; suffix: string } | null {
  const { written, suffix } = splitSuffix(url);
  const path = written === "" ? null : pathOfUrl(written.replace(/^\/(?!\/)/, "./"), page.resolveDir);
  if (path === null) return null;
  const found = written.startsWith("/") ? session.application?.fileAt(page, written) : null;
  return { path: found && !session.application!.places.publicFiles.has(found) ? found : path, suffix };
}

function inlineModule(discovery: Discovery, page: Module, { inlineCode, start }: Reference): Module {
  const { line } = locate(page.unit!, { start, end: start });
  const name = `${nameOf(discovery.session.config, page.identity, "code")}#script-at-line-${line}`;
  const identity = identityOf("", name, { suffix: `#${start}` });
  return discovery.provide(identity, { contents: inlineCode!, loader: "js", resolveDir: page.resolveDir }, "source");
}

function* targetOf(discovery: Discovery, page: Module, reference: Reference): Steps<Target> {
  const { session } = discovery;
  const { url, role } = reference;
  if (reference.inlineCode !== null) return inlineModule(discovery, page, reference);
  const asWritten = { external: url, sideEffects: true };
  const file = fileOfUrl(session, page, url);
  if (file === null) return asWritten;
  const publicUrl = session.files.kind(file.path) === "file" ? null : session.application?.publicUrlOn(page, url);
  if (publicUrl) return { external: publicUrl, sideEffects: true };
  if (role === "preload") return asWritten;

  const messages: Diagnostic[] = [];
  const reportAll = (): void => {
    for (const message of messages) {
      page.importMessages.push({ ...message, location: message.location ?? locate(page.unit!, reference) });
    }
  };
  // A path from the root that names nothing here is one that the server knows.
  const isElsewhere = url.startsWith("/");
  if (role === "asset") {
    const identity = identityOf("file", file.path, { suffix: file.suffix, loader: "copy" });
    if (session.files.kind(file.path) === "file") return discovery.find({ kind: "module", identity });
    messages.push(
      diagnostic(
        isElsewhere ? "debug" : "warning",
        "missing-page-asset",
        `No file is at "${url}", which stays as it is`,
      ),
    );
    reportAll();
    return asWritten;
  }

  const { path: importer, namespace } = page.identity;
  const kind = role === "stylesheet" ? "import-rule" : "import-statement";
  const question = {
    path: file.path,
    importer,
    namespace,
    resolveDir: page.resolveDir,
    kind,
    pluginData: undefined,
    with: NO_ATTRIBUTES,
  } as const;
  const answer = yield* wait(resolvePath(session, question, messages));
  if (answer.kind === "missing" && !isElsewhere) messages.push(notFound(url, answer));
  reportAll();
  if (answer.kind !== "module") return asWritten;

  const loader = loaderOf(answer.identity.path, session.config.loaders);
  if (role !== "script" || loader === undefined || !isScriptLoader(loader)) return discovery.find(answer);
  // With a loader in its identity, it is not the module that an import of the same file would be.
  const script = discovery.find({ ...answer, identity: { ...answer.identity, loader } });
  discovery.roles.set(script, "classic");
  return script;
}

export function followReferences(discovery: Discovery, page: Module): Awaitable<Target[]> {
  return all(page.unit!.page!.references.map((reference) => start(targetOf(discovery, page, reference))));
}
