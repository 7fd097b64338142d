// The stages on their own, with no files.
import assert from "node:assert/strict";
import { link } from "../../lib/link/link.ts";
import { renderChunk } from "../../lib/link/write/render.ts";
import { transformSettings } from "../../lib/options/transform.ts";
import { parse } from "../../lib/parse/parse.ts";
import { runtimeCode } from "../../lib/pipeline/chunks.ts";
import { printLinked } from "../../lib/pipeline/in_memory.ts";
import { sameLinkage, summarize } from "../../lib/summarize/summarize.ts";
import { trace } from "../support/run.js";

const settings = { ...transformSettings({ format: "iife" }), bundle: true, treeShaking: true };

/** Links `sources`, in which a path is an index. The first is the entry. `order` is where each is in the input. */
function linkSources(sources, order = sources.map((_, index) => index)) {
  const snapshots = [];
  sources.forEach((text, index) => snapshots[order[index]] = parse({ path: `m${index}`, text }, settings));
  snapshots.push(parse({ path: "runtime", text: runtimeCode([], settings, {}) }, settings));
  const modules = snapshots.map((snapshot) => {
    const summary = summarize(snapshot, settings);
    const resolutions = summary.imports.map(({ path }) => ({ kind: "module", module: order[path] }));
    return { path: snapshot.source.path, summary, resolutions, sideEffects: true, asset: -1, isEmpty: false };
  });
  const input = { modules, entries: [order[0]], runtime: sources.length, locate: () => null };
  const { chunks: [chunk], messages } = link(input, settings);
  assert.deepEqual(messages, []);
  const decoder = new TextDecoder();
  const { header, footer } = renderChunk(chunk, [], settings);
  const body = chunk.modules.map(({ module, plan, before }) =>
    before +
    decoder.decode(
      printLinked({ snapshot: snapshots[module], settings, inputMap: null }, modules[module].summary, plan, []).bytes,
    )
  );
  return header + body.join("") + footer;
}

const LENGTH = 20_000;
const chain = (
  first,
  middle,
  last,
) => [first, ...Array.from({ length: LENGTH }, (_, index) => middle(index + 2)), last];

Deno.test("a chain of 20,000 modules links, and runs on demand", async () => {
  const step = (next) => `import { n as next } from "${next}"; export const n = next + 1;`;
  const sources = chain(`log(require("1").n);`, step, `export const n = 0;`);
  assert.deepEqual(await trace(linkSources(sources)), [`${LENGTH}`]);
});

Deno.test("a chain of 20,000 re-exports and stars links", async () => {
  const step = (next) => `export { n } from "${next}"; export * from "${next}"; export var own${next} = ${next};`;
  const first = `import * as all from "1"; import { n, far } from "1"; log(n, far, Object.keys(all).length);`;
  const sources = chain(first, step, `export let n = 1, far = 2;`);
  assert.deepEqual(await trace(linkSources(sources)), [`1 2 ${LENGTH + 2}`]);
});

Deno.test("a chain of modules with two stars each, and imports through them, links", async () => {
  // Each module has a star to the next and one to a leaf, and imports from the next leaf and from the last.
  const length = LENGTH / 2;
  const leaves = Array.from({ length }, (_, index) => `export var leaf${index} = ${index};`);
  const links = leaves.map((_, index) =>
    index === length - 1 ? `export * from "${length + index}"; export var far = 1, sum${index} = 0;` : `
      export * from "${index + 1}"; export * from "${length + index}";
      import { leaf${index + 1} as leaf, sum${index + 1} as rest, far } from "${index + 1}";
      export var sum${index} = rest + leaf * far;`
  );
  links[0] += "log(sum0);";
  assert.deepEqual(await trace(linkSources([...links, ...leaves])), [`${length * (length - 1) / 2}`]);
});

Deno.test("the order of the input has no effect", () => {
  const sources = [
    `import { n } from "1"; import "2"; log(n, require("3"));`,
    `import { n as other } from "2"; export let n = f(other);`,
    `import "1"; export let n = f();`,
    `module.exports = 1;`,
  ];
  assert.equal(linkSources(sources, [3, 2, 0, 1]), linkSources(sources));
});

Deno.test("an edit inside a function leaves the linkage as it was", () => {
  const summaryOf = (text) => structuredClone(summarize(parse({ path: "a", text }, settings), settings));
  const before = summaryOf(`import { a } from "a"; export function f() { return a + require("b"); }`);
  const moved = `\n\nimport { a } from "a"; export function f(c) { let d = c * 2; return a + d + require("b"); }`;
  assert.ok(sameLinkage(before, summaryOf(moved)));
  assert.ok(!sameLinkage(before, summaryOf(moved.replace("a + d", "d"))));
  assert.ok(!sameLinkage(before, summaryOf(moved.replace("c * 2", "newGlobal"))));
});
