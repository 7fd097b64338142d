// Finds what each module takes from the plain CommonJS modules that it names.
import { IGNORES_THIS, IS_METHOD, IS_TAG, IS_WRITTEN, isInherited } from "../../linkage/summary.ts";
import type { LinkModule } from "../types.ts";
import { isDefaultWhole, type Plain, plainAt, type Plains } from "./model.ts";

function take({ owner }: Plain, name: string, isMethod: boolean): void {
  const variable = owner.exports.get(name);
  owner.wanted.add(name);
  if (variable === undefined) owner.isOpen ||= isInherited(name);
  else owner.isOpen ||= isMethod && (owner.module.summary.references.flags[variable] & IGNORES_THIS) === 0;
}

/** To import a name that an ES module lacks is a mistake, while CommonJS gives `undefined`. */
function takeByImport(target: Plain, name: string, isMethod: boolean): void {
  take(target, name, isMethod);
  if (!target.owner.exports.has(name)) target.isLifted = false;
}

function takeByRecord(module: LinkModule, record: number, target: Plain): void {
  const { kind, isGlob, taken, phase, attributes } = module.summary.imports[record];
  const isOrdinary = !isGlob && phase === null && Object.keys(attributes).length === 0;
  if (kind === "import-statement" && isOrdinary && !module.summary.exportStars.includes(record)) return;
  if (kind !== "require-call") target.isLifted = false;
  const seesWhole = kind === "dynamic-import" && taken?.names.includes("default") && isDefaultWhole(module, target);
  if (taken === undefined || seesWhole) target.owner.isOpen = true;
  else for (const name of taken.names) take(target, name, taken.called.includes(name));
}

/** The imports that stand for all the exports of a plain module. Named ones are taken on the way. */
function wholeImports(module: LinkModule, plains: Plains): Map<number, Plain> {
  const { importRecords, importNames, flags } = module.summary.references;
  const wholes = new Map<number, Plain>();
  importNames.forEach((name, variable) => {
    const target = plainAt(plains, module, importRecords[variable]);
    if (target === undefined) return;
    if (name === null || (name === "default" && isDefaultWhole(module, target))) wholes.set(variable, target);
    else takeByImport(target, name, false);
    // A tag that is left for another tool stays the property that it was.
    if ((flags[variable] & IS_TAG) !== 0) target.isLifted = false;
  });
  return wholes;
}

function takeByImports(module: LinkModule, plains: Plains): void {
  const { references, parts, exportVariables, hasDirectEval } = module.summary;
  const { memberObjects, variableCount, names, flags, importNames } = references;
  const wholes = wholeImports(module, plains);
  if (wholes.size === 0) return;
  for (const reference of hasDirectEval ? wholes.keys() : parts.uses.concat(exportVariables)) {
    const target = wholes.get(reference);
    if (target !== undefined) target.owner.isOpen = true;
  }
  memberObjects.forEach((object, place) => {
    const target = wholes.get(object);
    if (target === undefined) return;
    const member = variableCount + place;
    const isWhole = names[member] === "default" && importNames[object] === null && isDefaultWhole(module, target);
    if (isWhole || (flags[member] & IS_WRITTEN) !== 0) target.owner.isOpen = true;
    else takeByImport(target, names[member], (flags[member] & IS_METHOD) !== 0);
  });
}

/** `own` is the module itself, if it is plain. */
export function noteTaker(module: LinkModule, own: Plain | undefined, plains: Plains): void {
  let hasImports = false;
  module.summary.imports.forEach(({ kind }, record) => {
    const target = plainAt(plains, module, record);
    if (target === undefined) return;
    target.takerCount++;
    hasImports ||= kind === "import-statement";
    if (own?.next && own.shape.forward!.record === record) return;
    takeByRecord(module, record, target);
    if (kind === "require-call" && !own?.shape.requires.some((site) => site.record === record)) target.isLifted = false;
  });
  if (hasImports) takeByImports(module, plains);
}
