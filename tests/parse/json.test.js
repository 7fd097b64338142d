import assert from "node:assert/strict";
import vm from "node:vm";
import { transform } from "../../mod.ts";
import { JSON_TEXTS, lines } from "./samples.js";
import { accepted, refused } from "./support.js";

const JSON_LOADER = { loader: "json" };

Deno.test("JSON gives the value that JSON.parse gives", async () => {
  for (const text of [...JSON_TEXTS, '{"__proto__": {"a": 1}, "b": [{"\\u005f_proto__": null}]}']) {
    const module = {};
    vm.runInNewContext((await transform(`\ufeff${text}\r\n`, JSON_LOADER)).code, { module });
    assert.equal(JSON.stringify(module.exports), JSON.stringify(JSON.parse(text)));
    assert.equal(accepted(text, JSON_LOADER).language, "data");
  }
});

Deno.test("JavaScript that is not JSON is refused", () => {
  const texts = lines`
    ⏎
    [1,]
    [,]
    [1 2]
    {"a": 1,}
    {"a" 1}
    {a: 1}
    {"a": 1]
    'a'
    "\x41"
    "\u{41}"
    "\v"
    // a⏎1
    [1 /* a */]
    01
    1.
    .5
    0x1
    1_0
    1n
    +1
    - 1
    NaN
    1 2
  `;
  for (const text of [...texts, '"\t"']) refused(text, JSON_LOADER);
  assert.equal(refused('["//", /* a */ 1]', JSON_LOADER).location.column, 7);
});

Deno.test("a key that repeats is a warning that points at both", () => {
  const [{ id, location, notes }] = accepted('{"a": 1, "b": {"a": 2}, "a": 3}', JSON_LOADER).messages;
  assert.deepEqual([id, location.column, notes[0].location.column], ["duplicate-object-key", 24, 1]);
});
