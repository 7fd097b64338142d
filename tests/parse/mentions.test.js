import { assertSameTrace } from "../support/run.js";

Deno.test("a comment that only mentions an annotation drops no call", async () => {
  for (const quote of ["`", "'", '"']) {
    await assertSameTrace(
      `/** Reads a ${quote}@__NO_SIDE_EFFECTS__${quote} comment. */
      function advance(step) { log(step); log("again") }
      advance(1);
      // Do not write ${quote}#__PURE__${quote} here.
      advance(2);`,
      { minify: true, format: "iife" },
    );
  }
});
