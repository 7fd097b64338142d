// Estimates the heap that compiling a text takes at its peak, from a rough count of its tokens. Length alone says
// little: a byte of dense code takes a hundred times as much as a byte of a string or a comment.
import { DEEPEST_NESTING, MOST_TOKENS } from "../diagnostics/limits.ts";

/** Bytes of heap for each token, fitted to the peaks that were measured for code and data of many shapes. */
const COSTS = {
  name: 130,
  keyword: 60,
  declaration: 170,
  literal: 85,
  operator: 85,
  arrow: 300,
  opener: 90,
  closer: 10,
};

/** A stylesheet is held as tokens and as rules at once. */
const FOR_CSS = 1.7;

/** The most that a character can cost, as in `a=>a=>a`. */
export const HIGHEST_COST = 200;

/** The groups are a comment, a literal and a word. The rest is punctuation. */
const TOKEN = /(\/\/.*|\/\*[^]*?(?:\*\/|$))|(\d[\w.]*)|([\w$#@\\\x80-\uffff]+)|<\/|\/>|=>|[-+*%&|^!=?.]{1,3}|\S/g;
const CSS_TOKEN = /(\/\*[^]*?(?:\*\/|$))|(url\([^"')]*\)|\d[\w.%]*)|([-\w#@\\\x80-\uffff]+)|\S/g;

const DECLARATION = /^(?:var|let|const|function|class|import)$/;
const KEYWORD = /^(?:if|else|for|while|return|case|typeof|new|throw|void|in|of|export|this|break)$/;

/** A regular expression, after its first slash. The bound keeps a slash that starts none from costing much. */
const PATTERN_REST = /(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,200}\]){1,500}\//y;

/** The offset after the text that starts at `start`, which its quote ends, or else a line break or a template's `${`. */
function endOfText(text: string, start: number, quote: string): number {
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === "\\") index++;
    else if (character === quote) return index + 1;
    else if (quote === "`" ? character === "{" && text[index - 1] === "$" : character === "\n") return index + 1;
  }
  return text.length;
}

interface Count {
  readonly text: string;
  readonly isCss: boolean;
  position: number;
  /** Whether a value has just ended, so that a slash divides and a `<` compares. */
  isAfterValue: boolean;
  /** The brackets and tags that are open, and a backtick for each substitution in a template. */
  readonly open: string[];
}

function takeLiteral(count: Count): number {
  count.isAfterValue = true;
  return COSTS.literal;
}

function takeWord(count: Count, word: string): number {
  const isKeyword = KEYWORD.test(word);
  count.isAfterValue = !isKeyword || word === "this";
  if (isKeyword) return COSTS.keyword;
  return DECLARATION.test(word) ? COSTS.declaration : COSTS.name;
}

function takeText(count: Count, quote: string): number {
  count.position = endOfText(count.text, count.position, quote);
  count.isAfterValue = count.text[count.position - 1] !== "{";
  if (!count.isAfterValue) count.open.push("`");
  return COSTS.literal;
}

function takePattern(count: Count): number {
  PATTERN_REST.lastIndex = count.position;
  if (PATTERN_REST.test(count.text)) count.position = PATTERN_REST.lastIndex;
  return takeLiteral(count);
}

function takePunctuation(count: Count, token: string): number {
  const { isAfterValue, open } = count;
  count.isAfterValue = token === ")" || token === "]";
  if ("\"'`".includes(token)) return takeText(count, token);
  if (token === "/" && !isAfterValue && !count.isCss) return takePattern(count);
  if (token === "(" || token === "[" || token === "{" || (token === "<" && !isAfterValue)) {
    open.push(token);
    return COSTS.opener;
  }
  if (token === ")" || token === "]" || token === "}" || token === "</" || token === "/>") {
    const closes = token.length === 1 || open.at(-1) === "<";
    return closes && open.pop() === "`" ? takeText(count, "`") : COSTS.closer;
  }
  if (token === "," || token === ";" || token === ">") return COSTS.closer;
  return token === "=>" ? COSTS.arrow : COSTS.operator;
}

/** It counts no further than a parser would go before it refused the text. */
export function estimateTreeSize(text: string, isCss: boolean): number {
  const count: Count = { text, isCss, position: 0, isAfterValue: false, open: [] };
  const pattern = isCss ? CSS_TOKEN : TOKEN;
  let size = 0;
  for (let tokens = 0; tokens < MOST_TOKENS && count.open.length <= DEEPEST_NESTING; tokens++) {
    pattern.lastIndex = count.position;
    const match = pattern.exec(text);
    if (match === null) break;
    const [token, comment, literal, word] = match;
    count.position = pattern.lastIndex;
    if (comment !== undefined) continue;
    if (word !== undefined) size += takeWord(count, word);
    else size += literal !== undefined ? takeLiteral(count) : takePunctuation(count, token);
  }
  return isCss ? size * FOR_CSS : size;
}
