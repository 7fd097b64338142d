// A large JSON file is nearly always used whole, and then needs no tree: its object is made from its text. An import of
// single keys asks for another shape, and only then is it parsed.
import * as b from "../ast/builders.ts";
import type { Template } from "../linkage/template.ts";
import { type JsonText, printJsonText } from "../print/json_text.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { readSource } from "./input.ts";
import { load } from "./loaders.ts";
import type { CompileJob } from "./object_types.ts";

/** A smaller file keeps its mappings, and its short values can be written in place. */
const SMALLEST = 128 << 10;

export interface LargeJson {
  /** It has the outermost keys, with nothing in their values. */
  readonly skeleton: Snapshot;
  readonly bytes: Uint8Array;
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

function skeletonOf(job: CompileJob, { keys }: JsonText): Snapshot {
  const properties = keys.map(({ name, start, end }) =>
    b.property(b.literal(name, start, end), b.array([], start, end))
  );
  const empty = load({ path: job.path, contents: "{}" }, job.settings);
  return { ...empty, ast: b.program([b.expressionStatement(b.object(properties))], "script") };
}

/** Null for any other job, and for a file with something to report. */
export function readLargeJson(job: CompileJob): LargeJson | null {
  const { settings, contents, shape } = job;
  if (settings.loader !== "json" || contents.length < SMALLEST || settings.lineLimit > 0 || shape !== undefined) {
    return null;
  }
  const { source, messages } = readSource(job);
  const text = messages.length === 0 && isJson(source.text) ? printJsonText(source, settings) : null;
  return text && { skeleton: skeletonOf(job, text), bytes: text.bytes };
}

/** The skeleton's template, with the real value in its one segment. */
export function withValue(template: Template, { bytes }: LargeJson): Template {
  const segments = [{ ...template.segments[0], flags: 0, textEnd: bytes.length, marksEnd: 0 }];
  return { ...template, text: bytes, marks: new Uint8Array(), mappedNames: [], segments };
}
