// Fills the JavaScript files. They name each other, and their names hold hashes of their contents, so they are
// rendered with stand-ins for the hashes, hashed, and rendered again. Only modules that hold a name are filled twice.
import type { OutputReference } from "../../linkage/plan.ts";
import { toBytes } from "../../pipeline/bytes.ts";
import { layOutChunk } from "../../pipeline/chunks.ts";
import type { Printing } from "../graph.ts";
import { report } from "../session.ts";
import type { Steps } from "../../algorithms/steps.ts";
import { type Draft, hasHash, hashOfContents, nameDraft, type Workshop } from "./drafts.ts";
import { deepHashes, type Hasher } from "./hashing.ts";
import type { Linkable } from "./linking.ts";
import { pathBetween, urlBetween } from "./names.ts";
import { preloadList } from "./preloads.ts";
import { printAll, type PrintOrder } from "./printing.ts";
import type { Script } from "./scripts.ts";
import { fillDraft } from "./source_maps.ts";

function urlsOf(workshop: Workshop, script: Script, references: readonly OutputReference[]): string[] {
  return references.map((reference) => {
    const { draft, suffix } = script.follow(reference);
    if (reference.needs !== undefined) return preloadList(workshop, script.draft, draft, reference.needs);
    const isRequired = reference.kind === "chunk" && script.settings.format === "cjs";
    return (isRequired ? pathBetween : urlBetween)(workshop.run.session.config, script.draft.path, draft.path) + suffix;
  });
}

function ordersOf(workshop: Workshop, { units }: Linkable, script: Script): PrintOrder[] {
  const { graph } = workshop;
  const modules = script.chunk?.modules ?? [{ module: graph.indexOf.get(script.draft.entry!)!, plan: undefined }];
  return modules.map(({ module, plan }) => {
    const unit = units[module];
    const inputMapText = unit.script!.mapComment === null ? null : graph.modules[module].inputMap?.text ?? null;
    return { unit, plan, urls: urlsOf(workshop, script, plan?.references ?? []), inputMapText };
  });
}

function fillScript(workshop: Workshop, script: Script, results: readonly Printing[]): void {
  const { draft, chunk, settings } = script;
  if (chunk !== null) {
    const urls = urlsOf(workshop, script, chunk.references);
    return fillDraft(
      workshop,
      draft,
      layOutChunk(chunk, urls, settings, (_module, _plan, index) => results[index].printed),
    );
  }
  const pieces = [{ module: workshop.graph.indexOf.get(draft.entry!)!, piece: results[0].printed }];
  fillDraft(workshop, draft, { language: "js", hashbang: draft.entry!.unit!.script!.hashbang, pieces });
}

function* render(workshop: Workshop, linkable: Linkable, scripts: readonly Script[]): Steps<Printing[]> {
  const orders = scripts.map((script) => ordersOf(workshop, linkable, script));
  const results = yield* printAll(workshop.run.session, orders.flat());
  let next = 0;
  scripts.forEach((script, index) => fillScript(workshop, script, results.slice(next, next += orders[index].length)));
  return results;
}

/**
 * Two chunks with the same text are still two modules, each with its own state. So the second of them, and each one
 * after it, adds its turn to its hash. A source's path would tell them apart too, but may depend on the machine.
 */
function distinctHashes(drafts: readonly Draft[], hasher: Hasher): bigint[] {
  const turns = new Map<string, number>();
  return drafts.map((draft) => {
    const hash = hashOfContents(draft, hasher);
    // Some file systems know only one case of letter.
    const key = `${hash} ${draft.path.toLowerCase()}`;
    const turn = turns.get(key) ?? 0;
    turns.set(key, turn + 1);
    return turn === 0 ? hash : hasher(toBytes(`${hash} ${turn}`));
  });
}

export function* renderScripts(workshop: Workshop, linkable: Linkable, scripts: readonly Script[]): Steps<void> {
  const results = yield* render(workshop, linkable, scripts);
  report(workshop.run, [...new Set(results.flatMap((result) => result.messages))]);
  const drafts = scripts.map(({ draft }) => draft);
  if (!drafts.some(hasHash)) return;

  const hasher = workshop.hasher!;
  const indexOf = new Map<unknown, number>(drafts.map((draft, index) => [draft, index]));
  const imports = drafts.map((draft) => draft.imports.flatMap(({ target }) => indexOf.get(target) ?? []));
  const hashes = deepHashes(distinctHashes(drafts, hasher), imports, hasher);
  drafts.forEach((draft, index) => nameDraft(draft, hashes[index]));
  yield* render(workshop, linkable, scripts.filter((_, index) => imports[index].length > 0));
}
