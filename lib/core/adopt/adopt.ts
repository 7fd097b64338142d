// Makes a snapshot of a tree that a user has changed: checks and completes the new nodes, numbers the new
// identifiers, and binds everything again by name. Whatever the user left alone is still shared.
import { Log } from "../../diagnostics/log.ts";
import { error, Refusal } from "../../diagnostics/messages.ts";
import { SYNTAX_FEATURES } from "../../options/features.ts";
import { bind } from "../../scopes/bind/bind.ts";
import { RESERVED_WORDS } from "../../ast/identifiers.ts";
import type { Node, Program, Span } from "../../ast/nodes.ts";
import { NOWHERE } from "../../ast/builders.ts";
import { type Path, rewrite } from "../../ast/rewrite.ts";
import type { Feature, Snapshot } from "../../scopes/snapshot.ts";
import { walk } from "../../ast/walk.ts";
import { complete, describe } from "./complete.ts";
import { EXPRESSION, PATTERN } from "./fields_generated.ts";
import { awaits, hasOwnThis, isFunctionLike, namesVariable } from "./places.ts";

/** Listing a feature that is absent costs only a pass, so all that a new node might use are listed. */
const ASSUMED_FEATURES: readonly Feature[] = [
  ...SYNTAX_FEATURES.filter((feature) => feature !== "top-level-await" && feature !== "import-meta"),
  "debugger",
  "label",
];

/** These are reserved only in some code, and the parser may have let them through. */
const SOMETIMES_NAMES =
  /^(?:arguments|await|eval|implements|interface|let|package|private|protected|public|static|yield)$/;
const NO_SPAN: Span = { start: NOWHERE, end: NOWHERE };

class Adoption {
  readonly features: Set<Feature>;
  referenceCount: number;
  isModule = false;
  readonly #log: Log;
  readonly #copies: ReadonlySet<Node>;
  /** The nodes of the tree before the change, and where in the source any of them starts. */
  readonly #known = new Set<Node>();
  readonly #starts = new Set<number>();
  readonly #takenReferences = new Set<number>();
  /** The user's nodes that are being visited. Meeting one again means that it holds itself. */
  readonly #open: Node[] = [];
  readonly #isOpen = new Set<Node>();
  #functionDepth = 0;
  #thisDepth = 0;

  constructor(before: Snapshot, log: Log, copies: ReadonlySet<Node>) {
    this.#log = log;
    this.#copies = copies;
    this.features = new Set([...before.features, ...ASSUMED_FEATURES]);
    for (const feature of ["top-level-await", "top-level-this", "top-level-return", "direct-eval", "with"] as const) {
      this.features.delete(feature);
    }
    this.referenceCount = before.bindings.references.length;
    walk(before.ast, {
      enter: (node) => {
        this.#known.add(node);
        this.#starts.add(node.start);
      },
    });
  }

  enter(written: Node, path: Path): Node {
    const node = this.#known.has(written) ? written : this.#complete(written, path);
    this.#open.push(written);
    if (node.type === "Property") this.#checkProperty(node.value, path);
    this.#noteFeatures(node);
    if (isFunctionLike(node)) this.#functionDepth++;
    if (hasOwnThis(node)) this.#thisDepth++;
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return node;

    if (!namesVariable(node, path)) {
      return this.#takenReferences.has(node.reference) || node.reference < 0
        ? { ...node, reference: 0 }
        : this.#take(node);
    }
    if (RESERVED_WORDS.has(node.name) && !SOMETIMES_NAMES.test(node.name)) {
      this.#reject(node, path, `"${node.name}" is a reserved word`);
    }
    const isNumbered = node.reference > 0 && !this.#takenReferences.has(node.reference);
    return isNumbered ? this.#take(node) : { ...node, reference: this.referenceCount++ };
  }

  leave(node: Node): Node {
    this.#isOpen.delete(this.#open.pop()!);
    if (isFunctionLike(node)) this.#functionDepth--;
    if (hasOwnThis(node)) this.#thisDepth--;
    return node;
  }

  #take(node: Node & { readonly reference: number }): Node {
    if (node.reference > 0) this.#takenReferences.add(node.reference);
    return node;
  }

  #complete(written: Node, path: Path): Node {
    if (this.#isOpen.has(written)) this.#reject(written, path, "it contains itself");
    this.#isOpen.add(written);
    // A frozen node that is not of this tree is another snapshot's, and its offsets are into another text.
    const isForeign = Object.isFrozen(written) && !this.#copies.has(written);
    const isPlaced = !isForeign && this.#starts.has(written.start) && written.end >= written.start;
    return complete(written, isPlaced ? written : NO_SPAN, (problem) => this.#reject(written, path, problem));
  }

  #checkProperty(value: Node, path: Path): void {
    const field = path.parent!.type === "ObjectPattern" ? PATTERN : EXPRESSION;
    if (!field.accepts(value)) {
      this.#reject(path.parent!, path, `a property's "value" must be ${field.expected}, not ${describe(value)}`);
    }
  }

  #noteFeatures(node: Node): void {
    const { type } = node;
    const isImportMeta = type === "MetaProperty" && node.meta.name === "import";
    const isTopLevelAwait = this.#functionDepth === 0 && awaits(node);
    if (isImportMeta) this.features.add("import-meta");
    if (isTopLevelAwait) this.features.add("top-level-await");
    if (isImportMeta || isTopLevelAwait || /^(?:Import|Export\w+)Declaration$/.test(type)) this.isModule = true;
    if (type === "ThisExpression" && this.#thisDepth === 0) this.features.add("top-level-this");
    if (type === "ReturnStatement" && this.#functionDepth === 0) this.features.add("top-level-return");
    if (type.startsWith("JSX")) this.features.add("jsx");
    if (type.startsWith("TS")) this.features.add("typescript-values");
  }

  #reject(node: Node, path: Path, problem: string): never {
    let placed: Node | null = node;
    for (let levels = 1; placed !== null && !(placed.start >= 0); levels++) placed = path.ancestor(levels);
    const place = path.parent === null ? "" : ` in the "${path.key}" of a node of type ${path.parent.type}`;
    throw new Refusal([error(`Malformed ${node.type}${place}: ${problem}`, this.#log.locate(placed ?? NO_SPAN))]);
  }
}

/**
 * The snapshot of `changed`, a tree made from `before.ast`. `copies` are the nodes in it that were frozen on their
 * way to the user. It throws a `Refusal` for a malformed node; a name that is declared twice is among the messages.
 */
export function adopt(
  before: Snapshot,
  changed: Program,
  alwaysStrict: boolean,
  copies: ReadonlySet<Node> = new Set(),
): Snapshot {
  if (changed?.type !== "Program") {
    throw new Refusal([error(`The root must stay a Program, but it became ${describe(changed)}`)]);
  }
  const log = new Log(before.source);
  const adoption = new Adoption(before, log, copies);
  const adopted = rewrite(changed, {
    enter: (node, path) => adoption.enter(node, path),
    leave: (node) => adoption.leave(node),
  });

  // Lowering adds imports to a script without making it a module.
  const hadImports = before.ast.body.some(({ type }) => type === "ImportDeclaration");
  const becomesModule = adoption.isModule && adopted.sourceType === "script" &&
    !(hadImports && before.ast.sourceType === "script");
  const ast: Program = becomesModule ? { ...adopted, sourceType: "module" } : adopted;
  const { referenceCount, features } = adoption;
  const bound = bind(ast, { referenceCount, isTypeScript: before.language === "typescript", alwaysStrict, log });
  for (const feature of bound.features) features.add(feature);
  return {
    ...before,
    ast,
    bindings: bound.bindings,
    features,
    // Literals are printed by value, so of sloppy syntax only what the binder finds can reach the output.
    sloppySyntax: bound.sloppySyntax,
    enums: new Map(),
    messages: [...before.messages, ...log.messages],
  };
}
