// Groups component values into rules, and recovers from mistakes where a browser does.
import {
  atRule,
  blockRule,
  isAtRule,
  isCustomProperty,
  rawRule,
  type Rule,
  type Rules,
  styleRule,
} from "../ast/rules.ts";
import type { Token, Tokens } from "../ast/tokens.ts";
import { atRuleKey, type Contents, contentsOf, isLayerList, readCharset, readImport, readPrelude } from "./at_rules.ts";
import { composersOf, readComposes } from "./composes.ts";
import { type Context, describe, type GrowingLocalName, warn } from "./context.ts";
import { checkProperty, readDeclaration } from "./declarations.ts";
import { parseSelectors } from "./selectors.ts";
import { withValues } from "./values.ts";

/** A block that is being read. Its rule is already in the tree, with `output` as its body. */
interface Frame {
  readonly input: Tokens;
  index: number;
  readonly output: Rule[];
  readonly contents: Contents;
  readonly isLocal: boolean;
  /** The local classes that a `composes` here would add to. */
  readonly composers: GrowingLocalName[] | null;
}

function frameOf(block: Token, output: Rule[], contents: Contents, isLocal: boolean): Frame {
  return { input: block.children!, index: 0, output, contents, isLocal, composers: null };
}

/** The index of the first token from `index` on that is of one of two kinds, or the length. */
function find(input: Tokens, index: number, kind: Token["kind"], otherKind: Token["kind"]): number {
  while (index < input.length && input[index].kind !== kind && input[index].kind !== otherKind) index++;
  return index;
}

/** A file starts with `@layer` statements, then imports, then namespaces. Any other rule ends that header. */
type Section = "layers" | "import" | "namespace" | "body";

function sectionAfter(section: Section, rule: Rule | undefined): Section {
  // A browser drops the rules that we pass on unread, so they end nothing.
  if (rule === undefined || rule.type === "raw" || isAtRule(rule, "charset")) return section;
  if (rule.type !== "at" || rule.body !== null) return "body";
  if (rule.key === "import" || rule.key === "namespace") return rule.key;
  return section === "layers" ? section : "body";
}

/** The prelude of an at-rule that ends in a semicolon, or null if it is to be passed on unread. */
function readStatement(context: Context, frame: Frame, name: Token, prelude: Tokens, section: Section): Tokens | null {
  const key = atRuleKey(name.text);
  if (key === "layer" && isLayerList(prelude)) return prelude;
  if (key === "charset") return readCharset(context, name, prelude, section === "layers" && frame.output.length === 0);
  if (key !== "import" && key !== "namespace") {
    if (contentsOf(key, frame.contents) !== null) warn(context, name, `This "@${name.text}" rule has no block`);
    return null;
  }
  if (section === "body" || (section === "namespace" && key === "import")) {
    const text = `Browsers ignore this "@${key}", because it does not come before all other rules`;
    context.log.warning(key === "import" ? "invalid-@import" : "css-syntax-error", name, text);
    return null;
  }
  if (key === "import") return readImport(context, name, prelude);
  if (context.isBundling && prelude.length === 1) {
    context.log.warning(
      "unsupported-@namespace",
      name,
      "A bundle cannot limit a default namespace to one file; give it a prefix",
    );
  }
  return prelude;
}

function readAtRule(context: Context, frame: Frame, section: Section): Frame | null {
  const { input, index, output, isLocal } = frame;
  const name = input[index];
  const key = atRuleKey(name.text);
  const end = find(input, index, ";", "{");
  const prelude = withValues(context, input.slice(index + 1, end));
  const block = input[end]?.kind === "{" ? input[end] : null;
  frame.index = end + 1;
  context.preludes.push({ start: name.start, end: input[end - 1].end });
  if (block === null) {
    const statement = readStatement(context, frame, name, prelude, section);
    output.push(statement ? atRule(name.text, key, statement, null, name.start) : rawRule([name].concat(prelude)));
    return null;
  }
  let contents = contentsOf(key, frame.contents);
  if (key === "layer" && prelude.length > 0 && (!isLayerList(prelude) || prelude.some((each) => each.kind === ","))) {
    context.log.warning("invalid-@layer", prelude[0], 'A "@layer" block takes one name, or none');
    contents = null;
  }
  if (contents === null) {
    output.push(rawRule([name].concat(prelude, withValues(context, [block]))));
    return null;
  }
  const body: Rule[] = [];
  // Such a block holds declarations as well as rules: it is `@scope`, or stands in that or in a style rule.
  context.hasNesting ||= contents === "style" || frame.contents === "style";
  output.push(atRule(name.text, key, readPrelude(context, key, prelude, isLocal), body, name.start));
  return frameOf(block, body, contents, isLocal);
}

/** Reads the rule whose block is at `end`. */
function readQualifiedRule(context: Context, frame: Frame, end: number): Frame {
  const { input, index, output, contents, isLocal } = frame;
  const prelude = withValues(context, input.slice(index, end));
  const block = input[end];
  const body: Rule[] = [];
  frame.index = end + 1;
  if (prelude.length === 0) warn(context, { start: block.start, end: block.start + 1 }, "This block has no selector");
  const hasSelectors = prelude.length > 0 && (contents === "rules" || contents === "style");
  const isNested = contents === "style";
  const selectors = hasSelectors ? parseSelectors(context, prelude, { isLocal, isRelative: isNested }) : null;
  if (selectors === null) {
    output.push(blockRule(prelude, body, input[index].start));
    return frameOf(block, body, "style", isLocal);
  }
  // The body of a bare `:global` belongs to the block around it.
  if (selectors.tokens.length === 0) return frameOf(block, output, contents, selectors.isLocal);
  context.hasNesting ||= isNested;
  output.push(styleRule(selectors.tokens, body, input[index].start));
  const composers = context.isModule && !isNested ? composersOf(context, selectors.tokens) : null;
  return { input: block.children!, index: 0, output: body, contents: "style", isLocal: selectors.isLocal, composers };
}

function readAmongRules(context: Context, frame: Frame): Frame | null {
  const { input, index } = frame;
  const end = find(input, index, "{", "{");
  if (end < input.length) return readQualifiedRule(context, frame, end);
  warn(context, input[index], `${describe(context, input[index])} starts a rule that has no block`);
  // An empty block keeps these tokens from taking in the rule that a bundle puts after them.
  frame.output.push(blockRule(input.slice(index), [], input[index].start));
  frame.index = end;
  return null;
}

function readAmongDeclarations(context: Context, frame: Frame): Frame | null {
  const { input, index, output, composers } = frame;
  const first = input[index];
  const hasName = first.kind === "ident" && input[index + 1]?.kind === ":";
  const end = find(input, index, ";", hasName && isCustomProperty(first.text) ? ";" : "{");
  if (end < input.length && input[end].kind === "{") return readQualifiedRule(context, frame, end);
  frame.index = end + 1;
  if (end === index) return null;
  if (!hasName) {
    const text = first.kind === "ident" ? 'needs a ":" after it to be a declaration' : "cannot start a declaration";
    if (first.text !== "/") warn(context, first, `${describe(context, first)} ${text}`);
    output.push(rawRule(input.slice(index, end)));
    return null;
  }
  const rule = readDeclaration(context, input, index, end, frame.isLocal);
  if (context.isModule && rule.key === "composes") {
    readComposes(context, rule, composers);
    return null;
  }
  if (frame.contents === "style") checkProperty(context, first, rule.key);
  if (composers !== null && composers.length === 1) composers[0].properties.set(rule.key, first);
  output.push(rule);
  return null;
}

export function parseRules(context: Context, tokens: Tokens, isLocal: boolean): Rules {
  const root: Frame = { input: tokens, index: 0, output: [], contents: "rules", isLocal, composers: null };
  const frames = [root];
  let section: Section = "layers";
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    if (frame.index >= frame.input.length) {
      frames.pop();
      continue;
    }
    const next = frame.input[frame.index];
    let inner: Frame | null = null;
    if (next.kind === "at-keyword") inner = readAtRule(context, frame, section);
    else if (frame === root && next.kind === "raw" && (next.text === "<!--" || next.text === "-->")) frame.index++;
    else if (frame.contents === "rules" || frame.contents === "keyframes") inner = readAmongRules(context, frame);
    else inner = readAmongDeclarations(context, frame);
    if (inner !== null) frames.push(inner);
    if (section !== "body") section = inner === null ? sectionAfter(section, root.output.at(-1)) : "body";
  }
  return root.output;
}
