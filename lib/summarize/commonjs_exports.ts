// Finds the names that Node gives an ES module that imports CommonJS. Node matches a few patterns of tokens, with no
// regard for scopes or dead branches, and compilers write just those. So this reads the tree as it was parsed, and asks
// the text where the tree cannot tell.
import type { AssignmentExpression, CallExpression, Node, ObjectExpression, Property } from "../ast/nodes.ts";
import { walk } from "../ast/walk.ts";
import { keyOf, propertyName } from "../linkage/sites.ts";
import type { Snapshot } from "../scopes/snapshot.ts";

export interface CommonJsExports {
  readonly names: readonly string[];
  /** The paths whose names it passes on. Each `module.exports =` starts a new list, and Node follows the last. */
  readonly reexports: readonly (readonly string[])[];
}

interface Search {
  readonly text: string;
  readonly names: Set<string>;
  readonly reexports: string[][];
  /** The path that each top-level variable was required from. */
  readonly required: Map<string, string>;
}

const WORD = /[$_\p{ID_Start}][$\u200c\u200d\p{ID_Continue}]*/uy;
const REQUIRE = /require\s*\(\s*(?:"([^"\\]*)"|'([^'\\]*)')\s*\)/y;
const STAR_HELPERS: readonly string[] = ["__export", "__exportStar"];

function matchAt(pattern: RegExp, { text }: Search, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The path of the `require()` that `node` starts with. */
function requiredPath(search: Search, node: Node | undefined): string | undefined {
  const match = node && matchAt(REQUIRE, search, node.start);
  return match?.[1] ?? match?.[2];
}

function addReexport(search: Search, path: string | undefined): void {
  if (path !== undefined) search.reexports.at(-1)!.push(path);
}

function isName(node: Node | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

function isMember(node: Node, object: string, property: string): boolean {
  return node.type === "MemberExpression" && !node.computed && isName(node.object, object) &&
    isName(node.property, property);
}

function isExports(node: Node | undefined): boolean {
  return node !== undefined && (isName(node, "exports") || isMember(node, "module", "exports"));
}

function isString(node: Node | undefined): node is Node & { value: string } {
  return node?.type === "Literal" && typeof node.value === "string";
}

function isInParentheses({ text }: Search, after: number, node: Node): boolean {
  return /\(\s*$/.test(text.slice(after, node.start));
}

/** Says whether Node reads on, which it does after a value of one word. */
function readProperty(search: Search, { key, value, computed, shorthand, method, kind, start }: Property): boolean {
  const name = computed ? null : keyOf(key, false);
  if (name === null || kind !== "init" || key.start !== start) return false;
  if (shorthand || method) {
    if (key.type === "Identifier") search.names.add(name);
    return shorthand;
  }
  const word = isInParentheses(search, key.end, value) ? null : matchAt(WORD, search, value.start);
  if (word === null) return false;
  search.names.add(name);
  addReexport(search, requiredPath(search, value));
  return search.text[value.start + word[0].length] === ",";
}

function readLiteral(search: Search, { properties }: ObjectExpression): void {
  for (const property of properties) {
    if (property.type === "Property") {
      if (!readProperty(search, property)) return;
      continue;
    }
    const { argument } = property;
    const path = requiredPath(search, argument);
    addReexport(search, path);
    const isWhole = path !== undefined && argument.type === "CallExpression" && isName(argument.callee, "require");
    if (!isWhole && argument.type !== "Identifier") return;
  }
}

function replaceExports(search: Search, value: Node): void {
  search.reexports.push([]);
  if (value.type === "ObjectExpression") readLiteral(search, value);
  else addReexport(search, requiredPath(search, value));
}

function readAssignment(search: Search, { left, operator, right }: AssignmentExpression): void {
  if (operator !== "=" || left.type !== "MemberExpression") return;
  const name = isExports(left.object) ? propertyName(left) : null;
  if (name !== null) search.names.add(name);
  else if (isMember(left, "module", "exports")) replaceExports(search, right);
}

/** `function () { return a; }`, or with `a.b` or `a["b"]`. Node takes any other getter for one that may have effects. */
function isPlainGetter(node: Node): boolean {
  const body = node.type === "FunctionExpression" ? node.body.body : [];
  const result = body.length === 1 && body[0].type === "ReturnStatement" ? body[0].argument : null;
  const root = result?.type === "MemberExpression" && propertyName(result) !== null ? result.object : result;
  return root?.type === "Identifier" || root?.type === "ThisExpression";
}

function isKnownDescriptor(node: Node | undefined): boolean {
  const properties = node?.type === "ObjectExpression" ? node.properties : [];
  const valueAt = (index: number, key: string): Node | undefined => {
    const property = properties.at(index);
    return property?.type === "Property" && !property.computed && isName(property.key, key)
      ? property.value
      : undefined;
  };
  const enumerable = valueAt(0, "enumerable");
  const next = enumerable?.type === "Literal" && enumerable.value === true ? 1 : 0;
  const getter = properties.length === next + 1 ? valueAt(next, "get") : undefined;
  return valueAt(next, "value") !== undefined || (getter !== undefined && isPlainGetter(getter));
}

function readDefinition(search: Search, { callee, arguments: [target, name, descriptor] }: CallExpression): void {
  const isDefinition = isMember(callee, "Object", "defineProperty") && isExports(target);
  if (isDefinition && isString(name) && isKnownDescriptor(descriptor)) search.names.add(name.value);
}

/** The `a` of `Object.keys(a).forEach(function (key) { if (key === "default" …`, which Babel and Rollup write. */
function copiedVariable({ text }: Search, { callee, arguments: [copy] }: CallExpression): string | null {
  if (callee.type !== "MemberExpression" || propertyName(callee) !== "forEach") return null;
  if (callee.object.type !== "CallExpression" || !isMember(callee.object.callee, "Object", "keys")) return null;
  const [source] = callee.object.arguments;
  const first = copy?.type === "FunctionExpression" ? copy.body.body.at(0) : undefined;
  if (source?.type !== "Identifier" || first?.type !== "IfStatement") return null;
  const skipsDefault = /^[\w$]+\s*[!=]==\s*["']default["']/.test(text.slice(first.test.start, first.test.end));
  return skipsDefault && /\bexports\b/.test(text.slice(copy.start, copy.end)) ? source.name : null;
}

function readStar(search: Search, node: CallExpression): void {
  const { callee, arguments: [source] } = node;
  const helper = callee.type === "MemberExpression" ? callee.property : callee;
  if (STAR_HELPERS.some((name) => isName(helper, name))) return addReexport(search, requiredPath(search, source));
  const variable = copiedVariable(search, node);
  if (variable !== null) addReexport(search, search.required.get(variable));
}

function readDeclarator(search: Search, { id, init }: { id: Node; init: Node | null }): void {
  if (id.type !== "Identifier" || init === null) return;
  const isWrapped = init.type === "CallExpression" && isName(init.callee, "_interopRequireWildcard");
  const path = requiredPath(search, isWrapped ? init.arguments[0] : init);
  if (path !== undefined) search.required.set(id.name, path);
}

export function commonJsExports({ ast, source }: Snapshot): CommonJsExports {
  const search: Search = { text: source.text, names: new Set(), reexports: [[]], required: new Map() };
  // What starts before this is inside a block, where Node looks for no `export *`.
  let blockEnd = 0;
  walk(ast, {
    enter(node) {
      const isTopLevel = node.start >= blockEnd;
      if (node.type === "AssignmentExpression") readAssignment(search, node);
      else if (node.type === "TSExportAssignment") replaceExports(search, node.expression);
      else if (node.type === "BlockStatement" && isTopLevel) blockEnd = node.end;
      else if (node.type === "VariableDeclaration" && isTopLevel) readDeclarator(search, node.declarations[0]);
      else if (node.type === "CallExpression") {
        readDefinition(search, node);
        if (isTopLevel) readStar(search, node);
      }
    },
  });
  return { names: [...search.names], reexports: search.reexports };
}
