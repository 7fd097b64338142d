// Works out which functions can be on the call stack under which, from the source alone.
//
// A call is followed when it names a function, through imports, or a method: of its own class after `this.`, and
// otherwise any class's method of that name. A function that is written as an argument counts as called where it
// stands. Calling a generator runs none of it, so that counts only where the result is run at once.
import { walk } from "../../mod.ts";
import { resolveFrom } from "./sources.js";

const isFunction = (node) => /^(?:FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node?.type);
const keyOf = (key) => key.type === "PrivateIdentifier" ? `#${key.name}` : key.name;

/** A method with one of these names is far more often the language's than ours. */
const BUILT_IN_METHODS = new Set(
  [Array, Map, Set, String, RegExp, Promise, Uint8Array].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype)
  ),
);
/** These call the function that they are given before they return. */
const CALLS_BACK = /^(?:map|flatMap|filter|some|every|forEach|find\w*|reduce\w*|sort|toSorted|replace\w*|from)$/;

/** These call it in a later turn, on an empty stack. */
const CALLS_LATER = /^(?:later|onNextTurn|queueMicrotask|setTimeout|setInterval)$/;

/** Whether a generator that stands in `parent` runs there. */
function drives(parent) {
  if (parent.type === "CallExpression") {
    return /^(?:run\w*|start|from)$/.test(parent.callee.name ?? parent.callee.property?.name);
  }
  return parent.type === "YieldExpression" ? parent.delegate : /^(?:ForOfStatement|SpreadElement)$/.test(parent.type);
}

function survey(file, snapshot) {
  const found = { functions: new Map(), calls: [], declared: new Map(), imported: new Map(), classes: [] };
  const ancestors = [];
  const owners = [];
  const classes = [];

  function enterFunction(node, parent) {
    const id = node.id ?? (parent.type === "VariableDeclarator" ? parent.id : null);
    const name = id?.name ?? (parent.key ? keyOf(parent.key) : "(anonymous)");
    const line = snapshot.source.slice(0, node.start).split("\n").length;
    const entry = { label: `${file}:${line} ${name}`, isGenerator: node.generator, callees: new Set() };
    found.functions.set(node, entry);
    if (id?.type === "Identifier") found.declared.set(snapshot.bindingOf(id), entry);
    if (parent.type === "MethodDefinition") classes.at(-1).methods.set(name, entry);
    const call = parent.type === "Property" ? ancestors.at(-3) : parent;
    const callee = call.type === "CallExpression" ? call.callee.name ?? call.callee.property?.name ?? "" : null;
    if (callee !== null && (call.callee.type === "Identifier" ? !CALLS_LATER.test(callee) : CALLS_BACK.test(callee))) {
      owners.at(-1)?.callees.add(entry);
    }
    owners.push(entry);
  }

  walk(snapshot, {
    enter(node, parent) {
      if (/^Class(?:Declaration|Expression)$/.test(node.type)) {
        found.classes.push({ methods: new Map() });
        classes.push(found.classes.at(-1));
        if (node.id) found.declared.set(snapshot.bindingOf(node.id), classes.at(-1));
      }
      if (isFunction(node)) enterFunction(node, parent);
      if (node.type === "ImportDeclaration") {
        for (const { local, imported } of node.specifiers) {
          found.imported.set(snapshot.bindingOf(local), {
            file: resolveFrom(file, node.source.value),
            name: imported?.name,
          });
        }
      }
      if (/^(?:Call|New)Expression$/.test(node.type) && owners.length > 0) {
        found.calls.push({ node, owner: owners.at(-1), ownClass: classes.at(-1), isDriven: drives(parent) });
      }
      ancestors.push(node);
    },
    leave(node) {
      ancestors.pop();
      if (isFunction(node)) owners.pop();
      if (/^Class(?:Declaration|Expression)$/.test(node.type)) classes.pop();
    },
  });
  return found;
}

/** Each function as `{ label, callees }`. */
export function callGraph(sources) {
  const surveys = new Map([...sources].map(([file, snapshot]) => [file, survey(file, snapshot)]));

  function exported(file, name) {
    const files = new Set([file]);
    for (const next of files) {
      for (const [binding, entry] of surveys.get(next)?.declared ?? []) {
        if (binding.isTopLevel && binding.name === name) return entry;
      }
      for (const { source, type } of sources.get(next)?.ast.body ?? []) {
        if (source && type.startsWith("Export")) files.add(resolveFrom(next, source.value));
      }
    }
  }

  function named(file, identifier, member) {
    const binding = sources.get(file).bindingOf(identifier);
    const imported = surveys.get(file).imported.get(binding);
    const entry = imported ? exported(imported.file, imported.name ?? member) : surveys.get(file).declared.get(binding);
    return entry?.methods ? entry.methods.get(member ?? "constructor") : entry;
  }

  /** Only the classes that a file can name are candidates: its own, and those of the files that it imports from. */
  function methodsNamed(file, name) {
    const neighbours = Array.from(
      sources.get(file).source.matchAll(/ from "(\..*)";/g),
      (match) => resolveFrom(file, match[1]),
    );
    return [file, ...neighbours].flatMap((other) => surveys.get(other)?.classes ?? []).map(({ methods }) =>
      methods.get(name)
    );
  }

  function targetsOf(file, { node: { callee, arguments: values }, ownClass }) {
    if (callee.type === "Identifier") return [named(file, callee)];
    if (callee.type !== "MemberExpression" || callee.computed) return [];
    const name = keyOf(callee.property);
    if (callee.object.type === "ThisExpression") return [ownClass?.methods.get(name)];
    if (CALLS_BACK.test(name)) {
      return values.filter(({ type }) => type === "Identifier").map((value) => named(file, value));
    }
    const direct = callee.object.type === "Identifier" ? named(file, callee.object, name) : undefined;
    if (direct || BUILT_IN_METHODS.has(name)) return [direct];
    // A class that calls a field's method of the same name as its own is passing the call on.
    const own = callee.object.type === "NewExpression" ? null : ownClass?.methods.get(name);
    return methodsNamed(file, name).filter((method) => method !== own);
  }

  for (const [file, { calls }] of surveys) {
    for (const call of calls) {
      for (const target of targetsOf(file, call)) {
        if (target && (!target.isGenerator || call.isDriven)) call.owner.callees.add(target);
      }
    }
  }
  return [...surveys.values()].flatMap(({ functions }) => [...functions.values()]);
}
