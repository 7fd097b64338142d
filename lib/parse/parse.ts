import { bind } from "../scopes/bind/bind.ts";
import * as b from "../ast/builders.ts";
import type { Program } from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Source } from "../diagnostics/messages.ts";
import { Mistakes } from "../mistakes/mistakes.ts";
import type { Settings } from "../options/settings.ts";
import { jsonProgram } from "./json.ts";
import { resolveLocalTypes, resolveTypesWithValues } from "./typescript/metadata.ts";
import { hashbangOf, readProgram } from "./program.ts";
import { SyntaxFailure } from "./scan/errors.ts";
import { AWAIT, createParser, type Parser } from "./state.ts";

/** One reading of a file. */
interface Attempt {
  readonly parser: Parser;
  readonly result: Program | SyntaxFailure;
}

/** Parses JavaScript, TypeScript, JSX or JSON. A syntax error gives an empty program and a message. */
export function parse(source: Source, settings: Settings): Snapshot {
  const { parser, result } = guessGoal(source, settings);
  if (!(result instanceof SyntaxFailure)) return snapshotOf(parser, result);
  const blank = createParser(source, settings, 0);
  blank.log.error(result.span, result.text, result.notes, result.suggestion);
  return snapshotOf(blank, b.program([], "script", 0, source.text.length));
}

/** A top-level `await` is first taken for an operator. If that fails in what may be a script, it is a name. */
function guessGoal(source: Source, settings: Settings): Attempt {
  const first = attempt(createParser(source, settings, AWAIT));
  const { topLevelAwait, moduleSyntax } = first.parser.evidence;
  const mayBeScript = topLevelAwait !== null && moduleSyntax === null && settings.moduleType !== "module";
  if (!(first.result instanceof SyntaxFailure) || !mayBeScript) return first;
  const second = attempt(createParser(source, settings, 0));
  return second.result instanceof SyntaxFailure && second.parser.end <= first.parser.end ? first : second;
}

function attempt(parser: Parser): Attempt {
  try {
    return { parser, result: parser.settings.loader === "json" ? jsonProgram(parser) : readProgram(parser) };
  } catch (thrown) {
    if (thrown instanceof SyntaxFailure) return { parser, result: thrown };
    throw thrown;
  }
}

function snapshotOf(parser: Parser, ast: Program): Snapshot {
  const { log, features, settings, isTypeScript, referenceCount } = parser;
  const alwaysStrict = settings.typescript.alwaysStrict;
  resolveLocalTypes(parser);
  const observer = new Mistakes(ast, log, settings);
  const bound = bind(ast, { referenceCount, isTypeScript, alwaysStrict, log, observer });
  resolveTypesWithValues(parser, bound.bindings);
  for (const feature of bound.features) features.add(feature);
  const sloppySyntax = parser.evidence.sloppy
    .filter((use) => use.isPrinted)
    .map(({ start, end, description }) => ({ start, end, description }));
  return {
    ast,
    source: log.source,
    language: settings.loader === "json" ? "data" : isTypeScript ? "typescript" : "javascript",
    bindings: bound.bindings,
    features,
    hashbang: features.has("hashbang") ? hashbangOf(parser.text) : "",
    comments: parser.comments.kept.sort((left, right) => left.start - right.start),
    pragmas: parser.comments.pragmas,
    sloppySyntax: sloppySyntax.concat(parser.evidence.scriptOnly, bound.sloppySyntax),
    enums: new Map(),
    messages: log.messages,
  };
}
