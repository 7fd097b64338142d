import assert from "node:assert/strict";
import { minified } from "./support.js";

/** Enough code that the function around it gets one pass only. */
const BULK = Array.from({ length: 600 }, (_, index) => `z(${index})`).join();

function inLargeFunction(body) {
  const code = minified(`function t(a){${body};${BULK}}`);
  return code.slice("function t(a){".length, code.indexOf(BULK));
}

Deno.test("a large function loses what only its dead code used", () => {
  assert.equal(inLargeFunction("function f(){g()}function g(){h()}function h(){y()}if(false)f()"), "");
  assert.equal(inLargeFunction("const debug=1>2;function f(){y()}if(debug)f()"), "");
});

Deno.test("one pass finishes a declaration and a call", () => {
  assert.equal(inLargeFunction("const b=void 0;y(b,b,b,b)"), "let b;y(b,b,b,b),");
  assert.equal(inLargeFunction("y(Math.max(...[1,2]))"), "y(2),");
});

Deno.test("a small function inside a large one gets another pass", () => {
  assert.equal(inLargeFunction("y(function(){let b=a();return b==null?void 0:b.c})"), "y(function(){return a()?.c}),");
});

Deno.test("a constant that is found late reaches the functions above it", () => {
  assert.equal(
    minified("function t(){function f(){return b}const b=1+2;y(f,f)}"),
    "function t(){function f(){return 3}y(f,f)}",
  );
});
