import assert from "node:assert/strict";
import { stronglyConnected } from "../../lib/algorithms/components.ts";
import { parse } from "../../mod.ts";
import { callGraph } from "./call_graph.js";
import { readSources } from "./sources.js";

function cyclesIn(sources) {
  const functions = callGraph(sources);
  const indexOf = new Map(functions.map((entry, index) => [entry, index]));
  const edges = functions.map(({ callees }) => [...callees].map((callee) => indexOf.get(callee)));
  return stronglyConnected(edges)
    .filter((group) => group.length > 1 || edges[group[0]].includes(group[0]))
    .map((group) => group.map((index) => functions[index].label).sort());
}

Deno.test("the search finds each kind of call cycle, and passes a trampoline", () => {
  const count = (files) => cyclesIn(new Map(Object.entries(files).map(([name, text]) => [name, parse(text)]))).length;
  assert.equal(count({ "a.js": "function f() { f() }" }), 1);
  assert.equal(count({ "a.js": "const f = (n) => n.map(f)" }), 1);
  assert.equal(count({ "a.js": "function f(n) { n.some((item) => f(item)) }" }), 1);
  assert.equal(count({ "a.js": "function f(n) { walk(n, { enter() { f() } }) }" }), 1);
  assert.equal(count({ "a.js": "class A { f() { this.#g() } #g() { new A().f() } }" }), 1);
  assert.equal(
    count({
      "a.js": `import { g } from "./b.js"; export function f() { g() }`,
      "b.js": `import * as a from "./a.js"; export function g() { a.f() }`,
    }),
    1,
  );
  assert.equal(count({ "a.js": "function* f() { yield* f() }" }), 1);
  assert.equal(count({ "a.js": "function* f() { g() } function g() { run(f()) }" }), 1);
  assert.equal(count({ "a.js": "function* f() { yield f() }" }), 0);
});

Deno.test("no function in the project can call itself", () => {
  assert.deepEqual(cyclesIn(readSources()), []);
});
