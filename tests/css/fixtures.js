// Pages and stylesheets for the browser tests.

export const PICO_PAGE = `
<header class="container"><nav><ul><li><strong>A</strong></li></ul><ul><li><a href="#" class="secondary">B</a></li></ul></nav>
<hgroup><h1>C</h1><p>D</p></hgroup></header>
<main class="container"><section class="grid"><h2>E</h2><p><mark>F</mark> <kbd>G</kbd> <abbr title="h">H</abbr><sub>1</sub></p></section>
<blockquote>I<footer><cite>J</cite></footer></blockquote><pre><code>K</code></pre><hr>
<form><fieldset role="group"><input placeholder="l"><button>M</button></fieldset><input type="search">
<input aria-invalid="true"><input aria-invalid="false" disabled><small>N</small><input type="date"><input type="file">
<label><input type="checkbox" role="switch" checked>O</label><input type="radio" checked><input type="range">
<select><option>P</option></select><textarea></textarea><button class="outline contrast" data-tooltip="q">Q</button></form>
<table class="striped"><thead><tr><th>R</th></tr></thead><tbody><tr><td>S</td></tr><tr><td>T</td></tr></tbody></table>
<details open><summary role="button">U</summary>V</details><details class="dropdown"><summary>W</summary><ul><li>X</li></ul></details>
<article data-theme="dark"><header>Y</header><progress value="1" max="3"></progress><a role="button">Z</a><footer>a</footer></article>
<nav aria-label="breadcrumb"><ul><li><a href="#">b</a></li><li>c</li></ul></nav></main>`;

export const TREE = `
<div class="a" id="top"><p class="b"><i class="c"></i><b class="c d"></b></p><p class="d"><i class="a"></i></p></div>
<div class="b"><div class="a"><p class="c"><i></i></p></div><p class="c"></p></div>`;

export const NESTING = `
.a {
  color: red;
  & { color: green; order: 1 }
  order: 2;
  > p { margin: 1px; margin-top: 2px; + p { inset: 1px 2px } }
  .b & { color: #00f8 }
  :not(&) > .c { order: 3 }
  @media (400px <= width < 2000px) { padding: 1px; i { color: hwb(90 20% 20%) } }
  @media (width > 900px) { padding: 2px }
  @layer inner { z-index: 1; p& { z-index: 2 } }
  @scope (.b) to (.d) { z-index: 6; .c { z-index: 7 } & > i { opacity: .5 } }
}
#top, .b { .c { flex-grow: 1 } }
.b .a .c { flex-grow: 2 }
.a p { .b & { flex-shrink: 2 } &.d i, &:has(> .c) { flex-shrink: 3 } :has(&) { orphans: 5 } }
p::before, .c { content: "x"; @supports (top: 0) { color: rgb(1 2 3 / 20%) } & i { widows: 7 } }
div { p:nth-child(1 of &, .d) { tab-size: 3 } & & { tab-size: 4 } }
`;

export const SCOPES = `
& p { order: 1 } p { order: 2 }
@scope (p) { i { top: 1px; .a & { top: 2px } div > p > & { left: 1px } :not(&) { right: 1px } } }
@scope (.b) { .c, .b { div & { flex-grow: 1 } > i { flex-grow: 2 } :is(&) { flex-shrink: 2 } } }
@scope (.a) to (& > .d) { z-index: 1; :scope > p { body & { z-index: 2 } } > p { .b & { z-index: 3 } } * { widows: 5 } }
@scope (.a) { @media (width > 0) { p { #top & { bottom: 2px } } } @scope (& > .b) { i { orphans: 4 } } }
@scope (.a) { p { @scope (.b &) { i { tab-size: 2 } } } }
.a { @scope (p) { @media (width > 0) { opacity: .5 } } }
`;

/** Each test is true, and would be false if only one of its two sides were minified. */
export const STYLE_QUERIES = [
  "500ms",
  "0.50",
  "1.0",
  "1 / 2",
  "a , b",
  "#FF0000",
  "rgb(0 0 0 / 50%)",
  "0px",
  "calc(1px + 2px)",
  "calc(100% + 50%)",
  "calc(2 * (1px + 1em))",
  "(1)",
]
  .map((value, index) => `
    @property --initial${index} { syntax: "*"; inherits: true; initial-value: ${value} }
    @function --same${index}(--given, --default: ${value}) {
      result: if(style(--given: ${value}) and style(--default: ${value}): 1; else: 2);
    }
    body { --set${index}: ${value} }
    p:nth-child(${index + 1}) {
      order: if(style(--set${index}: ${value}): 1; else: 2);
      z-index: if(style((--initial${index}: ${value}) or (--other: 1)): 1; else: 2);
      flex-grow: --same${index}(${value.includes(",") ? `{${value}}` : value});
      @container style(--set${index}: ${value}) { widows: 7 }
    }`).join("");

export const IMPORT_FIXTURES = [
  {
    "entry.css": '@import "a.css"; @import "b.css"; @import "a.css";',
    "a.css": "@layer a { p { color: red } } p { order: 1 }",
    "b.css": "@layer b { p { color: green } } p { order: 2 }",
  },
  {
    "entry.css": '@import "a.css" layer;',
    "a.css": '@import "b.css"; p { color: red }',
    "b.css": "body p { color: green }",
  },
  {
    "entry.css": '@import "a.css" layer(one) print; @import "b.css" layer(two); @import "a.css" layer(one);',
    "a.css": "p { color: green }",
    "b.css": "p { color: red }",
  },
  {
    "entry.css": '@import "a.css" layer(one); @import "b.css" (min-width: 1px);',
    "a.css": "p { color: red }",
    "b.css": '@import "/c.css" layer(two) supports(top: 0); @import "/d.css" layer(one);',
    "c.css": "p { color: green }",
    "d.css": "p { order: 1 }",
  },
];

const PROPERTIES = ["order", "z-index", "flex-grow", "flex-shrink", "orphans", "widows", "column-count", "tab-size"];
const CONDITIONS = [
  "",
  "",
  "",
  "",
  "layer",
  "layer(x)",
  "layer(y)",
  "layer(x.y) print",
  "screen",
  "supports(top: 0)",
  "supports(a: b)",
];

/** Files that import each other at random, also in cycles, and set the same properties in and out of layers. */
export function randomImports(random) {
  const names = ["entry.css", "a.css", "b.css", "c.css", "d.css"];
  const some = (most, make) => Array.from({ length: random.below(most + 1) }, make).join("\n");
  const rule = () =>
    `p { ${random.pick(PROPERTIES)}: ${1 + random.below(9)} ${random.chance(0.3) ? "!important" : ""} }`;
  const block = () =>
    random.chance(0.2) ? rule() : `@layer ${random.pick(["x", "y", "z", "x.y", ""])} { ${some(4, rule)} }`;
  const importRule = () => `@import "${random.pick(names)}" ${random.pick(CONDITIONS)};`;
  const file = () =>
    `${random.chance(0.2) ? "@layer z, y;" : ""} ${importRule()} ${some(2, importRule)} ${some(3, block)}`;
  return Object.fromEntries(names.map((name) => [name, file()]));
}
