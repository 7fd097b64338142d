// What every lowering needs: the symbols, the target, the log, and the frames around the node in hand.
import * as b from "../../ast/builders.ts";
import type { Argument, CallExpression, Node, Span } from "../../ast/nodes.ts";
import type { Feature, Snapshot } from "../../scopes/snapshot.ts";
import { SymbolTable } from "../../scopes/symbols.ts";
import { Log } from "../../diagnostics/log.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import type { Settings } from "../../options/settings.ts";
import { Frames } from "./frames.ts";

export class Context {
  readonly snapshot: Snapshot;
  readonly settings: Settings;
  readonly table: SymbolTable;
  readonly log: Log;
  readonly frames: Frames;
  /** Features that the target has, but that this module must do without all the same. */
  readonly alsoLacking = new Set<SyntaxFeature>();
  /** The `arguments` that arrows read their parameters from. It is their own, so they have to become functions. */
  readonly argumentsOfArrows = new Set<number>();
  /** Where the classes start that had no side effects before their static fields were lowered. */
  readonly pureClasses = new Set<number>();
  #mentionsDocumentAll: boolean | undefined;

  constructor(snapshot: Snapshot, settings: Settings) {
    this.snapshot = snapshot;
    this.settings = settings;
    this.table = new SymbolTable(snapshot.bindings);
    this.log = new Log(snapshot.source);
    this.frames = new Frames(this.table);
  }

  get mentionsDocumentAll(): boolean {
    return this.#mentionsDocumentAll ??= /\bdocument\??\.all\b/.test(this.snapshot.source.text);
  }

  uses(feature: Feature): boolean {
    return this.snapshot.features.has(feature);
  }

  lacks(feature: SyntaxFeature): boolean {
    return this.settings.target.unsupported.has(feature) || this.alsoLacking.has(feature);
  }

  get isInLoweredGenerator(): boolean {
    const { node } = this.frames.current.activation;
    return "generator" in node && node.generator && this.lacks("generator");
  }

  /** For the syntax that cannot be cut at a `yield`, which a lowered generator lacks whatever the target. */
  lacksHere(feature: SyntaxFeature): boolean {
    return this.lacks(feature) || this.isInLoweredGenerator;
  }

  /** Whether the module uses a feature that the target lacks. */
  mustLower(feature: SyntaxFeature): boolean {
    return this.uses(feature) && this.lacks(feature);
  }

  /** A call of a runtime helper, standing for the source at `place`. */
  call(helper: string, callArguments: readonly Argument[], place?: Span): CallExpression {
    return b.call(this.table.helper(helper), callArguments, place?.start, place?.end);
  }

  /** The same, for a call that may be dropped when its value is unused. */
  pureCall(helper: string, callArguments: readonly Argument[], place?: Span): CallExpression {
    return b.call(this.table.helper(helper), callArguments, place?.start, place?.end, false, true);
  }

  isHelper(node: Node, name: string): boolean {
    return node.type === "Identifier" && node.name === name && this.table.info(node).kind === "helper";
  }

  /** Says that the target lacks a feature. `what` is a plural, such as "default parameters". */
  describeLack(what: string, feature: SyntaxFeature): string {
    return `The target (${this.settings.target.description}) does not have ${what} ("${feature}")`;
  }

  /** Reports syntax that the target lacks and that has no older form. */
  refuse(place: Span, what: string, feature: SyntaxFeature): void {
    this.log.error(place, `${this.describeLack(what, feature)}, and this code cannot be lowered`);
  }

  /** A warning, which in a dependency is shown only on request. */
  warn(id: string, place: Span, text: string): void {
    this.log.add(this.settings.isDependency ? "debug" : "warning", id, place, text);
  }
}
