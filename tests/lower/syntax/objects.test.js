import { testSameBehaviour } from "./support.js";

testSameBehaviour("object spread", {
  "defines rather than assigns": `
    log({ get x() {}, ...{ x: 1 } }, { set x(v) { log("set"); }, ...{ x: 2 } });
    log(Object.keys({ ...JSON.parse('{"__proto__":1}') }), { ...null, ...undefined, ..."ab", ...1 });`,
  "order": `
    const source = { get a() { return step("get", 1); } };
    log({ [step("k1", "x")]: step("v1", 1), ...step("source", source), [step("k2", "y")]: step("v2", 2) });`,
  "accessors stay accessors": `
    const o = { get a() { return 1; }, ...{}, set a(v) { log("set", v); }, get b() { return step("b", this.a); } };
    log("made"); o.a = 2; log(o.b);`,
  "prototypes and super": `
    const base = { m() { return "base"; } };
    log({ __proto__: base, ...{}, m() { return super.m(); } }.m(), { ...{}, __proto__: base }.m());
    log(Object.getPrototypeOf({ ...{}, __proto__: null }));`,
  "symbols and hidden properties": `
    const s = Symbol(); const copy = { ...Object.defineProperty({ [s]: 1 }, "hidden", { value: 2 }) }; log(copy[s], copy.hidden);`,
});

testSameBehaviour("rest patterns", {
  "declarations": `
    const { a, 1: one, [step("key", { toString: () => step("convert", "b") })]: b, c: { d, ...inner }, e = 5, ...rest } =
      { a: 1, 1: "one", b: 2, c: { d: 3, z: 0 }, f: 6 };
    log(a, one, b, d, inner, e, rest); attempt(() => { const { ...none } = null; });`,
  "under arrays and array rests": `
    const [{ a, ...b }, c = a, , f = () => {}, ...[d, { ...e }]] = [{ a: 1, x: 2 }, undefined, 0, undefined, 3, { y: 4 }];
    log(a, b, c, d, e, f.name); let [...{ length, ...items }] = "ab"; log(length, items);`,
  "defaults": `const { a: { b, ...c } = { b: 1, d: 2 }, e = b } = {}; log(b, c, e);`,
  "assignment": `
    let a, o = {}; const source = { a: 1, b: 2 };
    log(({ a, ...o.rest } = source) === source, a, o); [{ ...a }] = [source]; log(a);
    ({ a: o, ...a } = o = { a: 1, z: 2 }); log(o, a);`,
  "loops": `
    const kept = []; for (const { a, ...b } of [{ a: 1, x: 1 }, { a: 2, y: 2 }]) { const c = a; kept.push(() => [c, b]); }
    log(kept.map((f) => f()));
    for (var { length, ...letters } in { ab: 1 }); log(length, letters);
    let r; for ({ ...r } of [{ a: 1 }]) log(r);
    for (let { i, ...others } = { i: 0, j: 1 }; i < 2; i++) log(i, others);`,
  "catch": `try { throw { a: 1, b: 2 }; } catch ({ a, ...rest }) { let b = 3; log(a, rest, b); }`,
  "parameters": `
    function f(a, { b, ...c }, d = b, ...[e]) { log(a, b, c, d, e, arguments.length); } f(1, { b: 2, x: 3 }, undefined, 4);
    const g = (later = () => r, { ...r } = { y: 1 }) => later(); log(f.length, g.length, g());
    ({ set a({ ...v }) { log(v); } }).a = { z: 1 };
    const outer = 1; (function ({ a = outer, ...r }) { var outer = 2; log(a, outer); })({});`,
  "a parameter that the body declares again": `
    (function ({ a, ...r }) { var a; log(a); })({ a: 1 });
    (function ({ a = 0, ...r }) { var a; log(a); })({ a: 1 });
    (function ({ a, ...r }) { function a() {} log(typeof a); })({ a: 1 });`,
  "parameters of generators": `
    function* f({ a, ...r }, b = a) { yield [a, r, b, this.n, arguments.length]; }
    const o = { a: 1, c: 2 }; const iterator = f.call({ n: 3 }, o); o.a = 9; log(iterator.next().value, f.length);
    attempt(() => typeof f(null));
    attempt(() => typeof (async function* ({ ...r }) {})(null));
    class A { *m() { yield 1; } } class B extends A { *m({ ...r }) { yield* super.m(); yield r; } } log([...new B().m({ a: 1 })]);`,
  "a bad argument rejects an async function": `(async ({ ...r }) => {})(null).catch((error) => log(error.name));`,
}, [2015, 2017]);
