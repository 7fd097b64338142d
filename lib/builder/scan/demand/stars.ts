// Finds which of a module's `export *` statements a wanted name comes through. Every star must be looked at, since a
// name that two of them have is ambiguous, but a file whose text lacks the name need not be compiled to tell.
import { isScriptLoader } from "../../../options/loaders.ts";
import { readSource } from "../../../pipeline/input.ts";
import { isFor } from "../../plugins/hooks.ts";
import type { Steps } from "../../../algorithms/steps.ts";
import { send } from "./edges.ts";
import { runModule, serveAll, usageOf } from "./serving.ts";
import {
  ANY_THEN,
  EVERYTHING,
  type Lookup,
  type Names,
  request,
  type Scan,
  type Visit,
  visitBehind,
} from "./visits.ts";

/** Many names through long chains of stars would take quadratic time. Past this many steps, all stars are loaded. */
const MOST_STEPS = 1_000_000;
/** Another star, or an escape that may spell the name. */
const MAY_HIDE_A_NAME = /\bexport\s*[*/]|\\[^nrt\\"'`/.*+?^$()[\]{}|bdswBDSW-]/;

interface Edge {
  readonly importer: Visit;
  readonly record: number;
}

function starsOf({ module }: Visit): readonly number[] {
  return module.unit?.script?.summary?.exportStars ?? [];
}

export class StarSearch {
  readonly #scan: Scan;
  /** The text of each file that has been read and not compiled; null if it may export any name. */
  readonly #texts = new Map<Visit, string | null>();
  readonly #origins = new Set<Visit>();
  #steps = 0;

  constructor(scan: Scan) {
    this.#scan = scan;
  }

  /** Answers the scan's lookups with new wants. Those are sent last, so that the order of the lookups has no effect. */
  *answerLookups(): Steps<void> {
    const scan = this.#scan;
    const answers: [Lookup, Edge[]][] = [];
    for (const lookup of scan.lookups.splice(0)) {
      this.#origins.add(lookup.origin);
      if (this.#steps <= MOST_STEPS) answers.push([lookup, yield* this.#edgesToOwners(lookup)]);
    }
    if (this.#steps > MOST_STEPS) {
      for (const origin of this.#origins) request(scan, origin, EVERYTHING);
      return this.#origins.clear();
    }
    for (const [{ origin, names }, edges] of answers) this.#open(origin, names, edges);
  }

  /** A name that nothing has may still come from CommonJS, or is a mistake whose message should know all the names. */
  #open(origin: Visit, names: Names, edges: readonly Edge[]): void {
    const scan = this.#scan;
    if (edges.length === 0 && names === ANY_THEN) return;
    if (edges.length === 0) return request(scan, origin, EVERYTHING);
    for (const { importer, record } of edges) {
      const visit = visitBehind(scan, importer, record)!;
      importer.isLive[record] = true;
      if (this.#owns(visit, names[0]!)) request(scan, visit, names);
      else if (names.at(-1) !== null) runModule(scan, visit);
    }
  }

  /** A file with an error may be the owner, and the error must then show. */
  #owns(visit: Visit, name: string): boolean {
    const { unit } = visit.module;
    if (unit === null || (unit.script !== null && unit.script.summary === null)) return true;
    return usageOf(this.#scan, visit)?.variableOf(name) !== undefined;
  }

  /** The stars on all the ways from the origin to a module that has the name as its own. */
  *#edgesToOwners({ origin, names }: Lookup): Steps<Edge[]> {
    const name = names[0]!;
    const arrivals = new Map<Visit, Edge[]>([[origin, []]]);
    const leadsToOwner = new Set<Visit>();
    for (const importer of arrivals.keys()) {
      if (this.#owns(importer, name)) {
        leadsToOwner.add(importer);
        continue;
      }
      this.#steps += starsOf(importer).length;
      for (const record of yield* this.#starsThatMayHave(importer, name)) {
        const visit = visitBehind(this.#scan, importer, record)!;
        const edges = arrivals.get(visit);
        if (edges === undefined) arrivals.set(visit, [{ importer, record }]);
        else edges.push({ importer, record });
      }
    }
    const edges: Edge[] = [];
    for (const visit of leadsToOwner) {
      for (const edge of arrivals.get(visit)!) {
        edges.push(edge);
        leadsToOwner.add(edge.importer);
      }
    }
    return edges;
  }

  /** Their modules are compiled when this ends. */
  *#starsThatMayHave(importer: Visit, name: string): Steps<number[]> {
    const scan = this.#scan;
    const stars = starsOf(importer);
    if (stars.length === 0) return [];
    for (const record of stars) if (importer.targets[record] === undefined) send(scan, importer, record, "path");
    yield* serveAll(scan);
    const modules = stars.filter((record) => visitBehind(scan, importer, record) !== undefined);
    const stateOf = (record: number): Visit["state"] => visitBehind(scan, importer, record)!.state;
    for (const record of modules) if (stateOf(record) === "unread") send(scan, importer, record, "text");
    yield* serveAll(scan);
    const possible = modules.filter((record) => this.#mayHave(visitBehind(scan, importer, record)!, name));
    for (const record of possible) if (stateOf(record) !== "compiled") send(scan, importer, record, "summary");
    yield* serveAll(scan);
    return possible;
  }

  #mayHave(visit: Visit, name: string): boolean {
    if (visit.state === "compiled") return true;
    let text = this.#texts.get(visit);
    if (text === undefined) this.#texts.set(visit, text = this.#searchableText(visit));
    return text === null || text.includes(name);
  }

  #searchableText({ loaded, module: { identity: { path, namespace } } }: Visit): string | null {
    const isChanged = this.#scan.run.session.hooks.onTransform.some((hook) => isFor(hook, path, namespace));
    if (loaded === null || isChanged || !isScriptLoader(loaded.loader)) return null;
    const { text } = readSource({ path, contents: loaded.contents }).source;
    return MAY_HIDE_A_NAME.test(text) ? null : text;
  }
}
