/** Joins the registry to the runtime of `react-refresh`. A module whose exports are components accepts its own edits. */
export const REFRESH: string = String.raw`
let refreshRuntime = null;

/** This must come before React DOM runs. */
function startRefresh(id) {
  refreshRuntime = requireModule({ id });
  refreshRuntime.injectIntoGlobalHook(globalThis);
}

/** The function that a module's code tells of its components and their hooks. */
function reporterFor(instance) {
  instance.components = new Set();
  return (value, { name, hooks, resets, customHooks }) => {
    if (refreshRuntime === null || Object(value) !== value) return value;
    if (name === undefined) refreshRuntime.setSignature(value, hooks, resets, customHooks);
    else if (instance.definition.mayHaveComponents && refreshRuntime.isLikelyComponentType(value)) {
      refreshRuntime.register(value, instance.id + " " + name);
      instance.components.add(value);
    }
    return value;
  };
}

/** Null if the module did not get as far as to give each a value. */
function exportsOf({ namespace }) {
  try {
    return new Map(Object.entries(namespace));
  } catch {
    return null;
  }
}

/** Importers keep what they have imported, and only for a component does React find the newer one. */
function refreshAcceptances(instance) {
  const before = instance.components.size === 0 || roots.has(instance.id) ? null : exportsOf(instance);
  if (before === null || ![...before.values()].some((value) => instance.components.has(value))) return [];
  const callback = () => {
    const next = instances.get(instance.id);
    const after = exportsOf(next);
    const isSwapped = (name) => instance.components.has(before.get(name)) && next.components.has(after.get(name)) &&
      refreshRuntime.getFamilyByType(before.get(name)) === refreshRuntime.getFamilyByType(after.get(name));
    const isKept = (name) => before.has(name) && after.has(name) && Object.is(before.get(name), after.get(name));
    const other = [...before.keys(), ...after.keys()].find((name) => !isSwapped(name) && !isKept(name));
    if (other !== undefined) invalidate(instance.id, 'its export "' + other + '" is not the same component');
  };
  return [{ ids: [instance.id], callback }];
}

/** Swaps the components of an entry point, if nothing else in it has changed. Says whether it did. */
function patchComponents(id) {
  const instance = instances.get(id);
  const { makePatch, restDigest } = definitions.get(id);
  const fits = makePatch !== undefined && restDigest === instance.definition.restDigest;
  if (!fits || refreshRuntime === null || acceptancesOf(instance, id).length > 0) return false;
  callInScopeOf(instance, makePatch);
  return true;
}

/** React has reported a component that throws, and tries it again after the next edit. */
function refreshComponents() {
  attempt(() => refreshRuntime?.performReactRefresh());
}
`;
