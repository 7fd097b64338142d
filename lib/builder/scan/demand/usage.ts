// Works out, inside one module, which imports the wanted exports need. It keeps at least all that tree shaking will.
import { HAS_EFFECTS, IS_WRITTEN, type Summary, THEN } from "../../../linkage/summary.ts";
import { ANY_THEN, EVERYTHING, type Names } from "./visits.ts";

/** Passes a want on along an import record. */
export type Send = (record: number, names: Names) => void;

/** Says which exports are called on the result of an `import()`. */
export type NoteCalls = (record: number, called: readonly string[]) => void;

export class Usage {
  readonly #summary: Summary;
  readonly #send: Send;
  readonly #noteCalls: NoteCalls;
  readonly #isPartKept: Uint8Array;
  readonly #isReferenceUsed: Uint8Array;
  readonly #pendingParts: number[] = [];
  readonly #asked = new Set<string>();
  #exportVariables: ReadonlyMap<string, number> | null = null;

  constructor(summary: Summary, send: Send, noteCalls: NoteCalls) {
    this.#noteCalls = noteCalls;
    this.#summary = summary;
    this.#send = send;
    this.#isPartKept = new Uint8Array(summary.parts.flags.length);
    this.#isReferenceUsed = new Uint8Array(summary.references.names.length);
  }

  /** The variable of an export of the module's own, as opposed to one that comes from `export *`. */
  variableOf(name: string): number | undefined {
    const { exportNames, exportVariables } = this.#summary;
    this.#exportVariables ??= new Map(exportNames.map((name, place) => [name, exportVariables[place]]));
    return this.#exportVariables.get(name);
  }

  /** Whether these names are asked for the first time. */
  isNew(names: Names): boolean {
    const { size } = this.#asked;
    return this.#asked.add(names === ANY_THEN ? "" : JSON.stringify(names)).size > size;
  }

  /** Keeps the code that may have effects. What is open until imports are bound counts too. */
  keepEffects(): void {
    const { parts: { flags, conditions }, format, hasDirectEval } = this.#summary;
    if (format !== "esm" || hasDirectEval) return this.keepAllCode();
    for (let part = 0; part < flags.length; part++) if ((flags[part] & HAS_EFFECTS) !== 0) this.#keep(part);
    for (let index = 0; index < conditions.length; index += 3) this.#keep(conditions[index]);
    this.#settle();
  }

  /** Keeps all the code, and sees that every imported name exists. */
  keepAllCode(): void {
    const { parts, references, hasDirectEval } = this.#summary;
    for (let part = 0; part < parts.flags.length; part++) this.#keep(part);
    references.importNames.forEach((_, variable) => this.#sendImport(variable, hasDirectEval ? EVERYTHING : [null]));
    this.#settle();
  }

  keepEveryExport(): void {
    for (const variable of this.#summary.exportVariables) this.#use(variable);
    for (const record of this.#summary.exportStars) this.#send(record, EVERYTHING);
    this.#settle();
  }

  /** `members` is what is wanted of the export's value. */
  keepExport(variable: number, members: Names): void {
    if (variable < this.#summary.references.importRecords.length) return this.#sendImport(variable, members);
    if (members.at(-1) !== null) this.#use(variable);
    this.#settle();
  }

  #keep(part: number): void {
    if (this.#isPartKept[part] === 0) this.#pendingParts.push(part);
    this.#isPartKept[part] = 1;
  }

  #settle(): void {
    const { useStarts, uses } = this.#summary.parts;
    while (this.#pendingParts.length > 0) {
      const part = this.#pendingParts.pop()!;
      for (let index = useStarts[part]; index < useStarts[part + 1]; index++) {
        if (uses[index] < 0) this.#load(~uses[index]);
        else this.#use(uses[index]);
      }
    }
  }

  #load(record: number): void {
    const { kind, taken } = this.#summary.imports[record];
    if (kind !== "dynamic-import" || taken === undefined) return this.#send(record, EVERYTHING);
    for (const name of taken.names) this.#send(record, [name]);
    this.#send(record, ANY_THEN);
    this.#noteCalls(record, [...taken.called, THEN]);
  }

  #use(reference: number): void {
    if (this.#isReferenceUsed[reference] === 1) return;
    this.#isReferenceUsed[reference] = 1;
    const { variableCount, importRecords, declarationStarts, declarations } = this.#summary.references;
    if (reference >= variableCount) return this.#useMember(reference);
    if (reference < importRecords.length) return this.#sendImport(reference, EVERYTHING);
    for (let index = declarationStarts[reference]; index < declarationStarts[reference + 1]; index++) {
      this.#keep(declarations[index]);
    }
  }

  /** A member that is assigned stays a property of its object, all of which is then needed. */
  #useMember(member: number): void {
    const { variableCount, memberObjects, names, flags } = this.#summary.references;
    let members: string[] = [];
    let reference = member;
    for (; reference >= variableCount; reference = memberObjects[reference - variableCount]) {
      members = (flags[reference] & IS_WRITTEN) !== 0 ? [] : [names[reference], ...members];
    }
    this.#sendImport(reference, members);
  }

  #sendImport(variable: number, members: Names): void {
    const { importRecords, importNames } = this.#summary.references;
    const name = importNames[variable];
    this.#send(importRecords[variable], name === null ? members : [name, ...members]);
  }
}
