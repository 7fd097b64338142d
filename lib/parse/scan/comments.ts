// Skips comments, and reads the few that mean something: legal notices, annotations and pragmas.
import { codeAt, endOfLine, isLineBreak, isNamePart } from "./characters.ts";
import { failAt, warn } from "./errors.ts";
import { KEY, NO_SIDE_EFFECTS, PURE, type Scanner } from "./state.ts";

const JSX_PRAGMAS = ["jsx", "jsxFrag", "jsxRuntime", "jsxImportSource"] as const;
const SOURCE_MAP_PRAGMA = " sourceMappingURL=";

/** Skips the `//` comment at `start`, and gives its end. */
export function skipLineComment(scanner: Scanner, start: number): number {
  const codes = scanner.codes;
  let end = start + 2;
  // No line break is in this range, which is nearly all of a comment.
  while (codes[end] > 13 && codes[end] < 128) end++;
  end = endOfLine(scanner.text, end);
  readComment(scanner, start, end, end);
  return end;
}

/** Skips the `/*` comment at `start`, and gives its end. */
export function skipBlockComment(scanner: Scanner, start: number): number {
  const text = scanner.text;
  // Documentation has a star on every line and few slashes, so the slash is the one to look for.
  let slash = text.indexOf("/", start + 3);
  while (slash >= 0 && text.charCodeAt(slash - 1) !== 42) slash = text.indexOf("/", slash + 1);
  if (slash < 0) failAt(start, start + 2, 'This comment is never closed by "*/"');
  for (let position = start + 2; !scanner.newlineBefore && position < slash; position++) {
    if (isLineBreak(text.charCodeAt(position))) scanner.newlineBefore = true;
  }
  readComment(scanner, start, slash - 1, slash + 1);
  return slash + 1;
}

/** Skips a line that starts with `<!--` or `-->`, which scripts take for a comment. */
export function skipHtmlComment(scanner: Scanner, start: number, marker: string): number {
  const end = endOfLine(scanner.text, start);
  if (start >= scanner.comments.readUpTo) {
    const span = { start, end: start + marker.length };
    scanner.comments.readUpTo = end;
    scanner.comments.firstHtml ??= span;
    warn(
      scanner,
      "html-comment-in-js",
      span,
      `"${marker}" starts an HTML-style comment, which hides the rest of the line`,
    );
  }
  return end;
}

function readComment(scanner: Scanner, start: number, textEnd: number, end: number): void {
  const { comments, text } = scanner;
  if (start < comments.readUpTo) {
    scanner.annotations |= comments.annotations.get(start) ?? 0;
    return;
  }
  comments.readUpTo = end;
  let isLegal = codeAt(text, start + 2) === 33;
  if (comments.nextAt < start) comments.nextAt = find(text, "@", start);
  for (; comments.nextAt < textEnd; comments.nextAt = find(text, "@", comments.nextAt + 1)) {
    const word = comments.nextAt + 1;
    const first = codeAt(text, word);
    if (first === 106) readJsxPragma(scanner, word, textEnd);
    else if (first === 108) isLegal ||= hasWord(text, word, "license");
    else if (first === 112) isLegal ||= codeAt(text, word + 2) === 101 && hasWord(text, word, "preserve");
    else readMarked(scanner, start, word, textEnd);
  }
  if (comments.nextHash < start) comments.nextHash = find(text, "#", start);
  for (; comments.nextHash < textEnd; comments.nextHash = find(text, "#", comments.nextHash + 1)) {
    readMarked(scanner, start, comments.nextHash + 1, textEnd);
  }
  if (isLegal) comments.kept.push({ kind: "legal", start, end });
  else if (comments.isInImport && !comments.annotations.has(start)) comments.kept.push({ kind: "import", start, end });
}

function find(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

function hasWord(text: string, position: number, word: string): boolean {
  return text.startsWith(word, position) && !isNamePart(codeAt(text, position + word.length));
}

/** Reads what may follow either `@` or `#`. */
function readMarked(scanner: Scanner, commentStart: number, position: number, textEnd: number): void {
  const { comments, text } = scanner;
  if (codeAt(text, position) === 95) {
    const annotation = annotationAt(scanner, position);
    // In backticks or quotes it is being talked about, and to believe it would drop calls that matter.
    if (annotation === 0 || "`'\"".includes(text[position - 2])) return;
    scanner.annotations |= annotation;
    comments.annotations.set(commentStart, annotation | (comments.annotations.get(commentStart) ?? 0));
  } else if (position === commentStart + 3 && text.startsWith(SOURCE_MAP_PRAGMA, position)) {
    const start = position + SOURCE_MAP_PRAGMA.length;
    const length = text.slice(start, textEnd).search(/\s|$/);
    if (length > 0) comments.pragmas.sourceMappingURL = { start, end: start + length };
  }
}

function annotationAt({ text, settings }: Scanner, position: number): number {
  if (hasWord(text, position, "__KEY__")) return KEY;
  if (settings.ignoreAnnotations) return 0;
  if (hasWord(text, position, "__PURE__")) return PURE;
  return hasWord(text, position, "__NO_SIDE_EFFECTS__") ? NO_SIDE_EFFECTS : 0;
}

function readJsxPragma(scanner: Scanner, position: number, textEnd: number): void {
  const name = JSX_PRAGMAS.find((pragma) => hasWord(scanner.text, position, pragma));
  if (name === undefined) return;
  const argument = /^\s+(\S+)/.exec(scanner.text.slice(position + name.length, textEnd));
  if (argument !== null) scanner.comments.pragmas[name] = argument[1];
}
