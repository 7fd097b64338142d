// The code that linking writes as text, before its variables have names and its files have URLs.
import { isIdentifierName } from "../../ast/identifiers.ts";
import type { OutputReference } from "../../linkage/plan.ts";
import { quote } from "../../ast/quote.ts";
import type { Settings } from "../../options/settings.ts";
import type { Binding, Variable } from "../model.ts";

export type Piece = string | Variable | OutputReference;
export type Text = readonly Piece[];

/** Writes text in the style that the settings ask for. */
export interface Writer {
  /** A template whose own white space goes when minifying. What is put into it stays as it is. */
  code(template: TemplateStringsArray, ...values: (Piece | Text)[]): Text;
  /** Items between commas, on one line or with one on each. */
  list(items: readonly Text[], layout?: "line" | "block"): Text;
  string(value: string | OutputReference): Piece;
  /** A name in an object literal or an export list. */
  key(name: string): string;
  property(object: Piece | Text, name: string): Text;
  binding(binding: Binding): Text;
  /** A function that gives `value`. */
  getter(value: Text): Text;
  /** A function that runs `statements`. */
  procedure(statements: Text): Text;
}

export function isVariable(piece: Piece): piece is Variable {
  return typeof piece !== "string" && "owner" in piece;
}

export function append(pieces: Piece[], text: Text): void {
  for (let index = 0; index < text.length; index++) pieces.push(text[index]);
}

/** A space stays between two words. An end of the text counts as a word, since a name may follow. */
function squeeze(text: string): string {
  return text.replace(/\s+/g, (space, at: number) => {
    const isBetweenWords = /[\w$]/.test(text[at - 1] ?? "a") && /[\w$]/.test(text[at + space.length] ?? "a");
    return isBetweenWords && !space.includes("\n") ? " " : "";
  });
}

export function createWriter({ minifyWhitespace, asciiOnly, lineLimit, target }: Settings): Writer {
  const squeezed = new Map<TemplateStringsArray, readonly string[]>();
  const hasArrows = !target.unsupported.has("arrow");
  const isPlainName = (name: string) => isIdentifierName(name) && /^[\w$]+$/.test(name);

  const code: Writer["code"] = (template, ...values) => {
    let texts = minifyWhitespace ? squeezed.get(template) : template;
    if (texts === undefined) squeezed.set(template, texts = template.map(squeeze));
    const pieces: Piece[] = [texts[0]];
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (Array.isArray(value)) append(pieces, value);
      else pieces.push(value as Piece);
      pieces.push(texts[index + 1]);
    }
    return pieces;
  };
  const property: Writer["property"] = (object, name) =>
    isPlainName(name) ? code`${object}.${name}` : code`${object}[${quote(name, asciiOnly)}]`;

  return {
    code,
    property,
    list(items, layout = "line") {
      const isBlock = layout === "block" && !minifyWhitespace && items.length > 0;
      const separator = isBlock ? ",\n  " : !minifyWhitespace ? ", " : lineLimit > 0 ? ",\n" : ",";
      const pieces: Piece[] = isBlock ? ["\n  "] : [];
      items.forEach((item, index) => {
        if (index > 0) pieces.push(separator);
        append(pieces, item);
      });
      if (isBlock) pieces.push("\n");
      return pieces;
    },
    string: (value) => typeof value === "string" ? quote(value, asciiOnly) : value,
    key: (name) => isIdentifierName(name) ? escapeName(name, asciiOnly) : quote(name, asciiOnly),
    binding: ({ variable, key }) => key === null ? [variable!] : property(variable!, key),
    getter: (value) => hasArrows ? code`() => ${value}` : code`function () { return ${value}; }`,
    procedure: (statements) => hasArrows ? code`() => { ${statements} }` : code`function () { ${statements} }`,
  };
}

export function escapeName(name: string, asciiOnly: boolean): string {
  if (!asciiOnly || !/[^ -~]/.test(name)) return name;
  return name.replace(/[^ -~]/gu, (character) => {
    const digits = character.codePointAt(0)!.toString(16).toUpperCase();
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
  });
}
