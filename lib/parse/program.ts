// A whole file, and the errors that can be judged only at its end.
import * as b from "../ast/builders.ts";
import type { Program, Span, Statement } from "../ast/nodes.ts";
import { declaredIdentifiers } from "../ast/patterns.ts";
import { run } from "../algorithms/trampoline.ts";
import { TOO_DEEP } from "../diagnostics/limits.ts";
import { type Note, note } from "../diagnostics/messages.ts";
import { endOfLine } from "./scan/characters.ts";
import { moveTo } from "./scan/cursor.ts";
import { fail, failPastLimit } from "./scan/errors.ts";
import type { Parser } from "./state.ts";
import { statementList } from "./statements/statement_lists.ts";
import { strictModeMessage } from "./strict.ts";

/** The `#!` line, or "". */
export function hashbangOf(text: string): string {
  const start = text.startsWith("\ufeff") ? 1 : 0;
  return text.startsWith("#!", start) ? text.slice(start, endOfLine(text, start)) : "";
}

export function readProgram(parser: Parser): Program {
  const hashbang = hashbangOf(parser.text);
  if (hashbang !== "") parser.features.add("hashbang");
  moveTo(parser, hashbang === "" ? 0 : endOfLine(parser.text, 0));
  const file = statementList(parser, "file", { start: 0, parameters: b.NONE });
  const { body } = run(file, () => failPastLimit(parser, TOO_DEEP));
  for (const [property, message] of parser.cover.patternOnly) fail(property, message);
  for (const [name, uses] of parser.privateUses) {
    if (uses.length > 0) fail(uses[0], `"#${name}" is not declared by any class around it`);
  }
  const { moduleSyntax, topLevelAwait, sloppy } = parser.evidence;
  const isModule = moduleSyntax !== null || topLevelAwait !== null || parser.settings.moduleType === "module";
  if (isModule) checkModule(parser);
  if (parser.settings.typescript.alwaysStrict && sloppy.length > 0) {
    fail(sloppy[0], strictModeMessage(sloppy[0]), [
      note('"alwaysStrict" or "strict" in tsconfig.json makes this file strict.'),
    ]);
  }
  return b.program(withoutExportedType(parser, body), isModule ? "module" : "script", 0, parser.text.length);
}

function checkModule(parser: Parser): void {
  const { sloppy, topLevelReturn, awaitAsName } = parser.evidence;
  const refuse = (span: Span | null, text: string) => span !== null && fail(span, text, [whyModule(parser)]);
  if (sloppy.length > 0) refuse(sloppy[0], `${sloppy[0].description} cannot be used in an ES module, which is strict`);
  refuse(topLevelReturn, 'A top-level "return" cannot be used in an ES module');
  refuse(awaitAsName, '"await" cannot be a name in an ES module. As an operator, it needs an async function');
  refuse(parser.comments.firstHtml, "An HTML-style comment cannot be used in an ES module");
}

function whyModule({ evidence, log }: Parser): Note {
  const cause = evidence.moduleSyntax ?? evidence.topLevelAwait;
  if (cause !== null) return log.note(cause, "This makes the file an ES module:");
  return note('The file is an ES module by its extension, or by "type": "module" in its package.json.');
}

/** `export default A` and `export = A` export nothing when `A` is only a type. */
function withoutExportedType({ typeNames, ambientValues }: Parser, body: readonly Statement[]): readonly Statement[] {
  if (typeNames.size === 0) return body;
  let values: Set<string> | undefined;
  return body.filter((node) => {
    const exported = node.type === "TSExportAssignment"
      ? node.expression
      : node.type === "ExportDefaultDeclaration"
      ? node.declaration
      : null;
    if (exported?.type !== "Identifier" || !typeNames.has(exported.name)) return true;
    values ??= new Set(body.flatMap((statement) => declaredIdentifiers(statement)).map((id) => id.name));
    return values.has(exported.name) || ambientValues.includes(exported.name);
  });
}
