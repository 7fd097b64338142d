// The expressions that linking may change. `summarize` finds them, and `print` finds the same ones again.
import type { AttributesKeyword, Expression, Identifier, MemberExpression, NewExpression, Node } from "../ast/nodes.ts";
import type { ImportRecord } from "./summary.ts";
import type { SymbolTable } from "../scopes/symbols.ts";

/** What tells one `require()`, `import()` or `new URL()` of a module from the others. */
export type Site = Pick<ImportRecord, "kind" | "path" | "isGlob" | "attributes" | "attributesKeyword" | "phase">;

/** An expression that loads a file, before its path is looked at. */
export interface Load extends Omit<Site, "path" | "isGlob"> {
  readonly argument: Expression;
}

/** Longer chains are looked at from further in, which keeps a walk linear. */
const LONGEST_MEMBER_PATH = 4;

const PLAIN = { attributes: {}, attributesKeyword: "with", phase: null } as const;

export function siteKey({ kind, path, isGlob, attributes, phase }: Site): string {
  // What a URL is for cannot be seen where it stands, and is the same for all those with its path.
  return JSON.stringify([kind === "new-worker" ? "new-url" : kind, path, isGlob, attributes, phase]);
}

export function stringValue(node: Node): string | null {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : null;
  return node.type === "TemplateLiteral" && node.expressions.length === 0 ? node.quasis[0].value.cooked : null;
}

export function keyOf(key: Node, isComputed: boolean): string | null {
  return !isComputed && key.type === "Identifier" ? key.name : stringValue(key);
}

export function propertyName(node: MemberExpression): string | null {
  return keyOf(node.property, node.computed);
}

/** The variable at the root of `a.b.c`, if each step has a known name. */
export function memberRoot(node: MemberExpression): Identifier | null {
  let step = node;
  for (let length = 0; length < LONGEST_MEMBER_PATH; length++) {
    if (step.optional || (step.computed ? propertyName(step) === null : step.property.type !== "Identifier")) break;
    const { object } = step;
    const { type } = object;
    if (type !== "MemberExpression") return type === "Identifier" ? object : null;
    step = object;
  }
  return null;
}

/** The steps of a member that has a {@link memberRoot}, from the root outwards. */
export function memberSteps(node: MemberExpression): MemberExpression[] {
  const steps = [];
  for (let current: Node = node; current.type === "MemberExpression"; current = current.object) steps.push(current);
  return steps.reverse();
}

/** The properties of an object literal, if all their names are known. */
export function entriesOf(node: Node): [string, Expression][] | null {
  if (node.type !== "ObjectExpression") return null;
  const entries: [string, Expression][] = [];
  for (const property of node.properties) {
    const key = property.type === "Property" ? keyOf(property.key, property.computed) : null;
    if (key === null || property.type !== "Property") return null;
    entries.push([key, property.value]);
  }
  return entries;
}

/** The attributes in the second argument of `import()`, or null if they are not known until it runs. */
function attributesIn(options: Expression | null): Pick<Site, "attributes" | "attributesKeyword"> | null {
  const outer = options === null ? [] : entriesOf(options);
  if (outer === null || outer.length > 1) return null;
  if (outer.length === 0) return PLAIN;
  const [keyword, list] = outer[0];
  const entries = entriesOf(list)?.map(([key, value]) => [key, stringValue(value)]);
  if ((keyword !== "with" && keyword !== "assert") || !entries?.every(([, value]) => value !== null)) return null;
  return { attributes: Object.fromEntries(entries), attributesKeyword: keyword as AttributesKeyword };
}

function isPropertyOfGlobal(node: Node, table: SymbolTable, object: string, property: string): boolean {
  return node.type === "MemberExpression" && table.isGlobal(node.object, object) && propertyName(node) === property;
}

export function isImportMeta(node: Node): boolean {
  return node.type === "MetaProperty" && node.meta.name === "import";
}

/** The `a` of `import.meta.a`; null for anything else. */
export function importMetaKey(node: Node): string | null {
  return node.type === "MemberExpression" && isImportMeta(node.object) ? propertyName(node) : null;
}

function urlLoad(node: NewExpression, table: SymbolTable): Load | null {
  const { callee, arguments: [argument, base] } = node;
  if (node.arguments.length !== 2 || callee.type !== "Identifier" || callee.name !== "URL") return null;
  const { kind } = table.info(callee);
  if ((kind !== "global" && kind !== "import") || argument.type === "SpreadElement" || importMetaKey(base) !== "url") {
    return null;
  }
  const path = stringValue(argument);
  // An absolute URL, a folder or a mere query names no file of the project.
  if (path === null || /^([a-z][a-z\d+.-]*:|\/\/|[?#]|$)|(^|\/)\.{0,2}$/i.test(path)) return null;
  return { ...PLAIN, kind: "new-url", argument };
}

/** What `node` loads, if it is `require(a)`, `require.resolve(a)`, `import(a)` or `new URL(a, import.meta.url)`. */
export function loadOf(node: Node, table: SymbolTable): Load | null {
  if (node.type === "NewExpression") return urlLoad(node, table);
  if (node.type === "ImportExpression") {
    const attributes = attributesIn(node.options);
    return attributes && { ...attributes, kind: "dynamic-import", phase: node.phase, argument: node.source };
  }
  if (node.type !== "CallExpression" || node.arguments.length !== 1 || node.optional) return null;
  const { callee, arguments: [argument] } = node;
  if (argument.type === "SpreadElement") return null;
  if (table.isGlobal(callee, "require") || isPropertyOfGlobal(callee, table, "module", "require")) {
    return { ...PLAIN, kind: "require-call", argument };
  }
  return isPropertyOfGlobal(callee, table, "require", "resolve")
    ? { ...PLAIN, kind: "require-resolve", argument }
    : null;
}

/** Each piece may be another load that is looked at in turn, so a pattern has a limit. */
const MOST_PATTERN_PIECES = 100;

/** `"./x/" + name + ".json"` gives `./x/*.json`. There is no `*` if all the pieces are known. */
function patternOf(argument: Expression): string | null {
  const pending: (Node | string)[] = [argument];
  let pattern = "";
  for (let count = 0; pending.length > 0; count++) {
    if (count > MOST_PATTERN_PIECES) return null;
    const piece = pending.pop()!;
    const text = typeof piece === "string" ? piece : stringValue(piece);
    if (text !== null) {
      if (text.includes("*")) return null;
      pattern += text;
    } else if (typeof piece !== "string" && piece.type === "TemplateLiteral") {
      for (let index = piece.quasis.length - 1; index >= 0; index--) {
        pending.push(piece.quasis[index].value.cooked ?? "");
        if (index > 0) pending.push(piece.expressions[index - 1]);
      }
    } else if (typeof piece !== "string" && piece.type === "BinaryExpression" && piece.operator === "+") {
      pending.push(piece.right, piece.left);
    } else if (isConcatCall(piece as Node)) {
      // This is what a template becomes for a target that has none.
      const call = piece as Node & { type: "CallExpression"; callee: MemberExpression };
      for (const next of call.arguments.toReversed()) pending.push(next);
      pending.push(call.callee.object);
    } else if (!pattern.endsWith("*")) pattern += "*";
  }
  return !pattern.includes("*") || /^\.\.?\//.test(pattern) ? pattern : null;
}

function isConcatCall(node: Node): boolean {
  return node.type === "CallExpression" && node.callee.type === "MemberExpression" &&
    propertyName(node.callee) === "concat";
}

/** The site of a load whose path is `argument`, or null if the path is not known. Only a bundle has patterns. */
export function siteOf(load: Load, argument: Expression, isBundle: boolean): Site | null {
  const { kind, attributes, attributesKeyword, phase } = load;
  const known = stringValue(argument);
  const path = known ?? patternOf(argument);
  if (path === null) return null;
  const isGlob = known === null && path.includes("*");
  if (isGlob && (!isBundle || kind === "require-resolve" || phase !== null)) return null;
  return { kind, path, isGlob, attributes, attributesKeyword, phase };
}
