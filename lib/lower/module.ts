import * as b from "../ast/builders.ts";
import { afterPrologue } from "../ast/directives.ts";
import { isIdentifierName, toVariableName } from "../ast/identifiers.ts";
import type { Program, Statement } from "../ast/nodes.ts";
import type { Feature, Snapshot } from "../scopes/snapshot.ts";
import { SymbolTable } from "../scopes/symbols.ts";
import { Log, type Range } from "../diagnostics/log.ts";
import type { Note } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";

/** What the JSX, substitution and TypeScript passes add to one module. Each part is made on first use. */
export class Module {
  /** The module as it was before any of these passes. */
  readonly snapshot: Snapshot;
  readonly settings: Settings;
  /** Symbols of the source that generated code reads, which the binder's counts do not show. */
  readonly alsoUsed: Set<number> = new Set();
  /** Declarations for the top of the module. */
  readonly prelude: Statement[] = [];
  enums: Snapshot["enums"];
  #features: ReadonlySet<Feature>;
  #table: SymbolTable | null = null;
  #log: Log | null = null;
  /** The symbols of generated imports, by path and then by export name. */
  #imports: Map<string, Map<string, number>> | null = null;
  #importCauses: Map<string, Range> | null = null;

  constructor(snapshot: Snapshot, settings: Settings) {
    this.snapshot = snapshot;
    this.settings = settings;
    this.enums = snapshot.enums;
    this.#features = snapshot.features;
  }

  get table(): SymbolTable {
    return this.#table ??= new SymbolTable(this.snapshot.bindings);
  }

  get log(): Log {
    return this.#log ??= new Log(this.snapshot.source);
  }

  has(feature: Feature): boolean {
    return this.#features.has(feature);
  }

  /** Lists a feature that generated code uses, so that it is lowered in turn. */
  uses(feature: Feature): void {
    if (!this.#features.has(feature)) this.#features = new Set(this.#features).add(feature);
  }

  /** Whether the source, or code generated so far, mentions the global `name`. */
  mentionsGlobal(name: string): boolean {
    return (this.#table ?? this.snapshot.bindings).globals.has(name);
  }

  warn(id: string, range: Range, text: string, notes: Note[] = []): void {
    this.log.add(this.settings.isDependency ? "debug" : "warning", id, range, text, notes);
  }

  /** The symbol of `import { name } from "path"`, which is added to the module. Messages point at `cause`. */
  importSymbol(path: string, name: string, cause?: Range): number {
    if (cause !== undefined) (this.#importCauses ??= new Map()).set(path, cause);
    const imports = this.#imports ??= new Map<string, Map<string, number>>();
    const names = imports.get(path) ?? new Map<string, number>();
    if (!names.has(name)) imports.set(path, names.set(name, this.table.create(toVariableName(name), "import")));
    return names.get(name)!;
  }

  finish(program: Program): Snapshot {
    const { snapshot } = this;
    const body = afterPrologue(program.body, [...this.#importDeclarations(), ...this.prelude]);
    const ast = body === program.body ? program : { ...program, body };
    if (ast === snapshot.ast && this.#log === null) return snapshot;
    return {
      ...snapshot,
      ast,
      // Without a table, only statements that use no variable have come or gone, so the counts still hold.
      bindings: this.#table?.finish() ?? snapshot.bindings,
      features: this.#features,
      enums: this.enums,
      messages: this.#log === null ? snapshot.messages : [...snapshot.messages, ...this.#log.messages],
    };
  }

  #importDeclarations(): Statement[] {
    if (this.#imports === null) return [];
    return Array.from(this.#imports, ([path, names]) => {
      const specifiers = Array.from(
        names,
        ([name, symbol]) =>
          b.importSpecifier(isIdentifierName(name) ? b.name(name) : b.literal(name), this.table.identifier(symbol)),
      );
      const cause = this.#importCauses?.get(path);
      return b.importDeclaration(specifiers, b.literal(path, cause?.start, cause?.end));
    });
  }
}
