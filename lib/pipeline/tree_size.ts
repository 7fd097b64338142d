// Estimates the heap that compiling a text takes at its peak, from a rough count of its tokens. Length alone says
// little: a byte of dense code takes a hundred times as much as a byte of a string or a comment.
import { DEEPEST_NESTING, MOST_TOKENS } from "../diagnostics/limits.ts";
import type { SyntaxFeature } from "../options/features.ts";
import { isCssLoader } from "../options/loaders.ts";
import type { Settings } from "../options/settings.ts";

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
  element: 400,
};

/** What a token costs besides, when the target lacks its feature. "#" stands for any private name. */
const LOWERING: readonly (readonly [token: string, feature: SyntaxFeature, cost: number])[] = [
  ["?.", "optional-chain", 500],
  ["??", "nullish-coalescing", 500],
  ["...", "object-rest-spread", 700],
  ["async", "async-await", 400],
  ["await", "async-await", 400],
  ["class", "class-field", 2000],
  ["#", "class-private-field", 1900],
];

/** A stylesheet is held as tokens and as rules at once. */
const FOR_CSS = 1.7;

/** What a character of the densest code costs, as in `a=>a=>a`. */
export const HIGHEST_COST = 145;

/** The groups are a comment, a literal and a word. The rest is punctuation. */
const TOKEN = /(\/\/.*|\/\*[^]*?(?:\*\/|$))|(\d[\w.]*)|([\w$#@\\\x80-\uffff]+)|<\/|\/>|=>|[-+*%&|^!=?.]{1,3}|\S/g;
const CSS_TOKEN = /(\/\*[^]*?(?:\*\/|$))|(url\([^"')]*\)|\d[\w.%]*)|([-\w#@\\\x80-\uffff]+)|\S/g;

const DECLARATION = /^(?:var|let|const|function|class|import)$/;
const KEYWORD = /^(?:if|else|for|while|return|case|typeof|new|throw|void|in|of|export|this|break)$/;

/** The head of a declaration that TypeScript erases, which takes no room. */
const ERASED_HEAD = /(?:interface|type|declare) +[\w$]+ *(?:[={<]|extends\b|(?<= )[\w$"'])/y;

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
  /** How many were open when the erased declaration that we are in began, or -1. */
  erasedAt: number;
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
  if (token === ")" || token === "]" || token === "}") {
    return open.pop() === "`" ? takeText(count, "`") : COSTS.closer;
  }
  if (token === "</" || token === "/>") {
    if (open.at(-1) === "<") open.pop();
    return COSTS.element;
  }
  if (token === "," || token === ";" || token === ">") return COSTS.closer;
  return token === "=>" ? COSTS.arrow : COSTS.operator;
}

/** An erased declaration is taken to end at its semicolon, or at a word that follows a line break or a brace. */
function trackErased(count: Count, token: string, start: number, isWord: boolean): void {
  const { text, open, erasedAt } = count;
  const endsStatement = token === ";" || (isWord && /[\n}]\s*$/.test(text.slice(Math.max(start - 8, 0), start)));
  if (open.length < erasedAt || (open.length === erasedAt && endsStatement)) count.erasedAt = -1;
  if (count.erasedAt >= 0 || !isWord) return;
  ERASED_HEAD.lastIndex = start;
  if (ERASED_HEAD.test(text)) count.erasedAt = open.length;
}

/** It counts no further than a parser would go before it refused the text. */
export function estimateTreeSize(text: string, { loader, target }: Pick<Settings, "loader" | "target">): number {
  const isCss = isCssLoader(loader);
  const isTypeScript = loader === "ts" || loader === "tsx";
  const count: Count = { text, isCss, position: 0, isAfterValue: false, open: [], erasedAt: -1 };
  const pattern = isCss ? CSS_TOKEN : TOKEN;
  const lowered = LOWERING.filter(([, feature]) => !isCss && target.unsupported.has(feature));
  const loweringCosts = new Map(lowered.map(([token, , cost]) => [token, cost]));
  let size = 0;
  for (let tokens = 0; tokens < MOST_TOKENS && count.open.length <= DEEPEST_NESTING; tokens++) {
    pattern.lastIndex = count.position;
    const match = pattern.exec(text);
    if (match === null) break;
    const [token, comment, literal, word] = match;
    count.position = pattern.lastIndex;
    if (comment !== undefined) continue;
    if (isTypeScript) trackErased(count, token, match.index, word !== undefined);
    const cost = word ? takeWord(count, word) : literal ? takeLiteral(count) : takePunctuation(count, token);
    if (count.erasedAt < 0) size += cost + (loweringCosts.get(token[0] === "#" ? "#" : token) ?? 0);
  }
  return isCss ? size * FOR_CSS : size;
}
