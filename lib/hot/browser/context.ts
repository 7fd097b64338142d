/** `import.meta.hot`. What a module asks for is noted on its instance. */
export const HOT_CONTEXT: string = String.raw`
/** By id: what each version of a module hands to the next. */
const handovers = new Map();

/** The id of an import, from its path as the import has it or as a path to its file. */
function idOfImport({ id, definition }, path) {
  const requests = [...definition.imports, ...definition.loads];
  const stem = (path, base) => new URL(path, base).pathname.replace(/(?:\/index)?(?:\.\w+)?$/, "");
  const meant = stem(path, new URL(id, "file:///"));
  return (requests.find((each) => each.path === path) ?? requests.find(({ id }) => stem(id, "file:///") === meant))?.id;
}

function createHotContext(instance) {
  const { id } = instance;
  if (!handovers.has(id)) handovers.set(id, {});
  Object.assign(instance, { acceptances: [], disposers: [], pruners: [], listeners: [] });
  return {
    data: handovers.get(id),
    accept(paths, callback) {
      if (paths === undefined || typeof paths === "function") {
        instance.acceptances.push({ ids: [id], callback: ([namespace]) => paths?.(namespace) });
        return;
      }
      const ids = [paths].flat().map((path) => idOfImport(instance, path));
      instance.acceptances.push({ ids, callback: (list) => callback?.(Array.isArray(paths) ? list : list[0]) });
    },
    dispose: (callback) => void instance.disposers.push(callback),
    prune: (callback) => void instance.pruners.push(callback),
    invalidate: (reason) => invalidate(id, reason),
    on: (event, callback) => void instance.listeners.push({ event, callback }),
    off(event, callback) {
      instance.listeners = instance.listeners.filter((each) => each.event !== event || each.callback !== callback);
    },
  };
}

function emit(event, payload) {
  const listeners = [...instances.values()].flatMap(({ listeners = [] }) => listeners);
  for (const listener of listeners) if (listener.event === event) attempt(() => listener.callback(payload));
}

/** A callback that fails is reported, and the update goes on. */
async function attempt(task) {
  try {
    await task();
  } catch (error) {
    reportError(error);
  }
}
`;
