// Random nestings of the lowered features, in every place that gives them a different home, against the engine.
import assert from "node:assert/strict";
import process from "node:process";
import { trace } from "../../support/run.js";
import { lowered } from "./support.js";
import { seeded } from "../../support/random.js";

const LEAVES = [
  "1",
  "2",
  "null",
  "void 0",
  "o",
  "o",
  "v",
  "this",
  "this.#f",
  "this.#g",
  "super.p",
  "S.#s",
  "new.target",
];
const TARGETS = ["v", "o.a", "o.none", "n(o)[n('a')]", "this.#f", "n(this).#g", "super.p", "super[n('p')]", "S.#s"];

/** `E` is an expression, `T` a target and `W` an `await` where one may stand. `A` may hold no `await` of ours. */
const FORMS = [
  "n(E)",
  "(E)?.a",
  "(E)?.o.o?.a",
  "(E)?.[n(E) ? 'o' : 'a']",
  "(E)?.m?.(E)",
  "((E)?.m)?.(E)",
  "(E)?.o.m(E)",
  "(E)?.#f",
  "(E)?.#m?.(E)",
  "this.#m(E)",
  "super.m(E)",
  "super.m?.(E)",
  "delete (E)?.none",
  "(E) ?? (E)",
  "#f in Object(E)",
  "T = E",
  "T ??= E",
  "T ||= E",
  "T &&= E",
  "T **= n(2)",
  "T++",
  "--T",
  "[T = E] = [E]",
  "({ a: T = E, ...T } = { b: E, ...o })",
  "([{ ...T }, T] = [{ c: E }, E])",
  "{ a: E, ...E, o }",
  "W(E)",
  "(() => A)()",
  "((p = A) => p)()",
  "(({ a = A, ...r }, q = a) => [q, r])({ b: E })",
  "new class { [n('a')] = 1; [(E, 'b')] = v?.a; #q = 2; c = this.#q; }()",
  "class { static [(E, 'a')] = o?.a; static b = this.a; }.b",
  "W((async (p = A) => [p, await A])())",
];

const PLACES = [
  ["run() { return X; }", "new S().run()", false],
  ["async run() { return X; }", "new S().run()", true],
  ["async *run() { yield X; }", "new S().run().next()", true],
  ["async #r() { return (async () => X)(); } run() { return this.#r(); }", "new S().run()", true],
  ["run(p = X) { return p; }", "new S().run()", false],
  ["field = X;", "new S().field", false],
  ["constructor() { super(); this.result = X; }", "new S().result", false],
];

function expression({ pick, chance }, mayAwait) {
  let text = mayAwait ? "E" : "A";
  for (let round = 0; round < 5; round++) {
    text = text.replace(/\b[EA]\b/g, (hole) => {
      if (round === 4 || chance(round * 0.2)) return pick(LEAVES);
      const forms = hole === "E" ? FORMS : FORMS.filter((form) => !form.includes("W"));
      return `(${pick(forms).replace(/\bE\b/g, hole).replace("W", "await ").replace(/\bT\b/g, () => pick(TARGETS))})`;
    });
  }
  return text;
}

function program(random, count) {
  const cases = Array.from({ length: count }, (_, index) => {
    const [member, run, mayAwait] = PLACES[index % PLACES.length];
    return `async () => {
      let v; const o = { a: 1, get o() { return n(o); }, m(x) { return n(this === o, x); } };
      class S extends Base {
        #f = 3; static #s = 4; get #g() { return n(5); } set #g(x) { n(x); } #m(x) { return n(#f in this, x); }
        ${member.replace("X", () => expression(random, mayAwait))}
      }
      return ${run};
    }`;
  });
  return `
    const show = (x) => Object(x) === x ? typeof x + Object.keys(x) : String(x);
    function n(...all) { log(all.map(show).join()); return all[0]; }
    class Base { get p() { return n(6); } set p(x) { n(x); } m(x) { return n(this instanceof Base, x); } }
    (async () => { for (const run of [${cases}]) await run().then(n, (error) => n(error.name)); log("end"); })();`;
}

Deno.test("random programs behave the same when lowered", async () => {
  for (let seed = 1; seed <= Number(process.env.SEEDS ?? 10); seed++) {
    const source = program(seeded(seed), 14);
    const expected = await trace(source);
    assert.equal(expected.at(-1), "end");
    const code = await lowered(source, { minify: seed % 3 === 0 }, [5, 2015, 2015, 2017, 2021][seed % 5]);
    assert.deepEqual(await trace(code), expected, `seed ${seed}`);
  }
});
