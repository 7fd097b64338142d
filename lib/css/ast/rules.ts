import type { ImportRecord } from "../../linkage/summary.ts";
import type { Range } from "../../diagnostics/log.ts";
import type { Source } from "../../diagnostics/messages.ts";
import type { Loader } from "../../options/types.ts";
import type { CompiledCss } from "../types.ts";
import type { Tokens } from "./tokens.ts";

export interface Declaration {
  readonly type: "declaration";
  readonly name: string;
  /** The name in lower case, unless it is that of a custom property. */
  readonly key: string;
  readonly value: Tokens;
  readonly important: boolean;
  readonly body: null;
  readonly start: number;
}

export interface StyleRule {
  readonly type: "style";
  /** The selectors, with commas between them. */
  readonly prelude: Tokens;
  readonly body: Rules;
  readonly start: number;
}

/** A keyframe, or a rule whose selector we do not understand. Its prelude holds plain tokens. */
export interface BlockRule {
  readonly type: "block";
  readonly prelude: Tokens;
  readonly body: Rules;
  readonly start: number;
}

/** An at-rule that we know, in a place where it is valid. */
export interface AtRule {
  readonly type: "at";
  readonly name: string;
  /** The name in lower case, with "keyframes" for all of its prefixed forms. */
  readonly key: string;
  /** That of `@import` starts with a string, and that of `@scope` holds selectors in its parentheses. */
  readonly prelude: Tokens;
  /** Null if it ends in a semicolon. */
  readonly body: Rules | null;
  readonly start: number;
}

/** An unknown at-rule or a broken declaration, which is passed on token by token. */
export interface RawRule {
  readonly type: "raw";
  readonly tokens: Tokens;
  readonly body: null;
  readonly start: number;
}

/** A legal comment, with its marks. Other comments are not kept. */
export interface Comment {
  readonly type: "comment";
  readonly text: string;
  readonly body: null;
  readonly start: number;
}

export type Rule = Declaration | StyleRule | BlockRule | AtRule | RawRule | Comment;
export type Rules = readonly Rule[];
export type ParentRule = StyleRule | BlockRule | AtRule;

/** One name in a `composes` declaration. */
export interface Composition extends Range {
  readonly name: string;
  /** The index of an import record, or where else the name is from. */
  readonly from: number | "local" | "global";
}

export interface LocalName extends Range {
  /** How often the stylesheet names it. */
  readonly count: number;
  readonly composes: readonly Composition[];
  /** The properties that its rules set, each with its place, if it is a whole selector of theirs. */
  readonly properties: ReadonlyMap<string, Range>;
}

/** What `@value` or `:export` gives a name to. Scripts get the text, and stylesheets the tokens. */
export interface Value {
  readonly text: string;
  readonly tokens: Tokens;
}

/** A value that a module takes from the file of an import record. */
export interface ValueImport extends Range {
  readonly record: number;
  readonly name: string;
}

/** An immutable snapshot of one file. */
export interface Stylesheet extends CompiledCss {
  readonly source: Source;
  readonly loader: Loader;
  readonly rules: Rules;
  /** Each starts where its token does. */
  readonly imports: readonly ImportRecord[];
  readonly locals: ReadonlyMap<string, LocalName>;
  readonly exports: ReadonlyMap<string, Value>;
  readonly valueImports: readonly ValueImport[];
  /** Whether there is a `&`, a `@scope`, or a rule with a block inside a style rule. */
  readonly hasNesting: boolean;
}

export function declaration(name: string, key: string, value: Tokens, important: boolean, start: number): Declaration {
  return { type: "declaration", name, key, value, important, body: null, start };
}

export function styleRule(prelude: Tokens, body: Rules, start: number): StyleRule {
  return { type: "style", prelude, body, start };
}

export function blockRule(prelude: Tokens, body: Rules, start: number): BlockRule {
  return { type: "block", prelude, body, start };
}

export function atRule(name: string, key: string, prelude: Tokens, body: Rules | null, start: number): AtRule {
  return { type: "at", name, key, prelude, body, start };
}

export function rawRule(tokens: Tokens): RawRule {
  return { type: "raw", tokens, body: null, start: tokens[0].start };
}

export function withValue(old: Declaration, value: Tokens): Declaration {
  return value === old.value ? old : declaration(old.name, old.key, value, old.important, old.start);
}

/** A declaration of another property that takes the place of `old`. */
export function renamed(old: Declaration, key: string, value: Tokens): Declaration {
  return declaration(key, key, value, old.important, old.start);
}

export function withParts(old: ParentRule, prelude: Tokens, body: Rules | null): ParentRule {
  if (prelude === old.prelude && body === old.body) return old;
  if (old.type === "at") return atRule(old.name, old.key, prelude, body, old.start);
  return { type: old.type, prelude, body: body ?? [], start: old.start };
}

export function isAtRule(rule: Rule | null, key: string): boolean {
  return rule?.type === "at" && rule.key === key;
}

export function isCustomProperty(name: string): boolean {
  return name.charCodeAt(0) === 45 && name.charCodeAt(1) === 45;
}

/** Whether a declaration gives a custom property or function its value, which `style()` compares as text. */
export function isUntyped(key: string): boolean {
  return isCustomProperty(key) || key === "initial-value" || key === "result";
}

/** The tokens that a rule holds itself. */
export function tokensOf(rule: Rule): Tokens {
  if (rule.type === "declaration") return rule.value;
  return rule.type === "raw" ? rule.tokens : rule.type === "comment" ? [] : rule.prelude;
}

/** The at-rules that hold ordinary rules, and may be nested in a style rule. */
export const GROUP_RULES: ReadonlySet<string> = new Set([
  "container",
  "layer",
  "media",
  "scope",
  "starting-style",
  "supports",
]);

/** The rules of one file in a bundle. The blocks that stand for the conditions of imports can span several files. */
export interface Section {
  /** -1 for rules that come from no one file. */
  readonly module: number;
  /** How many blocks end before it. */
  readonly closes: number;
  /** The blocks that start before it, outermost first. */
  readonly opens: readonly AtRule[];
  readonly rules: Rules;
}
