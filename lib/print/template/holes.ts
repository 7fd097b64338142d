// Knows which variables, members and sites of a module are holes in its template, and marks them as they are printed.
import type { Identifier, JSXIdentifier, MemberExpression, Node } from "../../ast/nodes.ts";
import { memberRoot, memberSteps, propertyName, siteKey } from "../../linkage/sites.ts";
import type { Summary } from "../../linkage/summary.ts";
import { GENERATED, type SymbolTable } from "../../scopes/symbols.ts";
import * as holes from "../../linkage/template.ts";
import { HOLE_END, HOLE_START, type Marks, NAME_HOLE } from "../../sourcemap/marks.ts";
import { bindsLooser, CALLED, JSX_NAME, NO_CALL, PREFIX, SHORTHAND } from "../context.ts";
import type { Writer } from "../writer.ts";

export const NO_HOLE = -1;

function placeOf(context: number): number {
  return (bindsLooser(PREFIX, context) ? holes.IS_TIGHT : 0) | ((context & NO_CALL) !== 0 ? holes.IS_CONSTRUCTED : 0) |
    ((context & CALLED) !== 0 ? holes.IS_CALLED : 0) | ((context & SHORTHAND) !== 0 ? holes.IS_SHORTHAND : 0) |
    ((context & JSX_NAME) !== 0 ? holes.IS_JSX_NAME : 0);
}

/** Finds the references of a summary in the tree. */
export class References {
  readonly #table: SymbolTable;
  readonly #variableBySymbol: ReadonlyMap<number, number>;
  readonly #importCount: number;
  /** By the object's reference and the property's name. */
  readonly #members = new Map<string, number>();

  constructor(table: SymbolTable, variableBySymbol: ReadonlyMap<number, number>, { references }: Summary) {
    const { memberObjects, names, variableCount, importRecords } = references;
    this.#table = table;
    this.#variableBySymbol = variableBySymbol;
    this.#importCount = importRecords.length;
    memberObjects.forEach((object, index) =>
      this.#members.set(`${object}.${names[variableCount + index]}`, variableCount + index)
    );
  }

  ofVariable(node: Identifier): number | undefined {
    return this.#variableBySymbol.get(this.#table.of(node));
  }

  ofImport(node: Identifier): number | undefined {
    const variable = this.ofVariable(node);
    return variable !== undefined && variable < this.#importCount ? variable : undefined;
  }

  ofMember(node: MemberExpression): number | undefined {
    const root = this.#members.size === 0 ? null : memberRoot(node);
    let reference = root === null ? undefined : this.ofImport(root);
    if (reference === undefined) return undefined;
    for (const step of memberSteps(node)) reference = this.#members.get(`${reference}.${propertyName(step)}`);
    return reference;
  }
}

export class Holes {
  readonly table: SymbolTable;
  /** The hole of each symbol, or {@link NO_HOLE}. */
  readonly bySymbol: number[];
  /** By `siteKey`: the first of each site's two holes. */
  readonly sites = new Map<string, number>();
  /** The hole that stands for the short name with index 0. */
  readonly firstInnerHole: number;
  /** Whether any call, `new` or member may be a site or be about `import.meta`. */
  readonly hasSites: boolean;
  /** Each `import.meta` that is followed by a key. */
  readonly keyedMetas = new Set<Node>();
  /** What the current segment has: the highest short name with a hole, and the variables. */
  lastShortName = 0;
  readonly mentioned: number[] = [];
  readonly #references: References;
  readonly #marks: Marks;
  readonly #lastImportHole: number;

  constructor(table: SymbolTable, references: References, summary: Summary, marks: Marks, hasSites: boolean) {
    this.table = table;
    this.bySymbol = new Array<number>(table.symbols.length).fill(NO_HOLE);
    for (const record of hasSites ? summary.imports : []) {
      const key = record.kind === "import-statement" ? null : siteKey(record);
      if (key !== null && !this.sites.has(key)) this.sites.set(key, holes.siteHole(summary, this.sites.size));
    }
    this.firstInnerHole = holes.siteHole(summary, this.sites.size);
    this.hasSites = hasSites;
    this.#references = references;
    this.#marks = marks;
    this.#lastImportHole = holes.FIRST_REFERENCE_HOLE + summary.references.importRecords.length - 1;
  }

  /** The hole of `imported.a.b`, or {@link NO_HOLE}. */
  ofMember(node: MemberExpression): number {
    const { object } = node;
    if (object.type === "Identifier") {
      const hole = this.bySymbol[this.table.of(object)];
      if (hole < holes.FIRST_REFERENCE_HOLE || hole > this.#lastImportHole) return NO_HOLE;
    } else if (object.type !== "MemberExpression") return NO_HOLE;
    const reference = this.#references.ofMember(node);
    return reference === undefined ? NO_HOLE : holes.FIRST_REFERENCE_HOLE + reference;
  }

  /** Marks the name of a variable, which has been written from `start` on, if it is a hole. */
  markVariable(writer: Writer, node: Identifier | JSXIdentifier, start: number, context: number): void {
    const symbol = this.table.of(node);
    const hole = this.bySymbol[symbol];
    if (hole === NO_HOLE) return;
    let place = placeOf(context);
    if (hole >= this.firstInnerHole) {
      this.lastShortName = Math.max(this.lastShortName, hole - this.firstInnerHole);
    } else if (hole >= holes.FIRST_REFERENCE_HOLE) {
      this.mentioned.push(hole - holes.FIRST_REFERENCE_HOLE);
      if (node.start >= 0 && (this.table.symbols[symbol].flags & GENERATED) === 0) place |= holes.IS_FROM_SOURCE;
    }
    this.markName(writer, hole, start, place);
  }

  markName({ output }: Writer, hole: number, start: number, place = 0): void {
    this.#marks.add(start, NAME_HOLE);
    this.#marks.number(hole << holes.PLACE_BITS | place);
    this.#marks.number(output.length - start);
  }

  /** Starts a hole for an expression that starts at `offset` in the source. */
  open(writer: Writer, hole: number, offset: number, context: number): void {
    writer.output.mark(offset);
    this.#marks.add(writer.output.length, HOLE_START);
    this.#marks.number(hole << holes.PLACE_BITS | placeOf(context));
  }

  close({ output }: Writer): void {
    this.#marks.add(output.length, HOLE_END);
  }
}
