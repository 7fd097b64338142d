// Fills the holes in the families' templates.
//
//   %value        an expression that gives a number, or undefined
//   %statements   a few statements
//   %target       something to assign a number to
//   %a … %d       a new name, the same throughout the template
//   %constant     the same, for a variable that the following statements may read
//   %variable     the same, for one that they may also assign to

/** Every module draws on these, so they clash with each other, with short names, and with what the linker writes. */
const NAMES = "e t n r a b e2 e3 value value2 error item WeakMap TypeError __lazy __toESM init_index require_index";
const MODULE_NAMES = "exports module require";

const DEEPEST_STATEMENT = 2;
const DEEPEST_VALUE = 2;

/** The scope of the top level of `module`. A template that is a function is given its scope. */
export function topScope(program, module) {
  const { below } = program.random;
  const unused = (module.kind === "cjs" ? NAMES : `${NAMES} ${MODULE_NAMES}`).split(" ");
  let count = 0;
  return {
    ...program,
    module,
    newName: () => unused.length > 0 ? unused.splice(below(unused.length), 1)[0] : `local${count++}`,
    /** The expressions that may be read here, and the variables that may be assigned to. */
    readable: [],
    writable: [],
    statementDepth: 0,
    valueDepth: 0,
  };
}

/** One of the families' templates of `kind`, or null if the one that was drawn does not fit in `scope`. */
function drawTemplate(kind, scope) {
  const { pick } = scope.random;
  const template = pick(pick(scope.families.filter((family) => kind in family))[kind]);
  return typeof template === "function" ? template(scope) : template;
}

function randomValue(scope) {
  const { below, chance, pick } = scope.random;
  const template = scope.valueDepth < DEEPEST_VALUE && chance(0.45) ? drawTemplate("values", scope) : null;
  if (template !== null) return fill(template, { ...scope, valueDepth: scope.valueDepth + 1 });
  return scope.readable.length > 0 && chance(0.75) ? pick(scope.readable) : String(below(10));
}

export function randomStatements(scope, count) {
  return Array.from({ length: count }, () => {
    const template = scope.statementDepth < DEEPEST_STATEMENT ? drawTemplate("statements", scope) : null;
    return fill(template ?? "log(%value);", scope);
  });
}

function innerStatements(outer) {
  const { readable, writable, statementDepth, random } = outer;
  const scope = { ...outer, readable: [...readable], writable: [...writable], statementDepth: statementDepth + 1 };
  return randomStatements(scope, 1 + random.below(2)).join(" ");
}

const HOLES = {
  value: randomValue,
  statements: innerStatements,
  target: ({ random, writable }) => random.pick([...writable, "globalThis.shared"]),
};

export function fill(template, scope) {
  const names = {};
  const code = template.replace(/%([a-z]+)/g, (_, hole) => HOLES[hole]?.(scope) ?? (names[hole] ??= scope.newName()));
  if (names.constant) scope.readable.push(names.constant);
  if (names.variable) {
    scope.readable.push(names.variable);
    scope.writable.push(names.variable);
  }
  return code;
}
