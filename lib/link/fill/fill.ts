// Turns a module's template into its share of a chunk, as its plan says. No tree is needed, and so no printer.
import type { Plan } from "../../linkage/plan.ts";
import type { Template } from "../../linkage/template.ts";
import type { Settings } from "../../options/settings.ts";
import { Mapper } from "../../sourcemap/mapper.ts";
import { Output } from "../../sourcemap/output.ts";
import type { InputMap, Printed } from "../../sourcemap/types.ts";
import { type Filling, holeTextsOf } from "./holes.ts";
import { nameWrapperScope } from "./local_names.ts";
import { fillProperties, writeAssigningExports } from "./properties.ts";
import { SegmentWriter } from "./segments.ts";
import { StatementWriter } from "./statements.ts";
import { writeCommonJs, writeLazy, writePrelude } from "./wrappers.ts";

function outputFor({ text, marks }: Template, { sourcemap }: Settings, inputMap: InputMap | null): Output {
  const mapper = sourcemap === "none" ? null : new Mapper(null, inputMap, marks.length + (marks.length >> 1));
  return new Output(text.length + (text.length >> 3), mapper);
}

/** Both lists are in the order of the parts. */
function keptSegments({ segments }: Template, { parts }: Plan): number[] {
  const kept: number[] = [];
  let next = 0;
  for (let index = 0; index < segments.length; index++) {
    const { part } = segments[index];
    while (next < parts.length && parts[next] < part) next++;
    if (part === -1 || parts[next] === part) kept.push(index);
  }
  return kept;
}

/** The template must have the shape that the plan needs. But for its seams, the result is whole statements. */
export function fill(filling: Filling, inputMap: InputMap | null): Printed {
  const { template, plan, settings } = filling;
  const kept = keptSegments(template, plan);
  const holes = holeTextsOf(filling);
  const output = outputFor(template, settings, inputMap);
  const writer = new StatementWriter(filling, holes, output);
  if (plan.wrapper?.kind === "commonjs") {
    nameWrapperScope(
      filling,
      kept.map((index) => template.segments[index]),
      holes,
    );
  }
  fillProperties(filling, holes);
  if (plan.wrapper === null) {
    // In a bundle all top-level variables are one kind, which lets more of them share a keyword.
    const keyword = settings.minifySyntax && settings.bundle ? "var" : undefined;
    writePrelude(filling, writer);
    if (plan.isCommonJs) writeAssigningExports(filling, writer, kept, keyword);
    else for (const index of kept) writer.segment(index, keyword);
  } else if (plan.wrapper.kind === "lazy") {
    writeLazy(filling, writer, kept);
  } else {
    writeCommonJs(filling, writer, kept, holes);
  }
  const seams = writer.finish();
  const printed = output.finish(template.legalComments);
  return seams === undefined ? printed : { ...printed, seams };
}

/** A module that is not linked has one segment, and no holes. */
export function fillAlone(template: Template, settings: Settings, inputMap: InputMap | null): Printed {
  const { text, segments, legalComments } = template;
  if (settings.sourcemap === "none" || segments.length === 0) return { bytes: text, mappings: null, legalComments };
  const output = outputFor(template, settings, inputMap);
  new SegmentWriter(template, { texts: [], forms: [] }, output, { isCompact: true, sourceNames: [] }).write(0);
  return output.finish(legalComments);
}
