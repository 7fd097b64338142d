// The objects that a module's enums and namespaces make, found from the binder's scopes without a walk.
import type { Identifier, JSXIdentifier, Node, TSEnumDeclaration, TSModuleDeclaration } from "../../ast/nodes.ts";
import { ambientName, enumMemberName, isAmbientName } from "../../scopes/scope_contents.ts";
import { EXPORTED } from "../../scopes/symbols.ts";
import type { Module } from "../module.ts";
import { memberName } from "../property_names.ts";
import { aliasTargets } from "./imports.ts";

/** A constant member's value; undefined where it is not constant. */
export type EnumValue = string | number | undefined;

/** What may have a constant value: a member of an enum, or a `const`. */
export interface Constant {
  readonly initializer: Node | null;
  /** The member before it, which one without an initializer counts on from. */
  readonly previous: Constant | null;
  isVisited: boolean;
  value: EnumValue;
}

/** One object, which several blocks may fill. */
export interface Container {
  readonly blocks: Block[];
  readonly enumMembers: Map<string, Constant>;
  /** The exported enums and namespaces. */
  readonly nested: Map<string, Container>;
  /** The symbols of the exported constants, and of the aliases that may stand for one. */
  readonly constants: Map<string, number>;
}

/** One enum or namespace declaration. */
export interface Block {
  readonly container: Container;
  /** The namespace that exports it, if one does. */
  readonly exporter: Block | null;
  /** The variable that it declares. */
  readonly symbol: number;
  /** Whether no earlier block declares that variable. */
  readonly isFirst: boolean;
  /** The variable that holds the object inside the block. */
  readonly parameter: number;
  readonly members: Constant[];
}

function entryOf<Key>(containers: Map<Key, Container>, key: Key): Container {
  if (!containers.has(key)) {
    containers.set(key, { blocks: [], enumMembers: new Map(), nested: new Map(), constants: new Map() });
  }
  return containers.get(key)!;
}

export class Containers {
  readonly module: Module;
  readonly bySymbol: Map<number, Container> = new Map();
  /** The `const` variables that enums have asked about, by scope and then by symbol. */
  readonly variables: Map<number, Map<number, Constant>> = new Map();
  /** What each `import a = b.c` stands for, by the symbol of `a`. */
  readonly aliases: ReadonlyMap<number, Node>;
  readonly #aliasedContainers = new Map<number, Container>();
  /** The top-level `declare namespace`s, by their ambient names. */
  readonly #ambient = new Map<string, Container>();
  readonly #byScope = new Map<number, Block>();
  readonly #byReference = new Map<number, Block>();
  readonly #byNode = new Map<Node, Container>();

  constructor(module: Module) {
    this.module = module;
    const { scopes, symbols } = module.snapshot.bindings;
    scopes.forEach(({ node, parent }, scope) => {
      if (node.type === "TSEnumDeclaration" || node.type === "TSModuleDeclaration") this.#add(node, scope, parent);
    });
    this.aliases = this.isEmpty ? new Map() : aliasTargets(module);
    if (this.isEmpty) return;
    symbols.forEach(({ name, kind, flags, scope }, symbol) => {
      if (kind === "const" && flags & EXPORTED) this.#byScope.get(scope)?.container.constants.set(name, symbol);
    });
    // An alias has its value only once it has run, so it can lead through none but earlier ones.
    const inOrder = [...this.aliases].sort(([, first], [, second]) => first.start - second.start);
    for (const [symbol, target] of inOrder) this.#addAlias(symbol, target);
  }

  get isEmpty(): boolean {
    return this.#byScope.size === 0;
  }

  blockOf(node: TSEnumDeclaration | TSModuleDeclaration): Block {
    return this.#byReference.get(node.id.reference)!;
  }

  /** The block whose object has the symbol of `id` as a property, if there is one. */
  ownerOf(id: Identifier | JSXIdentifier): Block | undefined {
    const { kind, flags, scope } = this.module.table.info(id);
    return kind === "member" || flags & EXPORTED ? this.#byScope.get(scope) : undefined;
  }

  /** The container that a name or a dotted name stands for. The parts of a dotted name must be asked about in order. */
  containerOf(node: Node): Container | undefined {
    if (node.type !== "Identifier") return this.#byNode.get(node);
    const symbol = this.module.table.of(node);
    return this.bySymbol.get(symbol) ?? this.#aliasedContainers.get(symbol) ??
      this.ownerOf(node)?.container.nested.get(node.name) ?? this.#ambientOf(node);
  }

  /** Whether a dotted name stands for an enum in a top-level `declare namespace`, which has no object. */
  isAmbientEnum(name: Node | undefined): boolean {
    const container = name && this.containerOf(name);
    let block = container?.enumMembers.size ? container.blocks[0] : undefined;
    while (block?.exporter) block = block.exporter;
    return block !== undefined && isAmbientName(this.module.table.symbols[block.symbol].name);
  }

  #ambientOf(node: Node): Container | undefined {
    if (node.type !== "Identifier" || this.#ambient.size === 0) return undefined;
    const { kind, scope } = this.module.table.info(node);
    return kind === "global" || scope === 0 ? this.#ambient.get(ambientName(node.name)) : undefined;
  }

  /** Looks at one step of a dotted name, and gives the container and the key that it reads, if they are known. */
  step(node: Node): { container: Container; name: string } | undefined {
    if (node.type !== "MemberExpression" || node.optional) return undefined;
    const container = this.containerOf(node.object);
    const name = container === undefined ? null : memberName(node, this.module.settings);
    if (container === undefined || name === null) return undefined;
    const nested = container.nested.get(name) ?? this.#ambientOf(node.object)?.nested.get(name);
    if (nested !== undefined) this.#byNode.set(node, nested);
    return { container, name };
  }

  /** The same for the last step of a dotted name, whose other steps have not been asked about. */
  lastStep(name: Node): { container: Container; name: string } | undefined {
    const steps: Node[] = [];
    for (let step = name; step.type === "MemberExpression"; step = step.object) steps.push(step);
    return steps.reverse().map((step) => this.step(step)).at(-1);
  }

  #addAlias(symbol: number, target: Node): void {
    this.lastStep(target);
    const container = this.containerOf(target);
    const { name, flags, scope } = this.module.table.symbols[symbol];
    const exporter = flags & EXPORTED ? this.#byScope.get(scope)?.container : undefined;
    if (container === undefined) return void exporter?.constants.set(name, symbol);
    this.#aliasedContainers.set(symbol, container);
    exporter?.nested.set(name, container);
  }

  #add(node: TSEnumDeclaration | TSModuleDeclaration, scope: number, parentScope: number): void {
    const { table } = this.module;
    const symbol = table.of(node.id);
    const exporter = table.symbols[symbol].flags & EXPORTED ? this.#byScope.get(parentScope) ?? null : null;
    const isFirst = !this.bySymbol.has(symbol);
    const container = exporter ? entryOf(exporter.container.nested, node.id.name) : entryOf(this.bySymbol, symbol);
    const parameter = table.create(node.id.name, "parameter");
    const block: Block = { container, exporter, symbol, isFirst, parameter, members: [] };
    container.blocks.push(block);
    this.bySymbol.set(symbol, container);
    if (isAmbientName(node.id.name)) this.#ambient.set(node.id.name, container);
    this.#byScope.set(scope, block);
    this.#byReference.set(node.id.reference, block);
    if (node.type !== "TSEnumDeclaration") return;
    for (const member of node.members) {
      const previous = block.members.at(-1) ?? null;
      const constant: Constant = { initializer: member.initializer, previous, isVisited: false, value: undefined };
      block.members.push(constant);
      container.enumMembers.set(enumMemberName(member), constant);
    }
  }
}
