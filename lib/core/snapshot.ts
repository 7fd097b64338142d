// The snapshot that users hold: a frozen view of the one that the stages pass on.
import { adopt } from "./adopt/adopt.ts";
import { freezeDeeply } from "./freeze.ts";
import { toVariableName } from "../ast/identifiers.ts";
import type { Identifier, JSXIdentifier, Program } from "../ast/nodes.ts";
import { rewrite } from "../ast/rewrite.ts";
import type { Snapshot as Stage } from "../scopes/snapshot.ts";
import { symbolOf } from "../scopes/symbols.ts";
import type { Message } from "../diagnostics/messages.ts";
import { applyOverrides, outcomeOf } from "../diagnostics/outcome.ts";
import { logSettings } from "../options/common.ts";
import type { Settings } from "../options/settings.ts";
import type { TransformOptions } from "../options/types.ts";
import { es5 } from "../pipeline/es5.ts";
import { inlineHelpers } from "../pipeline/helpers.ts";
import { chooseNames, nameOf } from "../print/names/names.ts";
import { type Binding, findBindings, findImports } from "./questions.ts";

/** A module at one point of the pipeline. It never changes: each stage and each edit gives a new one. */
export interface Snapshot {
  /** The tree, in ESTree's shape, frozen throughout. */
  readonly ast: Program;
  /** The name that messages and source maps give it. */
  readonly path: string;
  /** The text that `start` and `end` are offsets into. */
  readonly source: string;
  /** What the stages so far have warned of. */
  readonly warnings: readonly Message[];
  /** The paths of its `import` and `export … from` statements, and of each `import()` and `require()` of a string. */
  readonly imports: readonly string[];
  /** Every variable that it declares, and every global that it uses. */
  readonly bindings: readonly Binding[];
  /** The variable that an identifier of this tree names; null for a property, a label or the like. */
  bindingOf(identifier: Identifier | JSXIdentifier): Binding | null;
  /** A variable name like `hint` that the module has nowhere. The same hint gives the same name. */
  freshName(hint?: string): string;
}

/** What a snapshot carries from one stage to the next. */
export interface Passage {
  readonly stage: Stage;
  /** The options given so far. A later stage's are laid over them. */
  readonly options: TransformOptions;
  readonly settings: Settings;
  readonly isLowered: boolean;
}

/** Passes go by symbol, and leave names stale and helpers undeclared. Users go by name, so this sets both right. */
function settle({ stage, settings }: Passage): Stage {
  if (stage.bindings.usage !== null) return stage;
  const whole = inlineHelpers(stage, settings, { es5 });
  const names = chooseNames(whole, { ...settings, minifyIdentifiers: false }, null);
  const ast = rewrite(whole.ast, {
    leave(node) {
      if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return node;
      const name = nameOf(names, node);
      return name === node.name ? node : { ...node, name };
    },
  });
  return adopt({ ...whole, ast }, ast, settings.typescript.alwaysStrict);
}

/** All that it shows is worked out when it is first asked for, so a snapshot that only passes through costs nothing. */
export class View implements Snapshot {
  readonly #passage: Passage;
  #settled: Stage | null = null;
  #bindings: Map<number, Binding> | null = null;
  #names: Set<string> | null = null;

  constructor(passage: Passage) {
    this.#passage = passage;
    Object.freeze(this);
  }

  static passageOf(snapshot: Snapshot): Passage {
    if (!(snapshot instanceof View)) throw new TypeError("Expected a snapshot, as parse(), rewrite() and edit() give");
    return snapshot.#passage;
  }

  /** The stage whose tree `snapshot.ast` is. */
  static settledOf(snapshot: Snapshot): Stage {
    const passage = View.passageOf(snapshot);
    const settled = (snapshot as View).#settled ??= settle(passage);
    freezeDeeply(settled.ast);
    return settled;
  }

  get ast(): Program {
    return View.settledOf(this).ast;
  }

  get path(): string {
    return this.#passage.stage.source.path;
  }

  get source(): string {
    return this.#passage.stage.source.text;
  }

  get warnings(): readonly Message[] {
    const { stage, options } = this.#passage;
    return outcomeOf(applyOverrides(stage.messages, logSettings(options))).warnings;
  }

  get imports(): readonly string[] {
    return findImports(this.#passage.stage);
  }

  get bindings(): readonly Binding[] {
    this.#bindings ??= findBindings(View.settledOf(this));
    return [...this.#bindings.values()];
  }

  bindingOf(identifier: Identifier | JSXIdentifier): Binding | null {
    const settled = View.settledOf(this);
    this.#bindings ??= findBindings(settled);
    const binding = this.#bindings.get(symbolOf(settled.bindings, identifier));
    return binding?.name === identifier.name ? binding : null;
  }

  freshName(hint = "temporary"): string {
    this.#names ??= new Set(View.settledOf(this).bindings.symbols.map(({ name }) => name));
    const base = toVariableName(hint);
    let name = base;
    for (let number = 2; this.#names.has(name); number++) name = `${base}$${number}`;
    return name;
  }
}
