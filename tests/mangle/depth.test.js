// Shapes on which a rule could recurse, or copy what it has built at each level.
import assert from "node:assert/strict";
import { minified } from "./support.js";

const SIZE = 8000;
const nested = (open, close) => `${open.repeat(SIZE)}innermost()${close.repeat(SIZE)}`;
const listed = (make) => Array.from({ length: SIZE }, (_, index) => make(index)).join("");

const SHAPES = {
  "right-leaning &&": nested("a && (", ")"),
  "ifs": nested("if (a) { g();", "}"),
  "sequences": nested("(g(), ", ")"),
  "jumps with else": nested("if (a) { g(); return } else ", ""),
  "immediate calls": `x = ${nested("(() => ", ")()")}`,
  "dead declarations": `${listed((index) => `if (0) { var v${index};`)}${"}".repeat(SIZE)} innermost()`,
  "guards": `${listed((index) => `if (a > ${index}) return; g();`)} innermost()`,
  "temporaries": `let v0 = innermost(); ${listed((index) => `let v${index + 1} = v${index} + 1;`)} return v${SIZE}`,
};

for (const [name, body] of Object.entries(SHAPES)) {
  Deno.test(`deep or long input: ${name}`, () => assert.match(minified(`function f(a) { ${body} }`), /innermost/));
}
