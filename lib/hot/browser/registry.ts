/** Runs modules from their definitions, in the order and with the bindings that ES modules have. */
export const REGISTRY: string = String.raw`
/** By id: what the server last said of each module, and the instance that importers get. */
const definitions = new Map();
const instances = new Map();
let packages;
/** Settles when every async generator has reached its first yield, from where it resumes without delay. */
let linking;

function addDefinitions(list) {
  for (const [facts, makeBody, makePatch] of list) definitions.set(facts.id, { ...facts, makeBody, makePatch });
}

function createInstance(id) {
  const definition = definitions.get(id) ?? { id, imports: [], loads: [], isPackage: true, ...packages.get(id) };
  return { id, definition, namespace: Object.create(null), isAsync: definition.awaits, views: [], imports: [] };
}

/** What an import sees of an instance. CommonJS gets a namespace for each way of reading its default export. */
function viewOf(instance, asInNode) {
  if (!instance.definition.isCommonJs) return instance;
  const namespace = Object.create(null);
  const load = __lazy(() => {
    const made = __toESM(instance.require(), asInNode);
    Object.setPrototypeOf(namespace, Object.getPrototypeOf(made));
    Object.defineProperties(namespace, Object.getOwnPropertyDescriptors(made));
  });
  return instance.views[Number(asInNode)] ??= { namespace, load, imports: [] };
}

/** Gives the instance of a module, and makes those that it and its imports lack. None of them runs yet. */
function link(id) {
  const made = [];
  const obtain = (id) => {
    if (!instances.has(id)) made.push(instances.set(id, createInstance(id)).get(id));
    return instances.get(id);
  };
  const root = obtain(id);
  for (const instance of made) {
    instance.imports = instance.definition.imports.map(({ id, asInNode }) => viewOf(obtain(id), asInNode));
  }
  markAsync(made);
  for (const instance of made) (instance.definition.isPackage ? preparePackage : prepareModule)(instance);
  return root;
}

function markAsync(made) {
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const instance of made.toReversed()) {
      if (instance.isAsync || !instance.imports.some(({ isAsync }) => isAsync)) continue;
      instance.isAsync = true;
      isSettled = false;
    }
  }
}

function setLoader(instance, body) {
  const imports = () => instance.imports.map(({ load }) => load);
  instance.load = instance.isAsync ? __lazyAsync(body, imports, instance.definition.awaits) : __lazy(body, imports);
}

function defineExports({ namespace, definition }, getters) {
  getters.sort(([first], [second]) => first < second ? -1 : 1);
  for (const [name, get] of getters) Object.defineProperty(namespace, name, { get, enumerable: true });
  Object.defineProperty(namespace, Symbol.toStringTag, { value: "Module" });
  if (!definition.isOpen) Object.preventExtensions(namespace);
}

function preparePackage(instance) {
  const { load, names, awaits } = instance.definition;
  const take = (facade) =>
    defineExports(
      instance,
      names?.map((name, index) => [name, () => facade["name" + index]]) ??
        Object.keys(facade.namespace).map((name) => [name, () => facade.namespace[name]]),
    );
  instance.require = load;
  setLoader(instance, () => awaits ? load().then(take) : take(load()));
}

/** All that an instance's stars lead to, nearest first, without looking behind those for which isEnd holds. */
function starSources(instance, isEnd) {
  const sources = new Set([instance]);
  for (const source of sources) {
    if (isEnd(source)) continue;
    source.imports.forEach((view, index) => source.definition.imports[index].isStar && sources.add(view));
  }
  return [...sources].slice(1);
}

function starGetter(instance, name) {
  const owns = ({ definition, namespace }) => name in namespace && !definition?.starNames?.includes(name);
  let owner;
  return () => (owner ??= starSources(instance, owns).find(owns))?.namespace[name];
}

function contextOf(instance) {
  const { loads } = instance.definition;
  return {
    meta: { url: import.meta.url, resolve: import.meta.resolve, main: false, hot: createHotContext(instance) },
    import: (place) => importModule(loads[place]),
    require: (place) => requireModule(loads[place]),
    runImports: () => instance.imports.forEach(({ load }) => load()),
  };
}

function callInScopeOf({ parameters }, makeFunction) {
  const [made] = Object.values(makeFunction());
  return made(...parameters);
}

function prepareModule(instance) {
  const { definition, namespace } = instance;
  instance.parameters = [reporterFor(instance), contextOf(instance), ...instance.imports.map((view) => view.namespace)];
  const generator = callInScopeOf(instance, definition.makeBody);
  const first = generator.next();
  if (definition.isCommonJs) return void (instance.require = first.value);
  const starGetters = definition.starNames.map((name) => [name, starGetter(instance, name)]);
  const expose = ({ value }) => defineExports(instance, [...value, ...starGetters]);
  if (definition.awaits) linking = Promise.all([linking, first.then(expose)]);
  else expose(first);
  setLoader(instance, () => {
    // Only CommonJS and externals have names that the build could not list.
    for (const source of definition.isOpen ? starSources(instance, () => false) : []) {
      if (source.definition?.starNames === undefined) __forward(namespace, source.namespace, "default");
    }
    return generator.next();
  });
}

/** Gives a promise only if the module has to wait. */
function evaluate(view) {
  return view.isAsync ? linking?.then(view.load) ?? view.load() : view.load();
}

function importModule({ id, asInNode, stylesheet }) {
  return Promise.resolve(stylesheet && linkStylesheet(stylesheet)).then(async () => {
    const view = viewOf(link(id), asInNode);
    await evaluate(view);
    return view.namespace;
  });
}

function requireModule({ id }) {
  const instance = link(id);
  if (instance.definition.isCommonJs) return instance.require();
  if (instance.isAsync) throw new Error('require() cannot load "' + id + '", which waits for a top-level await');
  const { namespace } = instance;
  instance.load();
  if ("module.exports" in namespace) return namespace["module.exports"];
  const getters = Object.fromEntries(Object.keys(namespace).map((name) => [name, () => namespace[name]]));
  return instance.required ??= __toCommonJS(getters);
}

const linkedStylesheets = new Map();

function linkStylesheet(href) {
  if (!linkedStylesheets.has(href)) {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
    linkedStylesheets.set(href, new Promise((done) => link.onload = link.onerror = done));
    document.head.append(link);
  }
  return linkedStylesheets.get(href);
}
`;
