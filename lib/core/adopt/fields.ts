// The kinds of value that a field may hold, for checking nodes that users write. fields_generated.ts says which has which.
import { isIdentifierName } from "../../ast/identifiers.ts";
import type { NodeType } from "../../ast/nodes.ts";

export interface Field {
  /** Ends the sentence "It must be …". */
  readonly expected: string;
  /** What it is when it is left out; absent for a field that must be given. */
  readonly fallback?: { readonly value: unknown };
  /** For a list, what each item must be. */
  readonly item?: Field;
  accepts(value: unknown): boolean;
}

export function nodes(expected: string, list: string): Field {
  const types = new Set(list.split(" "));
  return { expected, accepts: (value) => types.has((value as { type?: string } | null)?.type ?? "") };
}

export function node(...types: NodeType[]): Field {
  return nodes(`a node of type ${types.join(" or ")}`, types.join(" "));
}

export function optional(field: Field): Field {
  return {
    expected: `${field.expected}, or null`,
    fallback: { value: null },
    accepts: (value) => value === null || field.accepts(value),
  };
}

export function list(item: Field): Field {
  return { expected: "an array", item, fallback: { value: [] }, accepts: Array.isArray };
}

export function filledList(item: Field): Field {
  return { expected: "an array that is not empty", item, accepts: (value) => Array.isArray(value) && value.length > 0 };
}

export function word(...words: string[]): Field {
  const separator = words.some((each) => each.includes(" ")) ? ", " : " ";
  return { expected: `one of ${words.join(separator)}`, accepts: (value) => words.includes(value as string) };
}

export function withFallback(field: Field, value: unknown): Field {
  return { ...field, fallback: { value } };
}

function text(expected: string, accepts: (value: string) => boolean): Field {
  return { expected, accepts: (value) => typeof value === "string" && accepts(value) };
}

export const FLAG: Field = {
  expected: "a boolean",
  fallback: { value: false },
  accepts: (value) => typeof value === "boolean",
};
export const TEXT: Field = text("a string", () => true);
export const NAME: Field = text("a valid name", isIdentifierName);
export const STRING: Field = {
  expected: "a string literal",
  accepts: (value) =>
    (value as { type?: string } | null)?.type === "Literal" && typeof (value as { value: unknown }).value === "string",
};
export const JSX_NAME: Field = text(
  "a valid name",
  (name) => name[0] !== "-" && isIdentifierName(name.replaceAll("-", "_")),
);
export const EXPORT_NAME: Field = {
  expected: "a name or a string literal",
  accepts: (value) => (value as { type?: string } | null)?.type === "Identifier" || STRING.accepts(value),
};
