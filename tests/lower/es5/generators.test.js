import { testInEs5 } from "./support.js";

const DRIVE = `
  function drive(generator, ...calls) {
    for (const [method, value] of calls) attempt(() => generator[method](value));
    for (let turn = 1, step; !step?.done; turn++) log(step = generator.next(turn));
  }`;

testInEs5("es5 generators", ["generator", "destructuring", "const-and-let"], {
  "operands keep their order around a yield": DRIVE + `
    drive(function* () {
      let a = 1; const o = { m(...all) { return [this === o, all]; }, n: 1 };
      log(a + (a = 5, yield) + a, o.m(a++, yield, ...[yield], a), [a, , yield], { a, [yield]: yield, m() {} }, \`\${a}\${yield}\`);
      o.n += yield o.n = 10; o[yield] = yield; a &&= yield; a = (yield) ? yield : 0;
      log(o, a, null ?? (yield), 0 && (yield), o?.m(yield), new Array(yield, 1), typeof (yield), delete o[yield], yield yield);
      const { b = yield, ...others } = { c: 1, ...yield };
      log(b, others, new class { [yield]() {} }());
    }());`,
  "loops, labels and switch": DRIVE + `
    drive(function* () {
      const reads = [], o = { a: 1, b: 2, c: 3 };
      outer: for (let i = 0; i < 3; i++) {
        reads.push(() => i);
        do { if (i === 1) continue outer; if (i === 2) break outer; yield i; for (;;) break; } while (!(yield));
      }
      for (const key in o) { delete o.b; yield key; }
      for (const value of spy("of", [1, 2, 3])) switch (value) { case 1: yield "one"; default: yield "other"; break; case (yield, 3): continue; }
      block: { yield; if (o) break block; yield "never"; }
      return reads.map((read) => read());
    }());`,
  "try, catch and finally": DRIVE + `
    function* g() {
      for (let i = 0; i < 2; i++) {
        try { try { yield "a"; if (i) return "r"; continue; } finally { yield "inner"; } } catch (e) { yield e; } finally { log("outer"); }
      }
    }
    drive(g()); drive(g(), ["next"], ["throw", "x"]); drive(g(), ["next"], ["return", "y"]); drive(g(), ["return", 1]); drive(g(), ["throw", new Error()]);
    drive(function* () { try { yield 1; throw 2; } finally { return 3; } }());
    drive(function* () { while (true) { try { break; } finally { log("whole"); } yield; } yield 1; }());
    drive(function* () { for (const a of spy("closed", [1, 2])) yield a; }(), ["next"], ["return", 1]);
    drive(function* () { const reads = []; for (const a of [1, 2]) try { throw yield a; } catch (e) { reads.push(() => e); } return reads.map((r) => r()); }());`,
  "yield*": DRIVE + `
    function* inner() { try { return yield 1; } catch (e) { yield e; } finally { log("left"); } }
    function* g() { log(yield* inner(), yield* [2]); yield* spy("bare", [3, 4]); }
    drive(g()); drive(g(), ["next"], ["throw", "x"]); drive(g(), ["next"], ["return", "y"]);
    drive(g(), ["next"], ["next"], ["next"], ["throw", new Error()]);`,
  "parameters run at the call, and the body later": DRIVE + `
    const o = { *g({ a }, b = step("default", 2)) { log("body"); yield [a, b, this === o, arguments.length, (() => arguments[0])(), f()]; function f() { return a; } } };
    attempt(() => o.g());
    const generator = o.g({ a: 1 }); log("made"); drive(generator);
    const self = function* () { self.next(); }(); attempt(() => self.next());
    log(generator[Symbol.iterator]() === generator, String(generator), Object.keys(generator));`,
  "async functions and generators": `
    class A { async m() { return 1; } }
    class B extends A { async *g({ n }) { try { for await (const v of [await super.m(), n]) yield v; } finally { log("done"); } } }
    (async () => {
      for await (const v of new B().g({ n: 2 })) log(v);
      await (async ({ a }) => {})().catch((error) => log(error.name));
    })();`,
});
