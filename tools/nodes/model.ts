// The whole description, and what follows from the types in it.
import * as classes from "./described/classes.ts";
import * as expressions from "./described/expressions.ts";
import * as jsx from "./described/jsx.ts";
import * as modules from "./described/modules.ts";
import * as patterns from "./described/patterns.ts";
import * as statements from "./described/statements.ts";
import * as typescript from "./described/typescript.ts";
import type { Aliases, Field, Node, Nodes } from "./description.ts";

const GROUPS = [expressions, patterns, statements, classes, modules, jsx, typescript];

export const NODES: Nodes = Object.assign({}, ...GROUPS.map((group) => group.NODES));
export const ALIASES: Aliases = Object.assign({}, ...GROUPS.map((group) => group.ALIASES));

export type NamedField = Field & { readonly name: string };

export function fieldsOf(node: Node): NamedField[] {
  return Object.entries(node.fields).map(([name, field]) => ({ name, ...field }));
}

/** The type of a list's items; undefined for a type that is no list. */
export function itemOf(type: string): string | undefined {
  return /^readonly \(?(.*?)\)?\[\]$/.exec(type)?.[1];
}

/** The members of a union, with aliases spelled out, and `${"a" | "b"}c` as `"ac"` and `"bc"`. */
export function membersOf(union: string): string[] {
  let text = union;
  for (let before = ""; text !== before;) {
    before = text;
    text = text.replace(
      /"[^"]*"|\w+/g,
      (word) => Object.hasOwn(ALIASES, word) ? ALIASES[word].members.join(" | ") : word,
    );
  }
  text = text.replace(/`\$\{(.*?)\}(.*?)`/g, (_, words, suffix) => words.replace(/"([^"]*)"/g, `"$1${suffix}"`));
  return text.replace(/(?<=\w)<.*?>/g, "").split(" | ");
}

/** The `type` of the nodes that a member of a union stands for; undefined if it is no node. */
export function nodeTypeOf(member: string): string | undefined {
  if (/^(?:(?:String|RegExp|BigInt)?Literal|LiteralOf)$/.test(member)) return "Literal";
  return Object.hasOwn(NODES, member) ? member : undefined;
}

/** The fields that traversals visit, in their order. */
export function childrenOf(node: Node): NamedField[] {
  const children = fieldsOf(node).filter(({ type, visit }) => {
    const held = type === node.generic?.name ? node.generic.bound : itemOf(type) ?? type;
    return visit !== "never" && membersOf(held).some(nodeTypeOf);
  });
  return [...children.filter(({ visit }) => visit === "first"), ...children.filter(({ visit }) => visit !== "first")];
}

/** The fields that a builder takes before `start` and `end`, and those that it takes after. */
export function parametersOf(node: Node): { required: NamedField[]; optional: NamedField[] } {
  const taken = fieldsOf(node).filter((field) => field.flag === undefined && field.value === undefined);
  return {
    required: taken.filter((field) => field.default === undefined),
    optional: taken.filter((field) => field.default !== undefined),
  };
}

/** Those of `names` that `code` uses outside its strings, for an import. */
export function namesUsedIn(code: string, names: readonly string[]): string {
  const words = new Set(code.replace(/"[^"\n]*"|\/\*\*.*?\*\//g, "").match(/\w+/g));
  return names.filter((name) => words.has(name)).join(", ");
}
