import { testInEs5 } from "./support.js";

testInEs5("es5 block scopes", ["const-and-let", "for-of"], {
  "a variable stays in its block": `
    let a = 1;
    { let a = 2; { const a = 3; log(a); } log(a); }
    switch (a) { case 1: let a = 4; log(a); }
    try { throw 5; } catch (e) { { let e = 6; log(e); } log(e); }
    for (let turn = 0; turn < 2; turn++) { let fresh; log(fresh); fresh = turn; }
    { let Array = 7; log(Array); } log(a, typeof Array);`,
  "each turn has its own variable": `
    const reads = [];
    for (let i = 0; i < 2; i++) reads.push(() => i);
    for (let i = 0; i < 4; i++) { reads.push(() => i); i++; }
    for (let i = 0, first = () => i; reads.push(() => i), i < 2; reads.push(() => i), i++) reads.push(first);
    for (const key in { a: 1, b: 2 }) reads.push(() => key);
    for (let [value] of [[1], [2]]) { reads.push(() => value++, () => value); }
    for (let key in { c: 1 }) { reads.push(() => key); key += "!"; }
    var n = 0; do { const own = n; reads.push(() => () => own); } while (++n < 2);
    log(reads.map((read) => read()).map((value) => typeof value === "function" ? value() : value));`,
  "a closure may come before the declaration": `
    const reads = [];
    for (var n = 0; n < 2; n++) {
      function early() { return late; }
      const count = (k) => k ? count(k - 1) : late;
      const late = n;
      switch (n) { case 0: function inCase() { return own; } default: const own = n * 2; reads.push(inCase); }
      reads.push(early, () => count(2));
    }
    log(reads.map((read) => read()));`,
  "members of literals and classes keep their turn": `
    const all = [];
    (function () {
      for (let i = 0; i < 2; i++) all.push({ get v() { return i; }, self: this.a, first: arguments[0] }, new class { v = i; });
    }).call({ a: 1 }, 2);
    log(all);`,
  "a function in a box is called without this": `
    for (let i = 0; i < 1; i++) { let f = null; const set = () => f = function () { "use strict"; return this; }; set(); log(f()); }`,
  "constants and dead zones throw": `
    const a = 1;
    attempt(() => { a = step("value", 2); }); attempt(() => a++); attempt(() => { [a] = [2]; }); attempt(() => a || (a = 2));
    attempt(() => { b; let b; }); attempt(() => { let b = b; }); attempt(() => { typeof B; class B {} });
    log(a);`,
  "functions in blocks": `
    (function () { "use strict"; { log(f()); function f() { return 1; } } log(typeof f); })();
    (function () { log(typeof g); if (true) { function g() { return 1; } } else { function g() { return 2; } } log(g()); })();`,
});

testInEs5("es5 patterns", ["destructuring", "default-argument", "rest-argument", "array-spread", "for-of"], {
  "parameters keep length, order and scope": `
    var outer = "outer";
    function f(a, { b }, c = b + outer, ...[d, e = 5]) { var outer = "inner"; return [a, b, c, d, e]; }
    function g(a, read = () => a) { var a = 2; return [a, read()]; }
    function tied(a, b = 1) { a = 2; return arguments[0]; }
    function around() { return ((a = arguments[0], ...others) => [this.v, a, others, arguments.length])(void 0, 2); }
    log(f.length, f(1, { b: 2 }, void 0, 4), g(1), tied(1), around.call({ v: 0 }, 1));
    attempt(() => (function (a = b, b) {})());
    ({ set a([v] = [3]) { log(v); } }).a = void 0;`,
  "an array pattern reads no more than it needs, in turn": `
    var [a, , b] = spy("plain", [1, 2, 3, 4]), [] = spy("empty", []), [c, ...d] = spy("rest", [1, 2]);
    var o = {}, [e = step("default", 1), [f], g] = spy("outer", [void 0, spy("inner", [2, 3])]);
    [step("target", o).x, ...o.y] = spy("members", [1, 2]);
    log(a, b, c, d, e, f, g, o);
    [a, b] = [b, a]; log(a, b, ([a] = "xy"));`,
  "an error closes the iterators": `
    attempt(() => { const [[a = null.a]] = spy("outer", [spy("inner", [void 0, 1])]); });
    attempt(() => { const [{ a }] = spy("object", [null]); });
    attempt(() => { [null.a] = spy("member", [1]); });`,
  "object patterns": `
    const { a, b: { c = 2 } = {}, [step("key", "d")]: d, "e-f": e, ...others } = { a: 1, d: 3, "e-f": 4, g: 5 };
    log(a, c, d, e, others);
    attempt(() => { const {} = null; });
    try { throw { p: 1 }; } catch ({ p, q = p }) { log(p, q); }
    for (const { length } in { abc: 1 }) log(length);
    (function (node) { var { node, value } = node; log(node, value); })({ node: 1, value: 2 });`,
  "spread": `
    const o = { m(...all) { return [this === o, all]; } };
    log([0, ...spy("a", [1]), , [2], ..."a😀"], step("object", o).m(...new Set([1]), [2]), o?.m?.(...[3]), new Array(...[1, 2]), 1 in [...[1, , 2]]);
    attempt(() => [...{ length: 1 }]);`,
  "for-of closes the iterator when it is left early": `
    outer: for (const a of spy("a", [1, 2])) for (const b of spy("b", [1, 2])) { if (a === 1) continue outer; break outer; }
    attempt(() => { for (const c of spy("c", [1])) return c; });
    attempt(() => { for (const d of spy("d", [1])) null.a; });
    var o = {}; for (o.e of spy("e", [1])); log(o);`,
});
