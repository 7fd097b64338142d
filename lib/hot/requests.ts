// What a replaceable module asks of others, as the page's registry reads it.
import { isModule, isUrl, loaderOfModule, type Module, UNWANTED } from "../builder/graph.ts";
import { isStatic } from "../link/model.ts";
import type { Summary } from "../linkage/summary.ts";
import { idOf } from "./names.ts";
import { isImportedAtRunTime, type PackageTable } from "./packages.ts";
import type { Survey } from "./survey.ts";

export interface Request {
  readonly id: string;
  /** As the source has it, which is how `accept` names it. */
  readonly path: string;
  /** Whether the default export of CommonJS is always the whole value. */
  readonly asInNode: boolean;
  /** What a package must offer for this module to run. Null is every export. */
  readonly names: readonly string[] | null;
  readonly isStar: boolean;
  /** The URL of the CSS to load before an `import()` runs the module, or "". */
  readonly stylesheet: string;
}

export interface Requests {
  /** What runs before the module, and what it may load later. */
  readonly imports: Request[];
  readonly loads: Request[];
  /** By import record, the place in one of those lists; -1 for a record that is in neither. */
  readonly places: number[];
}

/** What defining a module needs to know of the rest of the build. */
export interface Surroundings {
  readonly survey: Survey;
  readonly packages: PackageTable;
  /** The URL of a file that a module names, with its query. */
  urlOf(module: Module): string;
  stylesheetOf(lazy: Module): string;
}

/** By record. Null is every export. */
function namesAskedFor({ imports, references, exportStars }: Summary): (string[] | null)[] {
  const asked = imports.map(({ kind, isGlob }): string[] | null => kind === "import-statement" && !isGlob ? [] : null);
  for (const record of exportStars) asked[record] = null;
  references.importNames.forEach((name, variable) => {
    const record = references.importRecords[variable];
    if (name === null) asked[record] = null;
    else asked[record]?.push(name);
  });
  return asked;
}

export function requestsOf({ survey, packages, stylesheetOf }: Surroundings, module: Module): Requests {
  const { summary, targets: vertices } = survey.vertexOf(module);
  const asked = namesAskedFor(summary);
  const requests: Requests = { imports: [], loads: [], places: [] };

  const placeOf = (index: number): number => {
    const [record, target] = [summary.imports[index], module.targets[index]];
    if (target === UNWANTED || isUrl(record) || (isImportedAtRunTime(target) && record.kind !== "import-statement")) {
      return -1;
    }
    const isReplaceable = survey.replaceable.has(target as Module);
    const isPicked = !isReplaceable && packages.isDroppable(target);
    // The page links a stylesheet, so to import one is no change of code.
    const isIdle = isPicked || (isModule(target) && loaderOfModule(target) === "css");
    if (isIdle && asked[index]?.length === 0) return -1;
    const names = isPicked && asked[index] !== null ? packages.exportsAmong(target, asked[index]) : null;
    const id = isReplaceable
      ? idOf(survey.workshop.run.session.config, target as Module)
      : packages.add(target, names, record.attributes);
    const isLazy = record.kind === "dynamic-import" && !record.isGlob;
    return (isStatic(record) ? requests.imports : requests.loads).push({
      id,
      path: record.path,
      asInNode: vertices[index]?.isNodeInterop ?? false,
      names,
      isStar: summary.exportStars.includes(index),
      stylesheet: isLazy ? stylesheetOf(target as Module) : "",
    }) - 1;
  };
  for (const index of summary.imports.keys()) requests.places.push(placeOf(index));
  return requests;
}
