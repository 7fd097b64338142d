import { testSameBehaviour } from "./support.js";

testSameBehaviour("exponent", {
  "numbers, bigints and their errors": `
    log(2 ** 3 ** 2, (-2) ** 2, "3" ** { valueOf: () => 2 }, BigInt(3) ** BigInt(41), BigInt(0) ** BigInt(0));
    attempt(() => BigInt(2) ** 2); attempt(() => 2 ** BigInt(2)); attempt(() => BigInt(2) ** BigInt(-1));`,
  "the target is evaluated once": `
    const o = { a: 3 }; step("object", o)[step("key", "a")] **= step("value", 2); log(o);
    let p = o; p.a **= (p = { a: 0 }, 2); log(o, p);`,
});

testSameBehaviour("optional chains", {
  "short circuits": `
    const o = { a: { b: null, n: 0 } };
    log(o?.a.b?.c.d.e, o.x?.[step("key")], o.x?.(step("argument")), o.a?.n?.toFixed(1), null?.a, 0?.toFixed());
    attempt(() => (o.x?.a).b);`,
  "calls keep their receiver": `
    const o = { n: 1, m() { "use strict"; return this?.n; }, inner() { return o; } };
    log(o.m?.(), o?.m(), o?.m?.(), (o?.m)(), (o?.m)?.(), (o.m)?.(), o?.inner().m?.(), (o?.inner?.().m)(), (o?.m)\`\`);
    log((o?.inner)?.().n, (o.x?.y)?.(), (0, o.m)?.());
    let p = o; log(p.m?.(p = null));`,
  "super": `
    class A { m() { return this.n; } } class B extends A { n = 2; m() { return [super.m?.(), super.x?.(), super.m?.name]; } }
    log(new B().m());`,
  "delete": `
    const o = { a: { b: 1 } }; log(delete o.x?.b, delete o?.a.b, o, delete null?.a.b);`,
  "a global is read once, and eval is indirect": `
    Object.defineProperty(globalThis, "counted", { get: () => step("read", { a: 1 }) });
    log(counted?.a, counted ?? 2);
    globalThis.where = "global"; (function () { const where = "local"; log(eval?.("where"), where); })();`,
  "temporaries survive re-entry": `
    const make = (n) => ({ n, get m() { if (n) again(make(n - 1)); return function () { return this.n; }; } });
    let again = function (o, result = [o][0].m?.()) { log(result); }; again(make(2));
    again = (o) => log([o][0].m?.()); again(make(2));
    let next; class A { result = next.m?.(); } again = (o) => { next = o; log(new A().result); }; again(make(2));`,
  "a temporary names no function": `
    log([(function () {})?.name, (class {} ?? 1).name, (() => {}).toString?.().length > 0]);
    const { name, ...rest } = function () {}; log([name]);`,
  "a class in a default keeps its name": `
    const o = () => ({ Object }); (function (A = class extends (o()?.Object) {}) { log(A.name); })();`,
}, [2015, 2019]);

testSameBehaviour("nullish and logical assignment", {
  "values": `log(0 ?? 1, null ?? 2, step("once", undefined) ?? step("", "") ?? 3, false ?? 4);`,
  "only assigns when it must": `
    const o = { get a() { return step("get", 1); }, set a(v) { log("set", v); } };
    o.a ||= 2; o.a &&= 3; o.a ??= 4; step("object", o)[step("key", "b")] ??= 5; log(o.b);
    const fixed = 1; fixed ||= 2; attempt(() => fixed &&= 2);`,
  "names functions":
    `let a, b = 1, c; a ||= () => {}; b &&= function () {}; c ??= class {}; log(a.name, b.name, c.name);`,
}, [2015, 2020]);

testSameBehaviour("literals", {
  "separators, bigints and optional catch": `
    log(1_000, 0x1_0n, typeof 1n, { 0x10n: 1 }, 123456789012345678901234567890n); try { throw 1; } catch { log("caught"); }`,
  "regular expressions": String.raw`
    log(/a.b/s.test("a\nb"), /(?<=a)b/.exec("ab").index, /(?<n>\/)\k<n>/.exec("//").groups.n, /\p{Lu}/u.test("É"));
    log(/a/d.exec("a").indices[0], /[\p{L}--a]/v.test("a"), /[(?<a>]/.source, /(?i:a)b/.test("Ab"));`,
  "a bad escape under a tag": String.raw`
    const tag = (strings) => strings; const site = () => tag${"`"}\u${"`"};
    log(site()[0], site().raw[0], site() === site(), Object.isFrozen(site()));`,
});
