// Finds which properties are read from what an `import()` or a `require()` gives, where nothing else is done with it:
//
//   const { a } = await import("x");   (await import("x")).a   import("x").then((x) => x.a)   var x = require("x"); x.a
import type { CallExpression, Identifier, MemberExpression, Node, ObjectPattern, Statement } from "../ast/nodes.ts";
import { hasPlaceholder } from "../ast/property_placeholders.ts";
import { walk } from "../ast/walk.ts";
import { EXPORTED, type SymbolTable } from "../scopes/symbols.ts";
import { keyOf, propertyName } from "./sites.ts";

export interface Access {
  readonly node: MemberExpression;
  readonly name: string;
  /** A call gives the function the whole object, as `this`. */
  readonly role: "read" | "call" | "write";
  /** What `=` assigns there, if anything. */
  readonly value: Node | null;
  /** The place of the top-level statement that it is in. */
  readonly statement: number;
}

/** What the code does with one object of exports. */
export interface Holder {
  readonly accesses: Access[];
  /** The keys that patterns take. */
  readonly keys: string[];
  /** How often it is used in any other way. */
  escapes: number;
}

export function createHolder(): Holder {
  return { accesses: [], keys: [], escapes: 0 };
}

export class Holders {
  /** By `import()` or `require()`. Anything may happen to the result of one that is not here. */
  readonly byLoad = new Map<Node, Holder>();
  readonly bySymbol = new Map<number, Holder>();
  /** What is done with `module.exports`. */
  readonly moduleExports: Holder = createHolder();
  readonly #table: SymbolTable;
  /** How often each symbol has occurred so far. */
  readonly #counts: Uint32Array;
  /** The keys that go to plain variables, which are taken only if those are used. */
  readonly #keyedVariables: { readonly holder: Holder; readonly key: string; readonly symbol: number }[] = [];
  /** The identifiers that declare a holder, and the members that are targets in a pattern. */
  readonly #declaring = new Set<Node>();
  readonly #patternTargets = new Set<Node>();
  #catchNames: ReadonlySet<string> | undefined;
  #hasArguments: boolean | undefined;
  #statement = 0;

  constructor(body: readonly Statement[], table: SymbolTable) {
    this.#table = table;
    this.#counts = new Uint32Array(table.symbols.length);
    for (const name of ["exports", "module"]) {
      if (table.globals.has(name)) this.bySymbol.set(table.globals.get(name)!, createHolder());
    }
    // A function may use a variable that is declared below it.
    for (const statement of body) {
      if (statement.type !== "VariableDeclaration") continue;
      for (const { id, init } of statement.declarations) this.#assign(id, init);
    }
    const enter = this.#enter.bind(this);
    for (; this.#statement < body.length; this.#statement++) walk(body[this.#statement], { enter });
    for (const { holder, key, symbol } of this.#keyedVariables) {
      const { kind, flags } = table.symbols[symbol];
      const isDeclared = kind === "const" || kind === "let" || kind === "parameter";
      if (!isDeclared || (flags & EXPORTED) !== 0 || this.#counts[symbol] > 1) holder.keys.push(key);
    }
  }

  #enter(node: Node, parent: Node | null, key: string): boolean {
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier": {
        const symbol = this.#table.of(node);
        this.#counts[symbol]++;
        const holder = this.bySymbol.get(symbol);
        // Lowering uses one node both to declare a temporary and to read it.
        if (holder !== undefined && !this.#declaring.delete(node)) holder.escapes++;
        break;
      }
      case "MemberExpression":
        return this.#enterMember(node, parent!, key);
      case "VariableDeclarator":
        this.#assign(node.id, node.init);
        break;
      case "ExpressionStatement": {
        const { expression } = node;
        for (const each of expression.type === "SequenceExpression" ? expression.expressions : [expression]) {
          this.#discard(each);
        }
        break;
      }
      case "CallExpression":
        this.#enterThen(node);
        break;
      case "ObjectPattern":
        for (const each of node.properties) if (each.type === "Property") this.#patternTargets.add(each.value);
    }
    return true;
  }

  /** The load whose result `node` is. */
  #loadIn(node: Node): Node | null {
    if (node.type === "AwaitExpression") return node.argument.type === "ImportExpression" ? node.argument : null;
    return node.type === "CallExpression" && this.#table.isGlobal(node.callee, "require") ? node : null;
  }

  #hold(load: Node): Holder {
    if (!this.byLoad.has(load)) this.byLoad.set(load, createHolder());
    return this.byLoad.get(load)!;
  }

  #discard(node: Node): void {
    if (node.type === "AssignmentExpression" && node.left.type === "ObjectPattern") this.#assign(node.left, node.right);
    const load = node.type === "ImportExpression" ? node : this.#loadIn(node);
    if (load !== null) this.#hold(load);
  }

  #assign(target: Node, value: Node | null): void {
    if (value === null) return;
    const load = this.#loadIn(value);
    if (load !== null) return this.#bind(target, load);
    if (target.type !== "ArrayPattern" || target.elements.some((each) => each?.type === "RestElement")) return;
    this.#awaitedTogether(value).forEach((promise, place) => {
      const element = target.elements[place];
      if (promise?.type === "ImportExpression" && element) this.#bind(element, promise);
    });
  }

  /** The elements in `await Promise.all([a, b])`. */
  #awaitedTogether(node: Node): readonly (Node | null)[] {
    if (node.type !== "AwaitExpression" || node.argument.type !== "CallExpression") return [];
    const { callee, arguments: [list] } = node.argument;
    const isAll = callee.type === "MemberExpression" && propertyName(callee) === "all" &&
      this.#table.isGlobal(callee.object, "Promise");
    if (!isAll || list?.type !== "ArrayExpression") return [];
    return list.elements.some((each) => each?.type === "SpreadElement") ? [] : list.elements;
  }

  #bind(target: Node, load: Node): void {
    if (this.byLoad.has(load)) return;
    if (target.type === "ObjectPattern") return this.#takeKeys(target, this.#hold(load));
    if (target.type !== "Identifier" || !this.#isNew(target)) return;
    this.#declaring.add(target);
    this.bySymbol.set(this.#table.of(target), this.#hold(load));
  }

  #takeKeys({ properties }: ObjectPattern, holder: Holder): void {
    for (const property of properties) {
      const key = property.type === "Property" ? keyOf(property.key, property.computed) : null;
      if (property.type !== "Property" || key === null || hasPlaceholder(key)) holder.escapes++;
      else if (property.value.type !== "Identifier") holder.keys.push(key);
      else this.#keyedVariables.push({ holder, key, symbol: this.#table.of(property.value) });
    }
  }

  /** Whether all the uses of a variable are still to come. In `catch (a) { var a = b; }` another gets the value. */
  #isNew(id: Identifier): boolean {
    const symbol = this.#table.of(id);
    const { symbols } = this.#table;
    const { kind, flags, name } = symbols[symbol];
    if (this.#counts[symbol] > 0 || this.bySymbol.has(symbol) || (flags & EXPORTED) !== 0) return false;
    if (kind !== "var") return kind !== "using";
    this.#catchNames ??= new Set(symbols.filter(({ kind }) => kind === "catch").map(({ name }) => name));
    return !this.#catchNames.has(name);
  }

  #enterThen({ callee, arguments: values }: CallExpression): void {
    if (callee.type !== "MemberExpression" || callee.object.type !== "ImportExpression") return;
    const callback = values.at(0);
    if (propertyName(callee) !== "then") return;
    if (callback?.type === "FunctionExpression") {
      this.#hasArguments ??= this.#table.symbols.some(({ kind }) => kind === "arguments");
      if (this.#hasArguments) return;
    } else if (callback?.type !== "ArrowFunctionExpression") return;
    if (callback.params.length === 0) this.#hold(callee.object);
    else this.#bind(callback.params[0], callee.object);
  }

  #holderOf(object: Node): Holder | undefined {
    if (object.type === "Identifier") return this.bySymbol.get(this.#table.of(object));
    if (object.type === "MemberExpression") {
      return isModuleExports(object, this.#table) ? this.moduleExports : undefined;
    }
    const load = this.#loadIn(object);
    return load === null ? undefined : this.#hold(load);
  }

  #enterMember(node: MemberExpression, parent: Node, key: string): boolean {
    const { object } = node;
    const holder = this.#holderOf(object);
    if (holder === undefined) return true;
    const name = propertyName(node);
    const isDeleted = parent.type === "UnaryExpression" && parent.operator === "delete";
    if (name === null || node.optional || isDeleted || hasPlaceholder(name)) {
      holder.escapes++;
      return true;
    }
    const role = this.#patternTargets.has(node) ? "write" : roleIn(parent, key);
    const value = role === "write" && parent.type === "AssignmentExpression" && parent.operator === "="
      ? parent.right
      : null;
    holder.accesses.push({ node, name, role, value, statement: this.#statement });
    return object.type !== "Identifier" && object.type !== "MemberExpression";
  }
}

export function isModuleExports(node: Node, table: SymbolTable): boolean {
  return node.type === "MemberExpression" && !node.optional && table.isGlobal(node.object, "module") &&
    propertyName(node) === "exports";
}

function roleIn({ type }: Node, key: string): Access["role"] {
  switch (type) {
    case "CallExpression":
    case "TaggedTemplateExpression":
      return key === "callee" || key === "tag" ? "call" : "read";
    case "ChainExpression":
    case "Decorator":
      return "call";
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left" ? "write" : "read";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return "write";
    default:
      return "read";
  }
}

/** Whether the holder's properties are only read, each by its name. */
export function isOnlyRead({ escapes, accesses }: Holder): boolean {
  return escapes === 0 && accesses.every(({ role }) => role !== "write");
}
