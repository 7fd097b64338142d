// The names of types, scope by scope, for decorator metadata. The binder knows only values, and the two can differ:
//
//   class A {}   class B<A> { @c d: A }      `A` is a type parameter here, though the class is in sight.
import * as b from "../../../ast/builders.ts";
import type {
  Identifier,
  MemberExpression,
  Node,
  TSEnumMember,
  TSImportEqualsDeclaration,
  TSTypeKeyword,
  TSTypeReference,
  TypeHint,
} from "../../../ast/nodes.ts";
import { enumMemberName } from "../../../scopes/scope_contents.ts";

/** What a name means as a type. The `hint` of a type parameter is its constraint. An "enum" has an object. */
export type Meaning =
  | { readonly kind: "class" | "unknown" }
  | { readonly kind: "type" | "parameter" | "enum"; readonly hint: TypeHint };

/** All that one scope declares under one name. */
export interface Declared {
  readonly scope: TypeScope;
  meaning?: Meaning;
  /** What a namespace exports, or the members of an enum. */
  members?: Map<string, Declared>;
  /** For `import a = b.c`, the `b.c`. Once that has been looked up, the other fields say the same. */
  target?: TSTypeReference;
  /** What its meaning comes down to, once that has been asked. */
  keyword?: TSTypeKeyword["name"];
}

export interface TypeScope {
  readonly parent: TypeScope | null;
  readonly start: number;
  end: number;
  own: Map<string, Declared> | null;
  /** In a namespace, the exports of all its blocks. */
  readonly shared: Map<string, Declared> | null;
  /** Whether what is being declared goes there. An ambient namespace exports everything. */
  isExporting: boolean;
  readonly isAmbient: boolean;
}

/**
 * A union or an intersection. The sum that gives an enum member its value is a string if any term is, and an object type
 * is a function if anything that it is made of is.
 */
export interface Combination {
  readonly operator: "|" | "&" | "+" | "{}" | "new";
  readonly operands: readonly TypeHint[];
}

function scopeIn(parent: TypeScope | null, start: number, shared: TypeScope["shared"], isAmbient = false): TypeScope {
  return { parent, start, end: start, own: null, shared, isExporting: isAmbient, isAmbient };
}

/** An enum member may take its value from a `const`, which is kept under a name that no type can have. */
function constantKey(name: string): string {
  return `const ${name}`;
}

function asConstant(name: Identifier | MemberExpression): Identifier | MemberExpression {
  if (name.type === "Identifier") return b.name(constantKey(name.name));
  return name.property.type === "Identifier" ? { ...name, property: b.name(constantKey(name.property.name)) } : name;
}

export class TypeNames {
  /** What each stand-in for a combination stands for. */
  readonly combinations: Map<TypeHint, Combination> = new Map();
  readonly #places = new Map<TSTypeReference, TypeScope>();
  readonly #typeParameters = new Map<number, TypeScope>();
  readonly #aliases: Declared[] = [];
  #scope: TypeScope = { ...scopeIn(null, 0, null), end: Infinity };

  /** Opens a scope, and gives the one to hand to {@link close}. A function's body says where the function starts. */
  open(start: number, functionStart = b.NOWHERE): TypeScope {
    const outer = this.#scope;
    this.#scope = scopeIn(this.#typeParameters.get(functionStart) ?? outer, start, null);
    return outer;
  }

  /** The current scope holds the type parameters of the function at `functionStart`, and its body is to be inside it. */
  keepForBody(functionStart: number): void {
    this.#typeParameters.set(functionStart, this.#scope);
  }

  /** The same for `namespace a.b`. With an empty path it is `declare module "a"`, whose names nothing else sees. */
  openNamespace(path: readonly Identifier[], isAmbient: boolean): TypeScope {
    const outer = path.length === 0 ? this.open(b.NOWHERE) : this.#scope;
    for (const [index, { name, start }] of path.entries()) {
      if (index > 0) this.setExporting(true);
      this.#scope = scopeIn(this.#scope, start, this.#entry(name).members ??= new Map(), isAmbient);
    }
    return outer;
  }

  close(outer: TypeScope, end: number): void {
    for (; this.#scope !== outer; this.#scope = this.#scope.parent!) this.#scope.end = end;
  }

  setExporting(isExporting: boolean): void {
    this.#scope.isExporting = isExporting || this.#scope.isAmbient;
  }

  declare(name: string, meaning: Meaning): void {
    const entry = this.#entry(name);
    // An interface adds to a class of its name.
    if (entry.meaning?.kind !== "class") entry.meaning = meaning;
  }

  declareInterface(name: string, hint: TypeHint): void {
    const earlier = this.#entry(name).meaning;
    this.declare(name, { kind: "type", hint: earlier?.kind === "type" ? this.objectType([earlier.hint, hint]) : hint });
  }

  declareAlias({ id, moduleReference }: TSImportEqualsDeclaration): void {
    if (moduleReference.type === "TSExternalModuleReference") return;
    const entry = this.#entry(id.name);
    entry.target = this.reference(moduleReference);
    this.#aliases.push(entry);
  }

  declareConstant(name: string, value: Node | null): void {
    this.declare(constantKey(name), { kind: "type", hint: this.#valueHint(value) });
  }

  declareEnum(name: string, members: readonly TSEnumMember[], isAmbient: boolean): void {
    const kind = isAmbient ? "type" : "enum";
    const entry = this.#entry(name);
    const outer = this.#scope;
    const scope = this.#scope = scopeIn(outer, b.NOWHERE, entry.members ??= new Map());
    const hints = entry.meaning !== undefined && "hint" in entry.meaning ? [entry.meaning.hint] : [];
    for (const member of members) {
      const hint = this.#valueHint(member.initializer);
      entry.members.set(enumMemberName(member), { scope, meaning: { kind, hint } });
      hints.push(hint);
    }
    this.#scope = outer;
    entry.meaning = { kind, hint: hints.length === 0 ? b.tsTypeKeyword("Number") : this.combination(hints, false) };
  }

  /** A hint for a name that is used in the current scope. */
  reference(name: Identifier | MemberExpression): TSTypeReference {
    const hint = b.tsTypeReference(name, name.start, name.end);
    this.#places.set(hint, this.#scope);
    return hint;
  }

  /** A stand-in for a union or an intersection, until the whole file has been read. */
  combination(operands: readonly TypeHint[], isIntersection: boolean): TypeHint {
    return this.#standIn({ operator: isIntersection ? "&" : "|", operands });
  }

  /** The same for an object type that has the signatures of all its `parts`. */
  objectType(parts: readonly TypeHint[]): TypeHint {
    return this.#standIn({ operator: "{}", operands: parts });
  }

  /** The same for `new () => A`, which counts as a function only where it is written out. */
  constructorType(): TypeHint {
    return this.#standIn({ operator: "new", operands: [] });
  }

  /** What the file declares under a name, if anything. It is for when the whole file has been read. */
  find(hint: TSTypeReference): Declared | undefined {
    for (const alias of this.#aliases.splice(0)) {
      const { meaning, members } = this.#lookUp(alias.target!, true) ?? {};
      Object.assign(alias, { meaning, members });
    }
    return this.#lookUp(hint, false);
  }

  #lookUp(hint: TSTypeReference, mayBeNamespace: boolean): Declared | undefined {
    const keys: string[] = [];
    let root: Node = hint.typeName;
    for (; root.type === "MemberExpression"; root = root.object) {
      const { property } = root;
      keys.push(String(property.type === "Literal" ? property.value : (property as Identifier).name));
    }
    if (root.type !== "Identifier") return undefined;
    const fits = (entry?: Declared): boolean =>
      entry !== undefined && (entry.target !== undefined || entry.meaning?.kind === "unknown" ||
        (keys.length > 0 ? entry.members !== undefined : mayBeNamespace || entry.meaning !== undefined));

    let found: Declared | undefined;
    for (let scope = this.#places.get(hint) ?? null; scope !== null && found === undefined; scope = scope.parent) {
      found = [scope.own?.get(root.name), scope.shared?.get(root.name)].find(fits);
    }
    while (keys.length > 0 && found?.members !== undefined) found = found.members.get(keys.pop()!);
    return keys.length === 0 || found?.meaning?.kind === "unknown" ? found : undefined;
  }

  #entry(name: string): Declared {
    const scope = this.#scope;
    const entries = scope.isExporting && scope.shared !== null ? scope.shared : scope.own ??= new Map();
    if (!entries.has(name)) entries.set(name, { scope });
    return entries.get(name)!;
  }

  #standIn(combination: Combination): TypeHint {
    const hint = b.tsTypeKeyword("Object");
    this.combinations.set(hint, combination);
    return hint;
  }

  #valueHint(initializer: Node | null): TypeHint {
    const operands: TypeHint[] = [];
    const pending = initializer === null ? [] : [initializer];
    for (const node of pending) {
      if (node.type === "BinaryExpression" && node.operator === "+") pending.push(node.left, node.right);
      else if (node.type === "Identifier" || node.type === "MemberExpression") {
        operands.push(this.reference(node), this.reference(asConstant(node)));
      } else if (node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string")) {
        return b.tsTypeKeyword("String");
      }
    }
    return this.#standIn({ operator: "+", operands });
  }
}
