// Reads plain tokens as a list of selectors.
import { words } from "../ast/names.ts";
import {
  isDelim,
  keywordOf,
  lowerCase,
  replacing,
  type Token,
  token,
  type TokenKind,
  type Tokens,
  withChildren,
  withSpace,
} from "../ast/tokens.ts";
import { type Context, describe, localToken, warn } from "./context.ts";
import { startsIdentifier } from "./scan.ts";
import { readAttribute, readFormula, typeSelectorLength } from "./selector_parts.ts";

export interface SelectorOptions {
  /** Whether names are local until a `:global` says otherwise. */
  readonly isLocal: boolean;
  /** Whether a selector may start with a combinator. */
  readonly isRelative: boolean;
}

export interface Selectors {
  /** Empty if there was only a `:global` or a `:local`. */
  readonly tokens: Tokens;
  /** Whether names are local at the end, and so in the body of the rule. */
  readonly isLocal: boolean;
}

/** One list of selectors that is being read: the whole, or the arguments of a pseudo-class. */
interface Frame {
  readonly input: Tokens;
  index: number;
  readonly output: Token[];
  isLocal: boolean;
  readonly isRelative: boolean;
  /** Whether the list may be empty, or is for another reason not checked at its end. */
  readonly isOpenEnded: boolean;
  /** Whether white space came before a `:global` or `:local` that was left out. */
  hasPendingSpace: boolean;
}

const TAKE_SELECTORS = words("is where not has matches -webkit-any -moz-any host host-context slotted");
const TAKE_FORMULAS = words("nth-child nth-last-child nth-of-type nth-last-of-type");

function frameOf(input: Tokens, output: Token[], isLocal: boolean, name: string): Frame {
  const isOpenEnded = name === "is" || name === "where" || name === "local" || name === "global";
  return { input, index: 0, output, isLocal, isRelative: name === "has", isOpenEnded, hasPendingSpace: false };
}

function spanning(kind: TokenKind, first: Token, last: Token, children: Tokens | null): Token {
  return { kind, text: last.text, unit: "", children, space: false, start: first.start, end: last.end };
}

function isInCompound(output: Tokens): boolean {
  if (output.length === 0) return false;
  const { kind } = output[output.length - 1];
  return kind !== "," && kind !== "combinator";
}

/** Ends the compound selector if white space comes before `first`, which starts a simple selector. */
function separate(frame: Frame, first: Token): void {
  const hasSpace = frame.hasPendingSpace || (first.space && frame.index > 0);
  if (hasSpace && isInCompound(frame.output)) frame.output.push(token("combinator", " "));
  frame.hasPendingSpace = false;
}

function add(frame: Frame, simple: Token, length: number): true {
  separate(frame, frame.input[frame.index]);
  frame.output.push(simple);
  frame.index += length;
  return true;
}

function readType(frame: Frame): boolean {
  const { input, index } = frame;
  const length = typeSelectorLength(input, index);
  separate(frame, input[index]);
  if (length === 0 || isInCompound(frame.output)) return false;
  const first = input[index];
  if (length === 1 && first.kind === "ident") return add(frame, spanning("type", first, first, null), 1);
  const parts = input.slice(index, index + length).map((part) => withSpace(part, false));
  return add(frame, replacing(parts[0], "qualified", "", parts), length);
}

/** `:global` and `:local` switch the mode and are left out. With arguments, they give way to those. */
function readModeSwitch(frames: Frame[], frame: Frame, name: Token): boolean {
  const colon = frame.input[frame.index];
  const isLocal = lowerCase(name.text) === "local";
  if (name.children === null) {
    frame.isLocal = isLocal;
    frame.hasPendingSpace ||= colon.space && frame.index > 0;
    frame.index += 2;
    return true;
  }
  separate(frame, colon);
  frame.index += 2;
  const hasTypeInside = isInCompound(frame.output) && typeSelectorLength(name.children, 0) > 0;
  let output = frame.output;
  if (hasTypeInside || name.children.some((child) => child.kind === ",")) {
    output = [];
    frame.output.push(replacing(withSpace(colon, false), "pseudo-class", "is", output));
  }
  frames.push(frameOf(name.children, output, isLocal, "local"));
  return true;
}

function readNth(frames: Frame[], frame: Frame, name: Token): boolean {
  const input = name.children!;
  const ofIndex = input.findIndex((each) => keywordOf(each) === "of");
  const formula = readFormula(ofIndex === -1 ? input : input.slice(0, ofIndex));
  if (formula === null) return false;
  const selectors: Token[] | null = ofIndex === -1 ? null : [];
  if (selectors !== null) frames.push(frameOf(input.slice(ofIndex + 1), selectors, frame.isLocal, "of"));
  const argument = token("formula", formula, false, selectors);
  return add(frame, spanning("pseudo-class", frame.input[frame.index], name, [argument]), 2);
}

function readPseudo(context: Context, frames: Frame[], frame: Frame): boolean {
  const { input, index } = frame;
  const isElement = input[index + 1]?.kind === ":" && !input[index + 1].space;
  const name = input[index + (isElement ? 2 : 1)];
  if (name === undefined || name.space || (name.kind !== "ident" && name.kind !== "function")) return false;
  const key = lowerCase(name.text);
  if (context.isModule && !isElement && (key === "local" || key === "global")) {
    return readModeSwitch(frames, frame, name);
  }
  let children = name.children;
  if (children !== null && !isElement && TAKE_FORMULAS.has(key)) return readNth(frames, frame, name);
  if (children !== null && TAKE_SELECTORS.has(key)) {
    const output: Token[] = [];
    frames.push(frameOf(children, output, frame.isLocal, key));
    children = output;
  }
  return add(
    frame,
    spanning(isElement ? "pseudo-element" : "pseudo-class", input[index], name, children),
    isElement ? 3 : 2,
  );
}

function readDelim(context: Context, frame: Frame): boolean {
  const { input, index, output } = frame;
  const delim = input[index];
  if (delim.text === ".") {
    const name = input[index + 1];
    if ((name?.kind !== "ident" && name?.kind !== "final-name") || name.space) return false;
    const simple = spanning("class", delim, name, null);
    return add(frame, frame.isLocal && name.kind === "ident" ? localToken(context, simple, "local-class") : simple, 2);
  }
  if (delim.text === "&") {
    context.hasNesting = true;
    return add(frame, spanning("&", delim, delim, null), 1);
  }
  if (!isDelim(delim, ">") && !isDelim(delim, "+") && !isDelim(delim, "~")) return readType(frame);
  if (!isInCompound(output) && (!frame.isRelative || output.at(-1)?.kind === "combinator")) return false;
  output.push(spanning("combinator", delim, delim, null));
  frame.index++;
  return true;
}

/** Reads what comes next, and returns whether it is valid there. */
function step(context: Context, frames: Frame[], frame: Frame): boolean {
  const next = frame.input[frame.index];
  switch (next.kind) {
    case "delim":
      return readDelim(context, frame);
    case "ident":
      return readType(frame);
    case "final-name":
      return add(frame, spanning("type", next, next, null), 1);
    case ":":
      return readPseudo(context, frames, frame);
    case "[":
      return add(frame, withChildren(withSpace(next, false), readAttribute(next.children!)), 1);
    case "hash": {
      // One that came in a value from another file has no text in this one.
      const { text } = context.log.source;
      if (text[next.start] === "#" && !startsIdentifier(text, next.start + 1)) return false;
      const simple = spanning("id", next, next, null);
      return add(frame, frame.isLocal ? localToken(context, simple, "local-id") : simple, 1);
    }
    case ",":
      if (!isInCompound(frame.output)) return false;
      frame.output.push(withSpace(next, false));
      frame.index++;
      return true;
    default:
      return false;
  }
}

/** Returns null, after a warning, if the tokens are not selectors as far as we know. */
export function parseSelectors(context: Context, input: Tokens, options: SelectorOptions): Selectors | null {
  const { isLocal, isRelative } = options;
  const root: Frame = { input, index: 0, output: [], isLocal, isRelative, isOpenEnded: true, hasPendingSpace: false };
  const frames = [root];
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    if (frame.index < frame.input.length) {
      if (step(context, frames, frame)) continue;
      const culprit = frame.input[frame.index];
      warn(context, culprit, `${describe(context, culprit)} is not valid at this point of a selector`);
      return null;
    }
    if (!isInCompound(frame.output) && !(frame.isOpenEnded && frame.output.length === 0)) {
      warn(context, frame.input.findLast((each) => each.start >= 0) ?? input[0], "This selector is not complete");
      return null;
    }
    frames.pop();
  }
  return { tokens: root.output, isLocal: root.isLocal };
}
