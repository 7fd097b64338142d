/** Replaces the modules that an edit concerns: those that changed, and their importers up to those that accept. */
export const UPDATES: string = String.raw`
/** The modules that the page's scripts run. */
const roots = new Set();
/** Modules whose last replacement threw. They are tried again with the next update. */
let unfinished = [];
/** Modules that have accepted an update and then passed it on. */
const invalidated = new Set();

/** Ends an update that only a reload can bring. */
class NeedsReload extends Error {}

function reload(reason) {
  console.info("[hot] Reloading, since " + reason);
  emit("vite:beforeFullReload", { type: "full-reload" });
  location.reload();
}

function checkPackages({ id: importer, imports, loads }) {
  for (const { id, names } of [...imports, ...loads]) {
    if (definitions.has(id)) continue;
    const offered = packages.get(id)?.names;
    if (offered === null || (offered !== undefined && names?.every((name) => offered.includes(name)))) continue;
    throw new NeedsReload(importer + " needs more of " + id + " than the page has");
  }
}

function importersById() {
  const importers = new Map();
  for (const instance of instances.values()) {
    for (const { id } of [...instance.definition.imports, ...instance.definition.loads]) {
      importers.set(id, (importers.get(id) ?? new Set()).add(instance));
    }
  }
  return importers;
}

function acceptancesOf(instance, id) {
  return instance.acceptances.filter(({ ids }) => ids.includes(id));
}

/** The ids of the modules to replace, and the acceptances to call. Those in passedOn are new already. */
function findBoundaries(changed, passedOn) {
  const importers = importersById();
  const reached = new Set([...changed, ...passedOn]);
  const accepted = new Map();
  const accept = (acceptances, id) => {
    for (const acceptance of acceptances) accepted.set(acceptance, [...accepted.get(acceptance) ?? [], id]);
    return acceptances.length > 0;
  };
  for (const id of reached) {
    const instance = instances.get(id);
    if (!passedOn.includes(id) && accept([...acceptancesOf(instance, id), ...refreshAcceptances(instance)], id)) continue;
    if (roots.has(id)) throw new NeedsReload("no module accepts the change to " + [...reached][0]);
    for (const importer of importers.get(id) ?? []) {
      if (!accept(acceptancesOf(importer, id), id)) reached.add(importer.id);
    }
  }
  // An importer that is replaced itself needs no word of its imports.
  const stale = [...reached].filter((id) => !passedOn.includes(id));
  for (const id of stale) {
    for (const acceptance of instances.get(id).acceptances) if (!acceptance.ids.includes(id)) accepted.delete(acceptance);
  }
  return { stale, accepted };
}

async function callOnce(callbacks, id) {
  for (const callback of callbacks.splice(0)) await attempt(() => callback(handovers.get(id)));
}

/** When the new code throws, the old instances stay, so that what they accept still holds for the next edit. */
async function replace(changed, passedOn) {
  const { stale, accepted } = findBoundaries(changed, passedOn);
  const before = new Map(instances);
  for (const id of stale) await callOnce(instances.get(id).disposers, id);
  for (const id of stale) instances.delete(id);
  const namespaces = new Map();
  try {
    for (const id of new Set([...accepted.values()].flat())) {
      const view = viewOf(link(id), false);
      await evaluate(view);
      namespaces.set(id, view.namespace);
    }
  } catch (error) {
    reportError(error);
    await restore(before);
    unfinished = stale;
    return;
  }
  for (const [{ ids, callback }, given] of accepted) {
    await attempt(() => callback(ids.map((id) => given.includes(id) ? namespaces.get(id) : undefined)));
  }
  if (stale.length > 0) console.debug("[hot] Updated " + stale.join(", "));
}

async function restore(before) {
  for (const [id, instance] of instances) {
    if (before.get(id) === instance || instance.definition.isPackage) continue;
    instances.delete(id);
    await callOnce(instance.disposers, id);
  }
  for (const [id, instance] of before) instances.set(id, instance);
}

async function prune(id) {
  const instance = instances.get(id);
  definitions.delete(id);
  instances.delete(id);
  if (instance !== undefined) await callOnce([...instance.disposers, ...instance.pruners], id);
  handovers.delete(id);
}

async function passOnInvalidations() {
  const seen = new Set();
  while (invalidated.size > 0) {
    const passedOn = [...invalidated].filter((id) => instances.has(id));
    invalidated.clear();
    if (passedOn.some((id) => seen.has(id))) throw new NeedsReload(passedOn[0] + " is invalidated again and again");
    for (const id of passedOn) seen.add(id);
    await replace([], passedOn);
  }
}

let queue = Promise.resolve();

/** Runs one update at a time. */
function enqueue(task) {
  return queue = queue.then(async () => {
    try {
      await task();
      await passOnInvalidations();
      refreshComponents();
    } catch (error) {
      reload(error instanceof NeedsReload ? error.message : "the update failed: " + error);
    }
  });
}

function invalidate(id, reason) {
  console.debug("[hot] " + id + " passes its update on" + (reason ? ": " + reason : ""));
  emit("vite:invalidate", { path: id, message: reason });
  invalidated.add(id);
  enqueue(() => {});
}

async function update(list, removed) {
  const ids = list.map(([{ id }]) => id);
  const payload = { type: "update", updates: ids.map((id) => ({ type: "js-update", path: "/" + id })) };
  emit("vite:beforeUpdate", payload);
  await enqueue(async () => {
    if (hasFailedToStart) throw new NeedsReload("the page failed to start");
    addDefinitions(list);
    for (const [facts] of list) checkPackages(facts);
    const changed = [...ids, ...unfinished.splice(0)].filter((id) => instances.has(id) && !removed.includes(id));
    if (removed.length > 0) emit("vite:beforePrune", { type: "prune", paths: removed.map((id) => "/" + id) });
    for (const id of removed) await prune(id);
    await replace(changed.filter((id) => !patchComponents(id)), []);
  });
  emit("vite:afterUpdate", payload);
}
`;
