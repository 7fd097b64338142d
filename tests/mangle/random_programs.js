// Seeded random programs, rich in the shapes that the minifier rewrites, and a realm that records what they do.
import vm from "node:vm";
import { seeded } from "../support/random.js";

const CONSTANTS = (
  '0 1 2 -1 -0 1.5 255 1e21 NaN Infinity "" "a" "0" "1" "object" "undefined" "longer" `t` ' +
  "true false null undefined void\t0"
).split(" ");
const BINARY = "+ + + - * / % ** << >> >>> & & | ^ == != === === !== !== < <= > >=".split(" ");
const ASSIGNING = "= = = = += -= |= ||= &&= ??=".split(" ");
const KEYS = ["p", "q", "f", "n"];

/** In a template, each `%name` is replaced by what the part `name` makes. `%same` repeats the last `%save`. */
const EXPRESSIONS = [
  ...Array(5).fill("log(%e)"),
  ...Array(4).fill("(%e %binary %e)"),
  ...Array(3).fill("(%e %logical %e)"),
  ...Array(3).fill("(%e ? %e : %e)"),
  ...Array(3).fill("(%w %assign %e)"),
  ...Array(3).fill("%callee(%e)"),
  "%callee(%e, %e)",
  "%callee(...[%e, , %e])",
  "(%unary %e)",
  "(!%e)",
  "(!!%e)",
  "(!(%e %logical %e))",
  "(%e, %e)",
  "(%w++)",
  "(--%w)",
  "%object.%key",
  '%object["%key"]',
  "%object[%e]",
  "%object?.%key",
  "%object?.%key.f(%e)",
  "%object.f(%e)",
  "(0, %object.f)(%e)",
  "(%c %logical %object.f)()",
  "(%e ? %object.f : %object.f)()",
  "(%object.%key %assign %e)",
  "(delete %object.%key)",
  "(delete (%c, %object.%key))",
  "(typeof (%c, missing))",
  '(typeof missing !== "undefined" && missing)',
  "[%e, %e]",
  "[%e, %e].length",
  "[%c, %c].join(%c)",
  "({ p: %e, [%e]: %e })",
  "({ ...{ p: %e }, ...%e })",
  "({ get p() { tick(); return %inner; } })",
  "({ valueOf() { tick(); return %inner; } })",
  "`a${%e}b${%e}`",
  '(%e + "a" + %e)',
  '(`${%e}` + %e + "b")',
  "coerced(%c)",
  "%function",
  "%function",
  "(%function)(%e)",
  "(() => %leaf)()",
  "(function () { return %leaf; })()",
  "(function () { return this; })()",
  "(function (first) { first = %leaf; return arguments[0]; })(%e)",
  "new (class extends Object { q = %leaf; constructor(first) { const copy = first; super(); this.p = copy; } })(%e)",
  "Math.pow(%e, 2)",
  "log`a${%e}`",
  "Boolean(%e)",
  "String(%e)",
  "Number(%e)",
  "Math.max(%e, %c)",
  "new Array(%c, %e)",
  '"abc".charAt(%c)',
  "(%save === null || %same === void 0)",
  "(%save !== undefined && %same !== null)",
  "(%save == null ? void 0 : %same.%key)",
  "(%save != null ? %same : %e)",
  "(%save != null && %same.f(%e))",
  "((%save = %e) === null || %same === void 0 ? void 0 : %same.f())",
  "(%save ? %same : %e)",
  "(%save %logical (%same = %e))",
  "(%save.p %logical (%same.p = %e))",
  "(%save = %same %binary %e)",
  "(%save.n = %same.n + %e)",
  "(%e ? %save = %e : %same = %e)",
  "(%e ? %save.p = %e : %same.p = %e)",
  "(%e ? %save(%e) : %same(%e))",
  "(%e ? (%e, %save) : %same)",
  "(%e ? (%e ? %e : %save) : %same)",
  "(%e ? %save : %e ? %same : %e)",
  "(%e ? %e || %save : %same)",
  "(%e ? %save : %e && %same)",
  "(%e ? true : %e)",
  "(%e ? %e : false)",
  '(typeof %save === "object" && %same !== null)',
  '(typeof %v === "undefined")',
  "((%e & 3) !== 0)",
  "(%c %binary %c)",
  "(%c === %e)",
];

const STATEMENTS = [
  ...Array(6).fill("%e;"),
  ...Array(6).fill("log(%e);"),
  ...Array(6).fill("%declaration"),
  ...Array(4).fill("%temporary"),
  ...Array(3).fill("if (%e) %body"),
  ...Array(3).fill("if (%e) %body else %body"),
  ...Array(3).fill("if (%e) %jump"),
  "if (%e) { %e; %jump }",
  "if (%e) %jump else %jump",
  "%block",
  "%ending",
  "%loop",
  "%loop",
  "%switch",
  "%label",
  "try %block catch (error) { log(error); %body }",
  "try %block catch (error) %block",
  "try %block finally %block",
  "try %block catch %block finally %block",
  "[%w, %w = %e] = [%e];",
  "({ p: %w } = %object);",
  "later.push(%function);",
  "later.push(() => [%v, %v]);",
  "log(%v, %v);",
  "log(typeof %hoisted);",
  "try { log(%hoisted); } catch {}",
  "later.push(() => %hoisted);",
  "({ p: %w = %e, ...%w } = { q: %e });",
  "for (%w of [%e]) %block",
  "for (const made of (function* () { tick(); log(yield %inner); yield %inner; })()) %block",
  "try { log(%callee(%e)); } catch (error) { log(error); }",
];

const FLOW_EXPRESSIONS = ["log(%e)", "(%w = %e)", "%callee(%e)", "change()"];
const FLOW_STATEMENTS = ["%declaration", "%temporary", "log(%e);", "if (%e) %jump", "%peek"];
const TEMPORARY_VALUES = ["%e", "%e", "%v", "x", "z", "[%v]", "change()", "(%w = %c)"];
const TEMPORARY_USES = [
  "log(%e, %once);",
  "call(%e, %once);",
  "call(%leaf, %once);",
  "return [%e, %once];",
  "if (%e) call(%once);",
  "call(%e %logical %once);",
  "var shared = %e;",
  "%e;",
];

/** Makes the program for `seed`. */
export function randomProgram(seed) {
  const { below, chance, pick } = seeded(seed);
  // A program that throws early shows little, so most take few risks.
  const risk = pick([0, 0.05, 0.2, 1]);
  // A few forms, used often, meet each other in more ways than all of them would.
  const some = (forms) => Array.from({ length: 2 + below(6) }, () => pick(forms));
  const isNarrow = chance(0.7);
  const expressions = isNarrow ? [...FLOW_EXPRESSIONS, ...some(EXPRESSIONS)] : EXPRESSIONS;
  const statementForms = isNarrow ? [...FLOW_STATEMENTS, ...some(STATEMENTS)] : STATEMENTS;
  let count = 0;
  // Leaving half of the variables unassigned lets the minifier treat them as constants.
  const constants = new Set();
  const fresh = (prefix) => prefix + count++;
  const deeper = (scope, changes) => ({ ...scope, depth: scope.depth + 1, ...changes });

  function savedName(template, scope) {
    if (/%(?:save|same)[.(]/.test(template) && !chance(risk)) return template.includes("%save(") ? "call" : "object";
    return / = /.test(template) ? parts.w(scope) : parts.v(scope);
  }

  function fill(template, scope) {
    let saved;
    return template.replace(/%([a-z]+)/g, (_, part) => {
      if (part === "save") return saved = savedName(template, scope);
      return part === "same" ? saved : parts[part](scope);
    });
  }

  /** Most names are used after their declaration, and a few before it. */
  function list(outer, length) {
    const planned = Array.from({ length: below(3) }, () => fresh("v"));
    const scope = deeper(outer, { names: [...outer.names], planned, early: [...outer.early, ...planned], size: 0 });
    const statements = Array.from({ length }, () => fill(scope.depth > 4 ? "log(%e);" : pick(statementForms), scope));
    while (planned.length > 0) statements.push(parts.declaration(scope));
    return statements.join("\n");
  }

  function functionParts(scope) {
    const names = Array.from({ length: below(3) }, () => fresh("a"));
    const inner = deeper(scope, { names: [...scope.names, ...names], jumps: [], hoisted: [], size: 0 });
    const parameters = names.map((name) => chance(0.1) ? `${name} = ${parts.leaf(inner)}` : name).join(", ");
    if (chance(0.2)) return [parameters, pick(["", `return ${names[0] ?? 1};`, `return ${parts.leaf(inner)};`])];
    return [parameters, `tick();\n${list(inner, 1 + below(4))}`];
  }

  const parts = {
    binary: () => pick(BINARY),
    logical: () => pick(["&&", "||", "&&", "||", "??"]),
    unary: () => pick(["-", "+", "~", "void", "typeof"]),
    assign: () => pick(ASSIGNING),
    key: () => pick(KEYS),
    c: () => chance(0.06 * risk) ? pick(["(0n)", "(1n)"]) : `(${pick(CONSTANTS)})`,
    v: ({ names, early }) =>
      early.length > 0 && chance(0.04 * risk) ? pick(early) : pick(chance(0.6) ? names.slice(-3) : names),
    w(scope) {
      const name = parts.v(scope);
      return constants.has(name) && !chance(0.2 * risk) ? pick(["x", "y", "z", "shared"]) : name;
    },
    hoisted: (scope) => scope.hoisted.length > 0 ? pick(scope.hoisted) : "shared",
    leaf(scope) {
      if (scope.unread.length > 0 && chance(0.3)) return scope.unread.pop();
      return chance(0.6) ? parts.v(scope) : parts.c();
    },
    /** Looks at a name that may not be initialised yet: now, later, or through a function declared elsewhere. */
    peek(scope) {
      const name = pick(scope.planned.length > 0 ? scope.planned : scope.names);
      const reader = fresh("f");
      const attempt = (code) => `try { log(${code}); } catch (error) { log(error); }`;
      const known = scope.early.filter((other) => scope.functions.has(other));
      return pick([
        attempt(name),
        attempt(`${pick(known) ?? name}()`),
        `later.push(() => ${name});`,
        `function ${reader}() { return ${name}; } later.push(${reader});`,
        `${attempt(`${reader}()`)} function ${reader}() { return ${name}; }`,
        `const ${reader} = () => ${name}; ${attempt(`${reader}()`)}`,
      ]);
    },
    inner: (scope) => parts.e(deeper(scope)),
    object: (scope) => chance(0.25 * risk) ? parts.v(scope) : "watched",
    callee(scope) {
      const known = [...scope.names, ...chance(risk) ? scope.early : []].filter((name) => scope.functions.has(name));
      return known.length > 0 && chance(0.8) ? pick(known) : "log";
    },
    e(scope) {
      if (scope.size > 2 || chance(0.2 + scope.size * 0.25)) return parts.leaf(scope);
      return fill(pick(expressions), { ...scope, size: scope.size + 1 });
    },
    function(scope) {
      if (scope.depth > 3) return `(() => ${parts.leaf(scope)})`;
      const [parameters, body] = functionParts(scope);
      return chance(0.5) ? `((${parameters}) => {${body}})` : `(function (${parameters}) {${body}})`;
    },
    block: (scope) => `{\n${list(scope, below(4))}\n}`,
    body: (scope) =>
      chance(0.5) ? parts.block(scope) : fill(pick(["log(%e);", "%e;", "%jump", ";", "var shared = %e;"]), scope),
    jump: (scope) =>
      fill(pick(["return;", "return %e;", "return %e;", "throw %e;", ...scope.jumps, ...scope.jumps]), scope),
    ending: (scope) => scope.depth > 1 ? parts.jump(scope) : "",
    declaration(scope) {
      const name = scope.planned.pop() ?? fresh("v");
      const kind = pick(["var", "let", "const"]);
      const choice = below(12);
      if (kind === "const" || choice < 3 || chance(0.3)) constants.add(name);
      let text;
      if (choice < 3 && scope.depth <= 3) {
        scope.functions.add(name);
        const [parameters, body] = functionParts(scope);
        text = choice < 2
          ? `function ${name}(${parameters}) {${body}}`
          : `${kind} ${name} = (${parameters}) => {${body}};`;
      } else {
        const forms = [
          ...Array(4).fill(`${kind} ${name} = %e;`),
          `${kind} ${name} = %leaf;`,
          `${kind} ${name} = %c;`,
          `let ${name};`,
          `${kind} ${name} = %v;`,
          `${pick(["var", "let"])} ${name}; ${name} = %e;`,
          `var ${name}, shared = %e; ${name} = %e;`,
          `${kind} [${name} = %e] = [%e];`,
          `class ${name} { #hidden = %inner; static p = %e; static f() { tick(); return %inner; } }`,
          `class ${name} { p = %leaf; f() { return %leaf; } }`,
        ];
        text = fill(pick(forms), scope);
      }
      scope.names.push(name);
      if (/^(?:var|function) /.test(text)) scope.hoisted.push(name);
      return text;
    },
    /** A variable that one of the next statement's leaves reads. */
    temporary(scope) {
      const name = fresh("t");
      const declaration = fill(`${pick(["var", "let", "const"])} ${name} = ${pick(TEMPORARY_VALUES)};`, scope);
      const between = chance(0.8) ? "" : fill(pick([`var ${fresh("t")};`, `let ${fresh("t")} = log(%leaf);`]), scope);
      return `${declaration} ${between} ${fill(pick(TEMPORARY_USES), { ...scope, unread: [name] })}`;
    },
    once: (scope) => scope.unread.pop() ?? parts.leaf(scope),
    loop(scope) {
      const name = fresh("i");
      const kind = pick(["var", "let"]);
      if (kind === "var") scope.hoisted.push(name);
      const inner = { ...scope, names: [...scope.names, name], jumps: [...scope.jumps, "break;", "continue;"] };
      const label = chance(0.2) ? fresh("loop") : "";
      if (label !== "") inner.jumps.push(`continue ${label};`, `break ${label};`);
      const loop = pick([
        `for (${kind} ${name} = 0; tick(), ${name} < 2; ${name}++) %body`,
        `for (${pick([kind, "const"])} ${name} of [${parts.e(scope)}, 1]) %body`,
        `for (${kind} ${name} in { p: 1, q: 2 }) %body`,
        `for (${kind} ${name} = 0; ; ) { if (tick(), ${name}++ > 1) break; %body }`,
        `for (${kind} ${name} = 0; false; ) %body`,
      ]);
      if (chance(0.8)) {
        return (label && `${label}: `) + fill(loop.replaceAll(/%(?!body)/g, "\0"), inner).replaceAll("\0", "%");
      }
      const plain = { ...inner, names: scope.names };
      return (label && `${label}: `) +
        fill(pick(["while (rarely() && %e) %body", "do %body while (rarely());"]), plain);
    },
    switch(scope) {
      const inner = { ...scope, jumps: [...scope.jumps, "break;"] };
      const defaultAt = below(5);
      let body = "";
      const clauses = Array.from({ length: below(4) }, (_, index) => {
        const isRepeated = !/\b(?:let|const|class|function)\b/.test(body) && chance(0.2);
        if (!isRepeated) body = (chance(0.2) ? "" : list(inner, below(3))) + (chance(0.6) ? " break;" : "");
        return `${index === defaultAt ? "default" : `case ${chance(0.8) ? below(3) : parts.e(scope)}`}: ${body}`;
      });
      return `switch (${chance(0.3) ? below(3) : chance(0.5) ? `log(${below(3)})` : parts.e(scope)}) {\n${
        clauses.join("\n")
      }\n}`;
    },
    label(scope) {
      const name = fresh("label");
      return `${name}: ${parts.block({ ...scope, jumps: [...scope.jumps, `break ${name};`] })}`;
    },
  };

  const top = {
    depth: 0,
    size: 0,
    names: ["x", "y", "z"],
    early: ["shared"],
    functions: new Set(),
    jumps: [],
    hoisted: [],
    unread: [],
  };
  const strictness = chance(0.5) ? '"use strict";' : "";
  return `${strictness} main(function (x, y, z, object, call) {\nvar shared; function change() { return log(x = y = (x + 1)); }\n${
    list(top, 3 + below(6))
  }\n});`;
}

/** The program's surroundings. Source text and error messages differ after minifying, so they are hidden. */
function surroundings() {
  let lines;
  let fuel;
  Function.prototype.toString = () => "function";
  Error.prototype.toString = function () {
    return this.name;
  };
  const show = (value) => {
    if (value === globalThis.watched) return "watched";
    if (value instanceof Error) return value.name;
    if (Array.isArray(value)) return `[${value.map(show)}]`;
    if (Object(value) === value) return value === globalThis ? "global" : `${typeof value} ${Object.keys(value)}`;
    return `${typeof value} ${Object.is(value, -0) ? "-0" : String(value)}`;
  };
  const attempt = (action) => {
    try {
      lines.push(`returned ${show(action())}`);
    } catch (error) {
      lines.push(`threw ${show(error)}`);
    }
  };
  globalThis.log = (...values) => (lines.push(values.map(show).join(", ")), values[0]);
  globalThis.tick = () => {
    if (--fuel < 0) throw new EvalError();
  };
  globalThis.rarely = () => --fuel > 0 && fuel % 3 !== 0;
  globalThis.coerced = (value) => ({ [Symbol.toPrimitive]: (hint) => (lines.push(`as ${hint}`), value) });
  globalThis.main = (program) => {
    lines = globalThis.lines = [];
    for (const values of [[0, 1, null], ["a", undefined, "watched"], ["coerced", 2, ""]]) {
      fuel = 60;
      globalThis.later = [];
      const stored = {
        q: null,
        n: 1,
        f(value) {
          "use strict";
          return globalThis.log(value, this);
        },
      };
      globalThis.watched = new Proxy(stored, {
        get: (
          _,
          key,
        ) => (lines.push(`get ${String(key)}`), key === "p" && !(key in stored) ? globalThis.watched : stored[key]),
        set: (_, key, value) => (lines.push(`set ${key} ${show(value)}`), Reflect.set(stored, key, value)),
        deleteProperty: (_, key) => (lines.push(`delete ${key}`), delete stored[key]),
      });
      const special = { watched: globalThis.watched, coerced: globalThis.coerced(3) };
      attempt(() => program(...values.map((value) => special[value] ?? value), globalThis.watched, globalThis.log));
      for (const action of globalThis.later.slice()) attempt(action);
    }
  };
}

/** Gives a function that runs a program and returns what it did. */
export function createRunner() {
  const realm = vm.createContext({});
  vm.runInContext(`(${surroundings})()`, realm);
  // Sloppy code can leave globals behind.
  const run = vm.runInContext(
    `(code) => {
      const before = new Set(Object.keys(globalThis));
      Function(code)();
      const trace = lines.join("\\n");
      for (const key of Object.keys(globalThis)) if (!before.has(key)) delete globalThis[key];
      return trace;
    }`,
    realm,
  );
  return run;
}
