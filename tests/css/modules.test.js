import assert from "node:assert/strict";
import { project } from "../support/project.js";
import { errorsOf } from "../support/run.js";
import { cases, compact } from "./support.js";

const local = { loader: "local-css", sourcefile: "ui/m.module.css" };

cases("names in selectors", local, [
  [".a #b:not(.c){top:0}", ".m_a #m_b:not(.m_c){top:0}"],
  [":global(.a) .b:global(.c .d){top:0}", ".a .m_b.c .d{top:0}"],
  [".a :global .b>:local .c{top:0}", ".m_a .b>.m_c{top:0}"],
  [".a:global(p){top:0}", ".m_a:is(p){top:0}"],
  [":global{.a{top:0}}.b{top:0}", ".a{top:0}.m_b{top:0}"],
  [":nth-child(+2n + 1 of .a){top:0}", ":nth-child(2n+1 of .m_a){top:0}"],
  ["@scope(.a) to (.b){p{top:0}}", "@scope(.m_a) to (.m_b){p{top:0}}"],
  [".a,:global(.m_a){top:0}", ".m_a2,.m_a{top:0}"],
]);

cases("names in at-rules and values", local, [
  [
    "@keyframes a{}p{animation:1s ease infinite a,ease ease}",
    "@keyframes m_a{}p{animation:1s ease infinite m_a,ease m_ease}",
  ],
  ['p{animation-name:a,none,"b c"}', String.raw`p{animation-name:m_a,none,m_b\ c}`],
  [
    "@counter-style a{system:extends b}p{list-style:inside a}",
    "@counter-style m_a{system:extends m_b}p{list-style:inside m_a}",
  ],
  ["p{content:counter(a,b)}", "p{content:counter(a,m_b)}"],
  ["@container a (width>0){p{container:a b/size}}", "@container m_a (width>0){p{container:m_a m_b/size}}"],
  ["p{:global{animation:a;list-style:b;container:c/size}}", "p{animation:a;list-style:b;container:c/size}"],
  "p{list-style-type:none;list-style:square outside;container-name:none;animation:inherit}",
  "@container not (width>0){p{top:0}}",
]);

cases("the names of animations can be marked", local, [
  ["@keyframes :global(a){}@keyframes :local(b){}", "@keyframes a{}@keyframes m_b{}"],
  ["p{animation:1s :global(a),global(b) 2s,c}", "p{animation:1s a,b 2s,m_c}"],
  [":global p{animation-name:local(a),:local( b ),c}", "p{animation-name:m_a,m_b,c}"],
]);

cases("global-css starts out global", { ...local, loader: "global-css" }, [[".a :local(.b){top:0}", ".a .m_b{top:0}"]]);
cases("css leaves the annotations alone", {}, [
  ":local(.a) :global .b{composes:c}",
  "@value a: b;:export{c:a}@keyframes :global(d){}",
]);

Deno.test("minified names are short, and avoid global ones", async () => {
  assert.equal(
    await compact(".rare,.often .often,:global(.a){top:0}", { ...local, minify: true }),
    ".c,.b .b,.a{top:0}",
  );
});

async function exportsOf(files, options) {
  using folder = project({
    "app.js": 'import names from "./a.module.css"; console.log(JSON.stringify(names));',
    ...files,
  });
  const { warnings } = await folder.build({ format: "iife", minifyWhitespace: true, ...options });
  return { names: JSON.parse(folder.run("out/app.js")), code: folder.read("out/app.css").trim(), warnings };
}

Deno.test("composes works within a file, across files and from global", async () => {
  const { names, code } = await exportsOf({
    "a.module.css": '.button{composes:glow from "./b.module.css";top:0}.send{composes:button;composes:x y from global}',
    "b.module.css": ".glow{left:0}",
  });
  assert.deepEqual(names, { button: "b_glow a_button", send: "b_glow a_button x y a_send" });
  assert.equal(code, ".b_glow{left:0}.a_button{top:0}.a_send{}");
});

Deno.test("a cycle of composes ends", async () => {
  const { names } = await exportsOf({ "a.module.css": ".a{composes:b}.b{composes:a}" });
  assert.deepEqual(names, { a: "a_b a_a", b: "a_a a_b" });
});

Deno.test("the same name in two files of one name stays two names", async () => {
  const { code } = await exportsOf({
    "a.module.css": '@import "x/a.module.css";.b{top:0}',
    "x/a.module.css": ".b{top:0}",
  });
  assert.equal(new Set(code.match(/\.a_b2?/g)).size, 2);
});

Deno.test("plugins see the kind composes-from", async () => {
  const kinds = [];
  const setup = (build) => build.onResolve({ filter: /b\.module/ }, ({ kind }) => void kinds.push(kind));
  await exportsOf({ "a.module.css": '.a{composes:b from "./b.module.css"}', "b.module.css": ".b{}" }, {
    plugins: [{ name: "spy", setup }],
  });
  assert.deepEqual(kinds, ["composes-from"]);
});

Deno.test("mistakes in composes are reported", async () => {
  const other = { "b.module.css": ".glow{top:0}" };
  const [error] = await errorsOf(exportsOf({ "a.module.css": '.a{composes:glwo from "./b.module.css"}', ...other }));
  assert.deepEqual([error.location.column, error.location.suggestion], [12, "glow"]);
  const { warnings } = await exportsOf({
    "a.module.css": '.a{composes:glow from "./b.module.css";top:1px}p .b{composes:a}',
    ...other,
  });
  assert.deepEqual(warnings.map(({ id }) => id).sort(), ["css-syntax-error", "undefined-composes-from"]);
});
