// The versions of npm packages that Deno settles on without a lock file: as few of each package as will do.
import type { JsonObject } from "../../options/jsonc.ts";
import { objectField, textField } from "../config_files.ts";
import type { Context } from "../context.ts";
import { ownPackageJson } from "../folders.ts";
import { keyOf, type Question } from "./guesses.ts";
import { type Requirement, withoutPeers } from "./lock.ts";
import { cachedPackage, cachedVersion } from "./npm_cache.ts";
import type { Project } from "./project.ts";
import { isOptionalPeer, requirementOf } from "./registry_specifier.ts";
import { versionsInRange } from "./semver.ts";

/** A requirement, with the name that it is imported by and the one that brought in its owner. */
interface Edge {
  readonly owner: string;
  readonly alias: string;
  /** Before and after `overrides`. */
  readonly asked: Requirement;
  readonly wanted: Requirement;
  readonly overrides: JsonObject;
  readonly parent: Edge | null;
  readonly isPeer: boolean;
  readonly isOptionalPeer?: boolean;
}

/** The requirements of the program and of all that it needs, each with its version and the number of its copy. */
type Graph = Map<Edge, string>;

/** What is left of a requirement under `overrides`, and the overrides that hold inside the package. */
function overridden(project: Project, outer: JsonObject, asked: Requirement): Pick<Edge, "wanted" | "overrides"> {
  const inner = objectField(outer, asked.name);
  const given = textField(outer, asked.name) ?? textField(inner, ".");
  const dependencies = ownPackageJson(project.root)?.json.dependencies;
  const text = given?.startsWith("$") ? textField(dependencies, given.slice(1)) : given;
  return { wanted: text === undefined ? asked : requirementOf(asked.name, text), overrides: { ...outer, ...inner } };
}

function edgesOf(context: Context, project: Project, parent: Edge, version: string): Edge[] {
  const { name } = parent.wanted;
  const json = ownPackageJson(cachedPackage(context, project, { name, range: version }))?.json;
  const own = { ...objectField(json, "dependencies"), ...objectField(json, "optionalDependencies") };
  const peers = objectField(json, "peerDependencies");
  return Object.entries({ ...peers, ...own }).flatMap(([alias, text]) => {
    if (typeof text !== "string") return [];
    const asked = requirementOf(alias, text);
    const kind = { isPeer: Object.hasOwn(peers, alias), isOptionalPeer: isOptionalPeer(json, alias) };
    return [{
      owner: `${name}@${version}`,
      alias,
      asked,
      parent,
      ...kind,
      ...overridden(project, parent.overrides, asked),
    }];
  });
}

/** A peer is the copy that the nearest package on the way from the program has, or the program itself. */
function providerOf(edge: Edge, provided: ReadonlyMap<string, Edge>): Edge | undefined {
  for (let outer = edge.parent; outer !== null; outer = outer.parent) {
    const provider = provided.get(`${outer.owner} ${edge.alias}`);
    if (provider !== undefined) return provider;
  }
  return undefined;
}

/** One walk through the program's packages. */
interface Walk {
  /** The versions that an earlier walk has settled on, by `name@range`. */
  readonly settled: ReadonlyMap<string, string>;
  readonly graph: Graph;
  /** By owner and alias. */
  readonly provided: Map<string, Edge>;
  readonly inUse: Map<string, string[]>;
  /** By `name@version`, the peers of each copy. */
  readonly copies: Map<string, string[]>;
}

/** A version that is in use already serves every later range that allows it. */
function versionFor(context: Context, project: Project, walk: Walk, wanted: Requirement): string | undefined {
  const versions = walk.inUse.get(wanted.name) ?? [];
  const version = walk.settled.get(`${wanted.name}@${wanted.range}`) ?? versionsInRange(versions, wanted.range)[0] ??
    cachedVersion(context, project, wanted);
  if (version !== undefined && !versions.includes(version)) walk.inUse.set(wanted.name, [...versions, version]);
  return version;
}

/** Gives the edge its copy of the package, and returns the edges of a copy that is new. */
function enter(context: Context, project: Project, walk: Walk, edge: Edge): Edge[] {
  const version = walk.graph.get(edge)!;
  const id = `${edge.wanted.name}@${version}`;
  const edges = edgesOf(context, project, edge, version);
  const peers = edges.filter(({ isPeer }) => isPeer).map((peer) => providerOf(peer, walk.provided))
    .map((provider) => provider && withoutPeers(walk.graph.get(provider)!)).join();
  const copies = walk.copies.get(id) ?? [];
  const isNew = !copies.includes(peers);
  if (isNew) walk.copies.set(id, [...copies, peers]);
  const index = isNew ? copies.length : copies.indexOf(peers);
  const suffix = index === 0 ? "" : `_${index}`;
  walk.graph.set(edge, version + suffix);
  return isNew ? edges.map((next) => ({ ...next, owner: id + suffix })) : [];
}

/** Breadth first. All the requirements of a package have their versions before any is entered, to serve as peers. */
function explore(context: Context, project: Project, roots: Edge[], settled: ReadonlyMap<string, string>): Graph {
  const walk: Walk = { settled, graph: new Map(), provided: new Map(), inUse: new Map(), copies: new Map() };
  const pending = [roots];
  for (const siblings of pending) {
    const own: Edge[] = [];
    for (const edge of siblings) {
      const provider = edge.isPeer ? providerOf(edge, walk.provided) : undefined;
      if (provider === undefined && edge.isOptionalPeer) continue;
      const version = provider ? walk.graph.get(provider) : versionFor(context, project, walk, edge.wanted);
      if (version === undefined) continue;
      const resolved = provider ? { ...edge, wanted: provider.wanted } : edge;
      walk.graph.set(resolved, version);
      const key = `${edge.owner} ${edge.alias}`;
      if (!walk.provided.has(key)) walk.provided.set(key, resolved);
      if (!provider) own.push(edge);
    }
    for (const edge of own) pending.push(enter(context, project, walk, edge));
  }
  return walk.graph;
}

/** For each `name@range`, the newest version in use that suits all of the package's ranges, or else this range. */
function withoutDuplicates(graph: Graph): Map<string, string> {
  const byName = new Map<string, Map<string, string>>();
  for (const [{ wanted }, version] of graph) {
    byName.set(wanted.name, (byName.get(wanted.name) ?? new Map()).set(wanted.range, withoutPeers(version)));
  }
  const settled = new Map<string, string>();
  for (const [name, byRange] of byName) {
    // A tag is no range, and only its own version suits it.
    const suited = [...byRange].map(([range, version]) => [...versionsInRange(byRange.values(), range), version]);
    const shared = suited[0].find((version) => suited.every((versions) => versions.includes(version)));
    [...byRange.keys()].forEach((range, index) => settled.set(`${name}@${range}`, shared ?? suited[index][0]));
  }
  return settled;
}

/** From the key of each question to a `name@version`. */
export function chooseNpmVersions(context: Context, project: Project, questions: Question[]): Map<string, string> {
  const overrides = objectField(ownPackageJson(project.root)?.json, "overrides");
  const roots = questions.filter(({ owner }) => owner === "").map(({ wanted: asked }) => ({
    owner: "",
    alias: asked.name,
    asked,
    parent: null,
    isPeer: false,
    ...overridden(project, overrides, asked),
  }));
  const graph = explore(context, project, roots, withoutDuplicates(explore(context, project, roots, new Map())));
  const choices = new Map<string, string>();
  const firstOfName = new Map<string, string>();
  for (const [{ owner, alias, asked, wanted }, version] of graph) {
    const id = `${wanted.name}@${version}`;
    choices.set(keyOf({ scheme: "npm", owner, wanted: { name: alias, range: asked.range } }), id);
    if (!firstOfName.has(wanted.name)) firstOfName.set(wanted.name, id);
  }
  // A package may import one that it does not list, if the program has it.
  for (const question of questions) {
    const id = question.owner === "" ? undefined : firstOfName.get(question.wanted.name);
    if (id !== undefined && !choices.has(keyOf(question))) choices.set(keyOf(question), id);
  }
  return choices;
}
