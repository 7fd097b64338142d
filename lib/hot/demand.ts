// What a hot build loads beyond what a bundle needs. The project's modules are not shaken, so all that they import must
// be there. A package that may be dropped still gives only the names that are asked of it.
import { type Entry, isModule, type Module, NO_ATTRIBUTES } from "../builder/graph.ts";
import { installCommand } from "../builder/pages/installing.ts";
import { send } from "../builder/scan/demand/edges.ts";
import { EVERYTHING, request, type Scan, type Visit } from "../builder/scan/demand/visits.ts";
import type { Discovery } from "../builder/scan/discovery.ts";
import { askResolver } from "../builder/scan/resolving.ts";
import type { Session } from "../builder/session.ts";
import { type Diagnostic, diagnostic, note } from "../diagnostics/messages.ts";
import { dirname } from "../host/path.ts";

export function isInstalled({ resolver }: Session, { identity }: Module): boolean {
  return identity.url !== "" || (identity.namespace === "file" && resolver.installedPackageOf(identity.path) !== null);
}

export function wantEverything(scan: Scan, visit: Visit): void {
  const summary = visit.module.unit!.script?.summary;
  if (!summary) return;
  request(scan, visit, EVERYTHING);
  if (isInstalled(scan.run.session, visit.module)) return;
  const { importNames, importRecords } = summary.references;
  importNames.forEach((name, variable) => {
    send(scan, visit, importRecords[variable], name === null ? EVERYTHING : [name]);
  });
}

/** The runtime of the project's `react-refresh`, if it has that package. */
export function findRefreshRuntime(discovery: Discovery, entries: readonly Entry[]): Module | null {
  const { session } = discovery;
  const file = entries.find(({ module }) => module.identity.namespace === "file")?.module.identity.path;
  const answer = askResolver(session, {
    path: "react-refresh/runtime",
    importer: file ?? "",
    namespace: "file",
    resolveDir: file === undefined ? session.config.workingDirectory : dirname(file),
    kind: "import-statement",
    pluginData: undefined,
    with: NO_ATTRIBUTES,
  });
  return answer.kind === "module" ? discovery.find(answer) : null;
}

export function missingRefresh(session: Session): Diagnostic {
  const command = installCommand(session, session.config.workingDirectory, "react-refresh");
  const text = 'React components keep their state only with the "react-refresh" package, so an edit reloads the page';
  return diagnostic("warning", "missing-react-refresh", text, null, [note(`To install it, run: ${command}`)]);
}

/** It goes by where the import leads, since an alias may put another library in React's place. */
export function importsReact({ targets }: Module): boolean {
  return targets.some((target) =>
    isModule(target) &&
    /[\\/](?:node_modules[\\/]react|npm[\\/][^\\/]+[\\/]react[\\/]\d[^\\/]*)[\\/][^\\/]+$/.test(target.identity.path)
  );
}
