// Reads a `.env` file:
//
//   # A comment
//   export NAME=value # Another
//   QUOTED="two\nlines, which may also be written as two"

export interface Assignment {
  readonly name: string;
  readonly value: string;
  /** Whether it is in single quotes, where `$` is only a character. */
  readonly isLiteral: boolean;
  readonly start: number;
}

export interface Dotenv {
  readonly assignments: Assignment[];
  /** Where each line starts that is neither an assignment nor a comment. */
  readonly strayLines: number[];
}

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end === -1 ? text.length : end;
}

/** Where the quote closes that opens at `offset`; -1 if none opens there, or it never closes. */
function closingQuote(text: string, offset: number): number {
  const quote = text[offset];
  if (quote !== '"' && quote !== "'" && quote !== "`") return -1;
  let end = text.indexOf(quote, offset + 1);
  while (quote === '"' && end !== -1 && text[end - 1] === "\\") end = text.indexOf(quote, end + 1);
  return end;
}

function unescaped(text: string): string {
  return text.replace(/\\([nr"])/g, (_, letter) => letter === "n" ? "\n" : letter === "r" ? "\r" : letter);
}

/** A quote that is left open must not take the next lines, and their secrets, up to a quote that starts another value. */
function valueAt(text: string, offset: number): { readonly value: string; readonly quote: string; end: number } {
  const closing = closingQuote(text, offset);
  const end = endOfLine(text, Math.max(closing, offset));
  if (closing === -1 || !/^\s*(?:#|$)/.test(text.slice(closing + 1, end))) {
    const lineEnd = endOfLine(text, offset);
    return { value: text.slice(offset, lineEnd).split("#", 1)[0].trim(), quote: "", end: lineEnd };
  }
  const inside = text.slice(offset + 1, closing).replaceAll("\r\n", "\n");
  return { value: text[offset] === '"' ? unescaped(inside) : inside, quote: text[offset], end };
}

export function parseDotenv(text: string): Dotenv {
  const dotenv: Dotenv = { assignments: [], strayLines: [] };
  for (let start = 0; start < text.length;) {
    let end = endOfLine(text, start);
    const line = text.slice(start, end);
    const head = /^\s*(?:export\s+)?([\w.-]+)\s*=[ \t]*/.exec(line);
    if (head !== null) {
      const found = valueAt(text, start + head[0].length);
      dotenv.assignments.push({ name: head[1], value: found.value, isLiteral: found.quote === "'", start });
      end = found.end;
    } else if (!/^\s*(?:#|$)/.test(line)) dotenv.strayLines.push(start);
    start = end + 1;
  }
  return dotenv;
}
