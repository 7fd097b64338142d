import assert from "node:assert/strict";
import { transform } from "../../mod.ts";

Deno.test("a JSX attribute keeps its line breaks as they are written", async () => {
  const title = "one\r\n  two\rthree\n";
  const { code } = await transform(`show(<p title="${title}" />)`, { loader: "jsx", jsxFactory: "h" });
  let shown;
  new Function("h", "show", code)((_tag, properties) => properties, (value) => shown = value);
  assert.deepEqual(shown, { title });
});
