import assert from "node:assert/strict";
import { lines } from "./samples.js";
import { accepted } from "./support.js";

function membersOf(text, compilerOptions = {}) {
  const tsconfigRaw = {
    compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true, ...compilerOptions },
  };
  return accepted(text, { loader: "ts", tsconfigRaw }).ast.body.at(-1).body.body;
}

/** A keyword by its name, and a reference by its last name after a `&`. */
const show = (hint) => hint && (hint.name ?? `&${hint.typeName.name ?? hint.typeName.property.name}`);
const hintOf = (type, before = "", options) =>
  show(membersOf(`${before}; class A { @d a: ${type} }`, options)[0].hints.annotation);

Deno.test("types reduce to what metadata can say", () => {
  const table = lines`
    string → String
    "a" | ´b§{c}´ | (string) → String
    -1 | 2 | number | never → Number
    true | false → Boolean
    1n → BigInt
    symbol → Symbol
    void → undefined
    null → undefined
    any → Object
    unknown | string → Object
    { a: 1 } → Object
    keyof B[] → Object
    typeof b → Object
    B["c"] → Object
    string | number → Object
    readonly B[] → Array
    (B | C)[] → Array
    [1, 2] → Array
    (a: B) => C | D → Function
    new () => B → Function
    B<C> → &B
    B.C → &C
    | B | B → &B
    B | C → Object
    B & C → Object
    B extends C ? string : "a" → String
    B extends C ? D extends E ? 1 : 2 : string → Object
  `;
  for (const [type, expected] of table.map((line) => line.split(" → "))) assert.equal(hintOf(type), expected, type);
});

Deno.test("null counts in a union only under strictNullChecks", () => {
  assert.equal(hintOf("B | null | undefined", "", { strictNullChecks: false }), "&B");
  assert.equal(hintOf("B | null", "", { strictNullChecks: true }), "Object");
});

Deno.test("a type of the file is not taken for a global", () => {
  assert.equal(hintOf("Request", "import type { Request } from 'a'"), "Object");
  assert.equal(hintOf("Request", "interface Request {}"), "Object");
  assert.equal(hintOf("B", "interface B {} class B {}"), "&B");
  assert.equal(hintOf("B", "type B = C; type C = 'a' | 'b'"), "String");
  assert.equal(hintOf("B", "type B = C; type C = B"), "Object");
  assert.equal(show(membersOf("class A<Event> { @d a: Event }")[0].hints.annotation), "Object");
});

Deno.test("only what is decorated has hints", () => {
  const members = membersOf(`@d class A {
    constructor(a: B, b, ...c: string[]) {}
    plain(a: B): C {}
    decorated(@d a: number, ...b: Array<B>): a is 1 {}
    @d get pair(): B {}
    set pair(a: C) {}
    field: B;
  }`);
  assert.deepEqual(members.map(({ hints }) => hints && [show(hints.annotation), ...hints.parameters.map(show)]), [
    [null, "&B", "Object", "String"],
    null,
    ["Boolean", "Number", "&B"],
    ["&B"],
    [null, "&C"],
    null,
  ]);
  assert.equal(membersOf("class A { @d a: B }", { emitDecoratorMetadata: false })[0].hints, null);
});
