// Puts a module in the function that runs it on demand. An ES module keeps its variables outside, where others see them:
//
//   const a = b();            function c() {}
//   function c() {}           var a;
//                             var init = __lazy(() => { a = b(); });
import type { Wrapper } from "../../linkage/plan.ts";
import { quote } from "../../ast/quote.ts";
import { HAS_NO_VALUE, type Segment } from "../../linkage/template.ts";
import { type Filling, functionAround, functionHead, type HoleTexts, spell } from "./holes.ts";
import { writeAssigningExports } from "./properties.ts";
import type { StatementWriter } from "./statements.ts";

export function writePrelude(filling: Filling, writer: StatementWriter): void {
  for (const code of filling.plan.prelude) {
    writer.begin("expression");
    writer.output.text(spell(code, filling));
  }
}

function writeDirectives({ summary, settings }: Filling, writer: StatementWriter): void {
  for (const text of summary.directives) {
    if (text === "use strict" && settings.minifySyntax && settings.format === "esm") continue;
    // With an escape in it, this text is not the directive.
    if (text !== "use strict" || summary.hasUseStrict) writer.alone(quote(text, settings.asciiOnly));
  }
}

function openLoader(filling: Filling, writer: StatementWriter, { name, helper }: Wrapper): void {
  const { space } = writer;
  const keyword = writer.begin("var");
  writer.output.text(`${keyword}${spell(name, filling)}${space}=${space}${spell(helper, filling)}(`);
}

/** A function takes its name from the key that it is the value of, and stack traces show that. */
function writeFunction(filling: Filling, writer: StatementWriter, head: string, writeBody: () => void): void {
  const { plan: { label }, settings } = filling;
  if (label !== null) {
    writer.output.text(`${spell(label.helper, filling)}({ ${quote(label.text, settings.asciiOnly)}: `);
  }
  writer.output.text(head);
  writer.block(writeBody);
  if (label !== null) writer.output.ascii(" })");
}

export function writeCommonJs(filling: Filling, writer: StatementWriter, kept: readonly number[], holes: HoleTexts) {
  const { template: { commonJs }, plan, settings } = filling;
  const parameters = commonJs.parameters.map((hole) => holes.texts[hole]!);
  openLoader(filling, writer, plan.wrapper!);
  writeFunction(filling, writer, functionHead(settings, parameters, commonJs.needsThis), () => {
    writeDirectives(filling, writer);
    writePrelude(filling, writer);
    writeAssigningExports(filling, writer, kept);
  });
  writer.output.ascii(")");
}

function staysOutside({ kind }: Segment): boolean {
  return kind === "function" || kind === "comment";
}

/** Writes what stays outside the function, and gives the segments that go inside. */
function hoist({ template: { segments } }: Filling, writer: StatementWriter, kept: readonly number[]): number[] {
  const variables = new Set<number>();
  const inside: number[] = [];
  for (const index of kept) {
    const segment = segments[index];
    if (staysOutside(segment)) writer.segment(index);
    else for (const variable of segment.declared) variables.add(variable);
    if (!staysOutside(segment) && (segment.flags & HAS_NO_VALUE) === 0) inside.push(index);
  }
  declare(writer, [...variables]);
  return inside;
}

function declare(writer: StatementWriter, variables: readonly number[]): void {
  if (variables.length === 0) return;
  const keyword = writer.begin("var");
  writer.output.text(keyword + variables.map((variable) => writer.variable(variable)).join(`,${writer.space}`));
}

export function writeLazy(filling: Filling, writer: StatementWriter, kept: readonly number[]): void {
  const { summary, plan, settings } = filling;
  const wrapper = plan.wrapper as Wrapper & { kind: "lazy" };
  const { imports, awaits } = wrapper;
  // Nothing of a module without exports is seen from outside.
  const isHoisted = summary.exportNames.length > 0;
  const inside = isHoisted ? hoist(filling, writer, kept) : kept;
  // Of CommonJS that has become an ES module, the exports are all that is seen.
  declare(writer, summary.commonJs?.exportVariables.filter((variable) => plan.names[variable] !== "") ?? []);
  const comma = `,${writer.space}`;
  openLoader(filling, writer, wrapper);
  if (inside.length + plan.prelude.length === 0 && !awaits) {
    writer.output.ascii("0");
  } else {
    const head = functionHead(settings, []);
    writeFunction(filling, writer, awaits ? `async${head[0] === "(" ? writer.space : " "}${head}` : head, () => {
      if (!isHoisted) writeDirectives(filling, writer);
      writePrelude(filling, writer);
      if (isHoisted) { for (const index of inside) writer.segmentAsAssignment(index); }
      else writeAssigningExports(filling, writer, inside);
    });
  }
  const [before, after] = functionAround(settings, []);
  const needs = `${before}[${imports.map((name) => spell(name, filling)).join(comma)}]${after}`;
  if (imports.length > 0 || awaits) writer.output.text(comma + (imports.length > 0 ? needs : "0"));
  writer.output.ascii(awaits ? `${comma}1)` : ")");
}
