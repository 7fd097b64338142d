import { assertSameTrace } from "../support/run.js";
import { keepsBehaviour } from "./support.js";

const ATTEMPT = "function attempt(f) { try { log(f()) } catch (error) { log(error.name) } }";

keepsBehaviour("a call keeps its this", [
  `const o = { f() { "use strict"; return this === o } };
   log((0, o.f)(), (true && o.f)(), (1 ? o.f : 0)(), (null ?? o?.f)(), (0, o.f)\`\`, (() => o.f)()(), (o?.f)());
   const g = o.f; log(g());`,
  `const o = { f() { "use strict"; return this === o } }; function same(a) { return a } log(same(o.f)())`,
  `with ({ f() { "use strict"; return typeof this } }) log(f(), (0, f)(), (1 && f)())`,
]);

keepsBehaviour("an indirect eval stays indirect, and a direct one sees every variable", [
  `(function () { var local = 1; log((0, eval)("typeof local"), (true && eval)("typeof local")); })()`,
  `(function () { var local = 1; const run = eval; log(run("typeof local"), local); })()`,
  `(function () { const a = 1; let b = 2; function c() { return 3 } eval("b = 5"); log(eval("a + c()"), b) })()`,
  `(function () { (() => eval("var inner = 1"))(); log(typeof inner) })()`,
  `class A { #hidden = 1; read() { return eval("this.#hidden") } } log(new A().read())`,
]);

keepsBehaviour("an anonymous function stays anonymous", [
  `let a = (0, function () {}), b = true && (() => {}), c = 1 ? class {} : 0, d = (() => () => {})();
   log(a.name, b.name, c.name, d.name, { key: (0, () => {}) }.key.name)`,
]);

keepsBehaviour("typeof and delete keep their operands' meaning", [
  `${ATTEMPT} attempt(() => typeof (0, missing)); attempt(() => { const a = missing; return typeof a })`,
  `const o = { p: 1 }; log(delete (0, o.p), delete (true && o.p), o.p); var one = 1; log(delete one, delete NaN)`,
]);

keepsBehaviour("the temporal dead zone is respected", [
  `${ATTEMPT} attempt(() => { early; let early = 1 }); attempt(() => { early = 1; let early })`,
  `${ATTEMPT} function read() { return late } attempt(read); const late = 1; attempt(read)`,
  `${ATTEMPT} attempt(() => { switch (log() ?? 1) { case 0: let a = 1; case 1: return a } })`,
  `${ATTEMPT} attempt(() => { return read(); const never = 1; function read() { return never } })`,
  `${ATTEMPT} attempt(() => { for (const a of [a]); }); attempt((a = b, b) => 1)`,
  `${ATTEMPT} attempt(() => new class extends Object { constructor() { this; super() } })`,
  `${ATTEMPT} attempt(() => { const a = 1; a = 2 }); attempt(() => { const a = null; ({ ...a } = {}) })`,
]);

keepsBehaviour("a var is undefined until its initialiser has run", [
  "function read() { return value } log(read()); var value = 1; log(read())",
  "if (log()) { var value = 1 } log(value)",
  "for (var i = 0; i < 2; i++) { var kept; log(kept); kept = i }",
  "const all = []; for (var i = 0; i < 2; i++) { var shared = i; all.push(() => shared) } log(all.map((f) => f()))",
  "log(hoisted); if (false) { var hoisted = 1 }",
  "var twice = 1; log(twice); var twice = 2; log(twice)",
]);

keepsBehaviour("functions in blocks and repeated functions", [
  "log(typeof f); if (false) { function f() {} } log(f)",
  "if (true) function f() { return 1 } log(f())",
  "function f() { return 1 } log(f()); function f() { return 2 }",
  "const name = 1; for (let i of [0, 1]) { function f() { return i } } log(name, f())",
  "{ let f; { function f() {} } } log(typeof f)",
]);

keepsBehaviour("getters and conversions run as often, and in the same order", [
  `const o = { get p() { log("get"); return log } }; o.p; const a = log("first"); o.p(a); o.p ? o.p : 0`,
  "const o = { valueOf() { log(1); return 1 }, toString() { log(2); return '' } }; o + ''; `${o}`; -o; o == 1; ({ [o]: 1 })",
  "const unused = class { [{ toString() { log('key') } }] }",
  "const saved = Math.random; log((Math.random = null), typeof saved)",
  "const before = typeof added; log((globalThis.added = 1), before)",
  "const start = new Date(); for (const end = Date.now() + 2; Date.now() < end;); log(start < new Date())",
]);

keepsBehaviour("with and arguments can change a variable unseen", [
  "const a = 1; with ({ a: 2, undefined: 3 }) log(a, undefined)",
  "(function (a) { const b = a; arguments[0] = 2; log(a, b) })(1)",
  "(function (a) { a = 2; log(arguments[0]) })(1)",
  "try { throw 1 } catch (e) { var e = 2; log(e) } log(e)",
]);

keepsBehaviour("__proto__ and other special keys", [
  `const has = (o) => Object.hasOwn(o, "__proto__");
   log(has({ ["__proto__"]: 1 }), has({ "__proto__": {} }), { ...{ __proto__: { p: 1 } } }.p)`,
  `(function () { const __proto__ = []; log(Object.keys({ __proto__ })) })()`,
  `class A { ["constructor"]() { return 1 } } log(new A().constructor())`,
]);

keepsBehaviour("an else stays with its if, through a label", [
  "for (const a of [0, 1]) for (const b of [0, 1]) { if (a) exit: { if (b) break exit; } else for (;;) { log(a, b); break } }",
]);

keepsBehaviour("an unused class still checks its base", [
  `${ATTEMPT} attempt(() => { function* base() {} function helper() {} class Unused extends base { m() { helper() } } })`,
]);

keepsBehaviour("a string does not become a directive", [
  `(function () { if (true) "use strict"; log(typeof this) })()`,
  `(function () { { "use strict" } log(typeof this) })()`,
]);

Deno.test("keepNames keeps names, and the effects next to them", async () => {
  const source = `(function () {
    function first() {} log("effect"); function unused() {}
    const second = () => {}; class Third {} class Fourth { static seen = log(this.name) }
    log(first.name, second.name, Third.name, (function inner() {}).name);
  })()`;
  for (const format of [undefined, "iife"]) await assertSameTrace(source, { minify: true, keepNames: true, format });
});

keepsBehaviour("a built-in is read after the code that replaces it", [
  `function install() { Reflect.describe = (a) => "new " + a; return 1 }
   log((() => { const a = install(); return Reflect.describe(a) })())`,
  `function freeze() { Date.now = () => 5; return 1 } log((() => { const a = freeze(); return Date.now() + a })())`,
  `function shift() { Math.offset = (Math.offset ?? 0) + 1; return 1 }
   log((() => { const a = shift(); return Math.offset + a })())`,
  `function install() { Array.prototype.second = function () { return this[1] }; return [1, 2] }
   log((() => { const a = install(); return Array.prototype.second.call(a) })())`,
  `function fake() { globalThis.Date = class { faked = true }; return 1 }
   log((() => { const a = fake(); return new Date(a).faked })())`,
  `function fake() { globalThis.parseInt = (a) => "fake " + a; return true } log(fake() ? parseInt("1") : parseInt("2"))`,
  `function fake() { globalThis.JSON = {}; return true } fake() ? JSON.mark = 1 : JSON.mark = 2; log(JSON.mark)`,
  `(async () => { const a = await 1; return Object.late(a) })().then(log); Object.late = (a) => a + 1`,
  `function* steps() { const a = yield; return String.late(a) }
   const running = steps(); running.next(); String.late = (a) => a + 1; log(running.next(1).value)`,
]);

keepsBehaviour("delete of a folded value is not delete of a name", [
  `log(delete (0 / 0), delete (1 / 0), delete (0, NaN), delete (1 && Infinity), delete +"a", delete (0, undefined))`,
  `const none = NaN; log(delete (0, none), delete (0, Number.NaN), delete (() => NaN)(), delete Number("a"))`,
]);

keepsBehaviour("a call that is assigned to stays a call", [
  `${ATTEMPT} function nothing() {} attempt(() => nothing() = log(1)); attempt(() => nothing()++);
   attempt(() => { for (nothing() in { a: 1 }); }); attempt(() => { for (nothing() of [1]); })`,
  `${ATTEMPT} function same(a) { return a } let a = 1; attempt(() => same(a) = 2); attempt(() => same(a) += 2); log(a)`,
  `${ATTEMPT} attempt(() => String("a") = 1); attempt(() => --Math.abs(1)); attempt(() => (() => 1)() = 1)`,
]);
