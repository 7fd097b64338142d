import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { COMPACT, reprint } from "./support.js";

const SOURCE = `/*! first */
function f() {
  /**
   * @license </script>
   */
  a();
  //! last in block
}
/* plain */
/*! first */`;

Deno.test("inline legal comments stay by their statements", () => {
  const license = "/**\n * @license <\\/script>\n */";
  assert.equal(reprint(SOURCE, COMPACT), `/*! first */\nfunction f(){${license}\na();//! last in block\n}/*! first */`);
  assert.equal(reprint("if (a) { /*! only */ }"), "if (a) {\n  /*! only */\n}");
});

Deno.test("other modes take legal comments out of the code, once each", async () => {
  const run = (legalComments) => transform(SOURCE, { ...COMPACT, legalComments });
  const code = "function f(){a()}\n";
  assert.equal((await run("none")).code, code);
  assert.equal((await run("eof")).code, `${code}/*! first */\n/**\n * @license <\\/script>\n */\n//! last in block\n`);
  const external = await run("external");
  assert.equal(external.code, code);
  assert.equal(external.legalComments, "/*! first */\n/**\n * @license </script>\n */\n//! last in block\n");
});

Deno.test("a legal comment after return does not end the statement", () => {
  assert.equal(new Function(reprint("return /*! a */ 1 + //! b\n 2"))(), 3);
});

Deno.test("comments inside import() are kept for the next tool", () => {
  const source = 'import(/* webpackChunkName: "a" */ "./a"); /* other */ import(// @vite-ignore\nb)';
  assert.equal(reprint(source), 'import(/* webpackChunkName: "a" */ "./a");\nimport(// @vite-ignore\nb);');
  assert.equal(reprint(source, COMPACT), 'import("./a");import(b);');
});
