import assert from "node:assert/strict";
import { Memo } from "../../lib/algorithms/memo.ts";
import { css } from "../../lib/css/engine.ts";
import { transformSettings } from "../../lib/options/transform.ts";

Deno.test("with a memo, only the stylesheets that come out differently are printed again", () => {
  const settings = { ...transformSettings({ loader: "local-css", minifySyntax: true }), bundle: true };
  const moduleOf = (path, text) => ({
    path,
    compiled: css.compile({ path, text }, settings),
    resolutions: [],
    inputMap: null,
  });
  const memo = new Memo();
  const printed = (...modules) =>
    css.link(modules, settings, memo).bundle([0, 1], () => "").pieces.filter(({ module }) => module !== -1)
      .map(({ piece }) => piece);

  const steady = moduleOf("a.css", ".one { top: 0 } p { left: 0 }");
  const before = printed(steady, moduleOf("b.css", ".two { top: 1px }"));
  const after = printed(steady, moduleOf("b.css", ".two { top: 2px }"));
  assert.equal(after[0], before[0]);
  assert.notDeepEqual(after[1].bytes, before[1].bytes);

  // The other file now has one of its rules, and takes its name.
  const [changed] = printed(steady, moduleOf("b.css", "p { left: 0 } :global(.a_one) { top: 3px }"));
  assert.equal(new TextDecoder().decode(changed.bytes).replace(/\s/g, ""), ".a_one2{top:0;}");
});
