// Takes one module from its text to its object. Its tree dies here, while it is young and costs little to collect.
import { outlineOf } from "../linkage/outline.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { asRefusal } from "../diagnostics/limits.ts";
import { hasErrors } from "../diagnostics/messages.ts";
import { PLAIN_SHAPE, type Shape } from "../linkage/shape.ts";
import { BLANK_TEMPLATE, type Template } from "../linkage/template.ts";
import { renameProperties } from "../mangle/properties.ts";
import type { Settings } from "../options/settings.ts";
import { printTemplate, printTemplateAlone, type Summarized } from "../print/template/template.ts";
import { summarize } from "../summarize/summarize.ts";
import { compile } from "./compile.ts";
import type { Extras } from "./extras.ts";
import { mapCommentOf } from "./input_maps.ts";
import { readLargeJson, withValue } from "./large_json.ts";
import { load } from "./loaders.ts";
import type { CompileJob, ModuleObject, Surface } from "./object_types.ts";

function summarized(snapshot: Snapshot, settings: Settings): Summarized {
  const outline = outlineOf(snapshot, settings);
  return { snapshot, outline, summary: summarize(snapshot, settings, outline) };
}

/** `module` is null if the snapshot is not linked. A refusal comes back as data, since it may not be final. */
export function templateOf(snapshot: Snapshot, module: Summarized | null, settings: Settings, shape: Shape): Template {
  const renamed = renameProperties(snapshot, new Map(shape.propertyNames));
  try {
    // The layout of the file puts the hashbang above the banner.
    if (module === null) return printTemplateAlone({ ...renamed, hashbang: "" }, settings);
    if (renamed === snapshot) return printTemplate(module, settings, shape);
    return printTemplate({ ...module, snapshot: renamed, outline: outlineOf(renamed, settings) }, settings, shape);
  } catch (thrown) {
    return { ...BLANK_TEMPLATE, messages: asRefusal(thrown).messages };
  }
}

function surfaceOf(snapshot: Snapshot, settings: Settings): Surface {
  const { format, imports, exportNames } = summarize(snapshot, settings);
  return { format, imports, exportNames };
}

/** `parsed` is the module after plugins have changed its tree. */
export function compileObject(job: CompileJob, extras: Extras, parsed?: Snapshot): ModuleObject {
  const json = readLargeJson(job);
  if (json === null) return objectOf(job, extras, parsed);
  const object = objectOf(job, extras, json.skeleton);
  return { ...object, template: object.template && withValue(object.template, json) };
}

function objectOf(job: CompileJob, extras: Extras, parsed: Snapshot | undefined): ModuleObject {
  const given = job.isUnused ? { ...job.settings, minifySyntax: false } : job.settings;
  const { snapshot, settings, properties } = compile(parsed ?? load(job, given, extras), given, extras, job.prelude);
  const { format } = settings;
  const module = format === "preserve" || hasErrors(snapshot.messages) ? null : summarized(snapshot, settings);
  const messages = module === null ? snapshot.messages : [...snapshot.messages, ...module.summary.messages];
  const isSound = !hasErrors(messages);
  const isPrinted = isSound && (job.shape !== undefined || (!job.isUnused && !properties?.counts.size));
  return {
    summary: job.shape === undefined ? module?.summary ?? null : null,
    template: isPrinted ? templateOf(snapshot, module, settings, job.shape ?? PLAIN_SHAPE) : null,
    surface: job.wantsSurface && module === null && isSound ? surfaceOf(snapshot, settings) : null,
    format,
    hashbang: snapshot.hashbang,
    properties,
    mapComment: mapCommentOf(snapshot.source, snapshot.pragmas.sourceMappingURL, settings),
    messages,
  };
}
