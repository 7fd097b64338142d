import assert from "node:assert/strict";
import library, { build, buildSync, context, rewrite } from "../../mod.ts";
import { SourceMapConsumer } from "source-map-js";
import { bundleAndRun, project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const plugins = (...setups) => ({ plugins: setups.map((setup, index) => ({ name: `plugin ${index}`, setup })) });

Deno.test("namespaces, suffixes, attributes and plugin data reach the hooks", async () => {
  const seen = [];
  const { printed } = await bundleAndRun(
    {
      "main.js": `import n from "virtual:n" with { flavour: "sweet" }; console.log(n)`,
      "lib/m.js": "export default 20",
    },
    plugins((build) => {
      build.onResolve({ filter: /^virtual:/ }, () => undefined);
      build.onResolve({ filter: /^virtual:/g }, (args) => {
        seen.push([args.kind, args.namespace, args.with, args.importer.endsWith("main.js")]);
        return { path: args.path.slice(8), namespace: "virtual", suffix: "?x", pluginData: "resolved" };
      });
      build.onLoad({ filter: /./, namespace: "other" }, () => assert.fail());
      build.onLoad({ filter: /./, namespace: "virtual" }, async (args) => {
        seen.push(args);
        await Promise.resolve();
        return {
          contents: `import m from "./m.js"; export default (m as number) + 1`,
          loader: "ts",
          resolveDir: "lib",
          pluginData: "loaded",
        };
      });
      build.onResolve({ filter: /m\.js/, namespace: "virtual" }, ({ pluginData }) => void seen.push(pluginData));
    }),
  );
  assert.equal(printed, "21");
  assert.deepEqual(seen, [
    ["import-statement", "file", { flavour: "sweet" }, true],
    { path: "n", namespace: "virtual", suffix: "?x", pluginData: "resolved", with: { flavour: "sweet" } },
    "loaded",
  ]);
});

Deno.test("a plugin changes options, resolves paths and sees the result", async () => {
  using folder = project({
    "main.js": `import "alias"; import "left"; import "unused"; console.log(FLAG)`,
    "node_modules/real/package.json": `{ "main": "x.js" }`,
    "node_modules/real/x.js": "console.log('real')",
  });
  const events = [];
  const result = await folder.build({
    write: false,
    ...plugins(async (build) => {
      assert.equal(build.esbuild, library);
      await assert.rejects(build.resolve("x", { kind: "entry-point" }), /after every plugin is set up/);
      build.initialOptions.define = { FLAG: "42" };
      build.onStart(() => ({ warnings: [{ text: "starting" }] }));
      build.onResolve({ filter: /^alias$/ }, async ({ kind, resolveDir }) => {
        events.push((await build.resolve("absent", { kind, resolveDir })).errors.length);
        return build.resolve("real", { kind, resolveDir });
      });
      build.onResolve({ filter: /^left$/ }, () => ({ path: "moved", external: true }));
      build.onResolve({ filter: /^unused$/ }, () => ({ external: true, sideEffects: false }));
      build.onEnd((result) => {
        result.outputFiles[0].contents = new TextEncoder().encode(result.outputFiles[0].text + "// end");
        return { warnings: [{ text: "ending" }] };
      });
      build.onDispose(() => events.push("disposed"));
    }),
  });
  assert.match(result.outputFiles[0].text, /import "moved";[^]*"real"[^]*log\(42\);\n\/\/ end$/);
  assert.doesNotMatch(result.outputFiles[0].text, /unused/);
  assert.deepEqual(result.warnings.map(({ text, pluginName }) => `${pluginName}: ${text}`), [
    "plugin 0: starting",
    "plugin 0: ending",
  ]);
  assert.deepEqual(events, [1, "disposed"]);
});

Deno.test("whatever a plugin throws or gets wrong is an error that names it", async () => {
  using folder = project({ "main.js": `\nimport "./other.js"`, "other.js": "" });
  const thrown = new Error("broken");
  const fail = () => {
    throw thrown;
  };
  const errorOf = async (setup) => (await errorsOf(folder.build(plugins(setup))))[0];
  for (const setup of [fail, (build) => build.onStart(fail), (build) => build.onEnd(fail)]) {
    const { text, pluginName, detail } = await errorOf(setup);
    assert.deepEqual([text, pluginName, detail], ["broken", "plugin 0", thrown]);
  }
  for (const hook of ["onResolve", "onLoad", "onTransform"]) {
    const { text, pluginName, location } = await errorOf((build) => build[hook]({ filter: /other/ }, fail));
    assert.deepEqual([text, pluginName, location.file, location.line], ["broken", "plugin 0", "main.js", 2]);
  }
  assert.match(
    (await errorOf((build) => build.onLoad({ filter: /other/ }, () => ({ content: "" })))).notes[0].text,
    /"contents"/,
  );
  assert.match(
    (await errorOf((build) => build.onResolve({ filter: /other/ }, () => ({ path: "x" })))).text,
    /must be absolute/,
  );
  assert.match(
    (await errorOf((build) => build.onResolve({ filter: /other/ }, () => ({ path: "x", namespace: "n" })))).text,
    /No plugin loads "n:x"/,
  );
  assert.match((await errorOf((build) => build.onLoad({}, fail))).text, /needs a "filter"/);
  assert.match(
    (await errorOf((build) => build.onTransform({ filter: /./ }, () => "code"))).text,
    /must return a snapshot/,
  );
  assert.throws(() => buildSync(folder.options(plugins(fail))), /need build\(\)/);
});

Deno.test("onEnd hears of a failed build", async () => {
  let heard;
  await errorsOf(
    build({
      stdin: { contents: "(" },
      logLevel: "silent",
      ...plugins((build) => build.onEnd(({ errors }) => void (heard = errors))),
    }),
  );
  assert.equal(heard[0].location.file, "<stdin>");
});

Deno.test("onTransform hooks chain on one parse, add imports, and keep source maps right", async () => {
  using folder = project({ "main.ts": `let n: number = ONE;\n\n  console.log(n);`, "two.js": "export default 2" });
  const seen = [];
  const replace = (from, to) => (build) =>
    build.onTransform({ filter: /main/ }, ({ snapshot }) => {
      const next = rewrite(snapshot, (node) =>
        node.type === "Identifier" && node.name === from ? { type: "Identifier", name: to } : node);
      seen.push(snapshot, next);
      return next;
    });
  const addImport = (build) =>
    build.onTransform({ filter: /main/ }, ({ snapshot }) =>
      rewrite(snapshot, (node) => {
        const specifiers = [{ type: "ImportDefaultSpecifier", local: { type: "Identifier", name: "two" } }];
        const statement = { type: "ImportDeclaration", specifiers, source: { type: "Literal", value: "./two.js" } };
        return node.type === "Program" ? { ...node, body: [statement, ...node.body] } : node;
      }));
  await folder.build({
    sourcemap: true,
    format: "iife",
    ...plugins(replace("ONE", "TWO"), replace("TWO", "two"), addImport),
  });
  assert.equal(folder.run("out/main.js"), "2");
  assert.equal(seen[1], seen[2]);

  const lines = folder.read("out/main.js").split("\n");
  const line = lines.findIndex((text) => text.includes("console"));
  const origin = new SourceMapConsumer(JSON.parse(folder.read("out/main.js.map"))).originalPositionFor({
    line: line + 1,
    column: lines[line].indexOf("console"),
  });
  assert.deepEqual([origin.source, origin.line, origin.column], ["../main.ts", 3, 2]);
});

Deno.test("a context joins, cancels and disposes of builds", async () => {
  using folder = project({ "main.js": `import "./slow.js"`, "slow.js": "" });
  let loads = 0;
  const gate = Promise.withResolvers();
  const entered = Promise.withResolvers();
  const builder = await context(folder.options(plugins((build) =>
    build.onLoad({ filter: /slow/ }, async () => {
      loads++;
      entered.resolve();
      await gate.promise;
    })
  )));
  const cancelled = errorsOf(builder.rebuild());
  await entered.promise;
  const cancelling = builder.cancel();
  gate.resolve();
  await cancelling;
  assert.match((await cancelled)[0].text, /canceled/);
  assert.equal(folder.exists("out"), false);

  const [first, second] = await Promise.all([builder.rebuild(), builder.rebuild()]);
  assert.equal(first, second);
  assert.equal(loads, 2);
  await builder.dispose();
  await assert.rejects(builder.rebuild(), /disposed/);
});
