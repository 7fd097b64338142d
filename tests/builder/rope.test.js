import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Rope } from "../../lib/algorithms/rope.ts";

Deno.test("a rope gives the same bytes in batches and joined, whatever the sizes of its pieces", () => {
  const batch = 256 << 10;
  for (const sizes of [[], [0], [5], [0, 0], [1, batch, 1], [batch - 1, 1, 1], [3, batch + 1, 0, 7], [batch, batch]]) {
    const pieces = sizes.map((size, index) => new Uint8Array(size).fill(index + 1));
    const rope = new Rope(pieces);
    const whole = Buffer.concat(pieces);
    assert.equal(rope.length, whole.length);
    assert.ok(whole.equals(Buffer.concat(Array.from(rope.batches(), (run) => run.slice()))));
    assert.ok(whole.equals(rope.joined()));
    assert.equal(rope.joined(), rope.joined());
  }
});
