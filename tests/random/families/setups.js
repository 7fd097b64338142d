// Code that only seems to set up something unused, or to call what has no effects, beside code that truly does.

/** Each makes `%a`, and names an object that `x` can then be set on. */
const HOLDERS = [
  ["const %a = {};", "%a"],
  ["var %a = { inner: {} };", "%a.inner"],
  ["var %a = function () {};", "%a"],
  ["var %a = function () {};", "%a.prototype"],
  ["class %a {}", "%a"],
  ["class %a { static { this.prototype.is = 1; } }", "%a.prototype"],
  ["class %a { static set x(v) { log(v); } static get x() { return log(1); } }", "%a"],
  ["class %a { set x(v) { log(v); } get x() { return log(2); } }", "%a.prototype"],
  ["const %a = { set x(v) { log(v); }, get x() { return log(3); } };", "%a"],
  ["const %a = { __proto__: { set x(v) { log(v); } } };", "%a"],
  ["const %a = Object.create({ set x(v) { log(v); } });", "%a"],
  ["const %a = { [opaque('x')]: 1 };", "%a"],
  ["const %a = new Proxy({}, { set: (o, k, v) => (log(v), true), get: () => log(4) });", "%a"],
  ["var %a; (function (o) { o[o.x = 0] = 'x'; })(%a || (%a = {}));", "%a"],
  ["let %a = {}; %a = { set x(v) { log(v); } };", "%a"],
  ["let %a = {}; if (opaque(1)) %a = { set x(v) { log(v); } };", "%a"],
  ["let %a = {}; opaque(() => { %a = { set x(v) { log(v); } }; })();", "%a"],
  ["const %a = async () => {};", "%a"],
  ["const %a = [{}];", "%a[0]"],
  ["const %a = [...[{ set x(v) { log(v); } }]].concat(1);", "%a[0]"],
  ["const %a = ((o) => o)(globalThis.setUp = {});", "%a"],
];

const ACCESSOR = "{ get() { return log(5); }, set(v) { log(v); }, configurable: true }";

/** What may happen to the object in between. */
const MEDDLING = [
  "",
  "",
  "log(%value);",
  `Object.defineProperty(@, "x", ${ACCESSOR});`,
  `opaque(Object).defineProperty(@, "x", ${ACCESSOR});`,
  `const %d = () => opaque(@); Object.defineProperty(%d(), "x", ${ACCESSOR});`,
  "Object.setPrototypeOf(@, { set x(v) { log(v); } });",
  "@.__proto__ = { set x(v) { log(v); } };",
  "@.x = { valueOf: () => (log(6), 6) };",
  "opaque(@).x = { valueOf: () => (log(7), 7) };",
  "@.x = 1; if (typeof document == 'undefined') @.x = { valueOf: () => (log(8), 8) };",
];

const USES = [
  "@.x = 1;",
  "@.x = 1; log(@.x === 1);",
  "const %b = @; %b.x = 2;",
  "const %b = @; %b.x = 2; log(@.x === 2);",
  "const %b = { held: @ }; @.x = 3; log(%b.held.x === 3);",
  "const %b = @.x;",
  "const %b = @.x; const %c = %b * 2;",
  "const %b = {}; %b.y = @.x; const %c = `${%b.y}`;",
  "const %b = Object.create(@); %b.x = 4;",
  "const %b = { ...@ };",
  "const { x: %b } = @;",
  "@.x ||= 5;",
  "Object.assign(@, { x: 6 });",
  "const %b = (o, v = 7) => { o.x = v; return {}; }; const %c = %b(@);",
  "const %b = (o) => { if (typeof document == 'undefined') return o; return {}; }; %b(@).x = 8; log(@.x === 8);",
  "class %b { static { @.x = 9; } } log(@.x === 9);",
  "class %b { y = @.x = 10; } new %b(); log(@.x === 10);",
  "if (@.x) log(11);",
  "const %b = []; %b.push(@.x); const %c = %b.join();",
  "const %b = Object.values(@);",
  "let %b = @.x; %b++;",
];

function setUp({ random: { pick } }) {
  const [declaration, object] = pick(HOLDERS);
  return [declaration, pick(MEDDLING), pick(USES)].join(" ").replaceAll("@", object);
}

const MAKERS = [
  "class %a { constructor(v) { this.x = v; } }",
  "class %a { constructor(v) { this.x = v; } set x(v) { log(v); } }",
  "class %a { x = 0; constructor(v = log(1)) {} }",
  "class %a { #x; constructor(v) { this.#x = v; } }",
  "class %a { constructor(v) { this.x = v; } static hook() { opaque(this).prototype.__defineSetter__('x', log); } } %a.hook();",
  "class %a { constructor(v) { this.x = v; } static { opaque(this).prototype.__defineSetter__('x', log); } }",
  "var %a = function (v) { this.x = v; };",
  "var %a = function (v) { this.x = v; }; %a.prototype = { set x(v) { log(v); } };",
];

function construction({ random: { pick } }) {
  const use = pick([
    "new %a();",
    "const %b = new %a(1);",
    "class %b extends %a {} const %c = new %b(2);",
    "class %b extends %a {} %b.prototype.x = 3;",
  ]);
  const meddling = pick(MEDDLING).replaceAll("@", "%a.prototype");
  return `${pick(MAKERS)} ${meddling} ${use}`;
}

export const statements = [
  setUp,
  setUp,
  setUp,
  construction,
  construction,
  ({ readable, random }) => readable.length === 0 ? null : `const %a = ${random.pick(readable)};`,
  "let %a = 0; const %b = () => { %a += 1; }; %b(); const %c = %b(); log(%a);",
  "const %a = (() => { let n = 0; return () => n = n + 1; })(); %a(); log(%a());",
  "const %a = (f) => f(); const %b = %a(() => log(%value));",
  "const %a = (v) => `${v}`; const %b = %a({ toString: () => (log(1), '') });",
];

/** The uses drop what they make, so that only its effects can keep it. */
export const offers = [
  { name: "wrap", code: "function %it(v) { return { v }; }", uses: ["(%it(log(1)), 1)"], isHoisted: true },
  { name: "twice", code: "const %it = (v) => v * 2;", uses: ["(%it({ valueOf: () => (log(2), 2) }), 2)"] },
  { name: "KEY", code: "const %it = 'x';", uses: ["(({ set x(v) { log(v); } })[%it] = 7)", "(({})[%it] = 8)"] },
  {
    name: "record",
    code: `const %it = { x: 1, hook() { return Object.defineProperty(this, "x", ${ACCESSOR}).x; } };`,
    uses: ["%it.x", "({ ...%it }, 1)", "(%it.x = 2)", "%it.hook()", "%it?.hook()"],
  },
  {
    name: "Point",
    code: "class %it { constructor(x) { this.x = x; } }",
    uses: ["(new (%it)(3), 3)", `(Object.defineProperty(%it.prototype, "x", ${ACCESSOR}), 4)`],
  },
  {
    name: "Tagged",
    code: "function %it() {} %it.tag = 5; %it.prototype.tag = 6;",
    uses: ["%it.tag", "%it.prototype.tag"],
  },
];
