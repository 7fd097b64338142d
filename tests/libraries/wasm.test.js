import assert from "node:assert/strict";
import fs from "node:fs";
import { interfaceOf } from "../../lib/pipeline/wasm/interface.ts";
import { Malformed } from "../../lib/pipeline/wasm/reader.ts";
import { buildSync, transform } from "../../mod.ts";
import { browserTest, loadFiles } from "../support/chromium.js";
import { project } from "../support/project.js";
import { errorsOf, packagePath, spawn } from "../support/run.js";
import * as wasm from "./binaries.js";
import { node, printedBy } from "./support.js";

const { ADD, binary, FUNCTION, GLOBAL } = wasm;

const MIXES = [
  {},
  { minify: true, splitting: true },
  { format: "cjs", platform: "node", target: "es2017" },
  { format: "cjs", platform: "node", preserveModules: true, target: "es2017" },
  { format: "iife", target: "es5", minify: true, mangleProps: /^Instance$/, define: { WebAssembly: "0" } },
  { format: "umd", platform: "neutral" },
];

/** Node runs the source, and every kind of output must print the same. */
async function assertAsInNode(files, mixes = MIXES) {
  using folder = project(files);
  const expected = node(folder, "a.mjs");
  for (const mix of mixes) assert.equal(await printedBy(folder, mix), expected, JSON.stringify(mix));
  return expected;
}

const STARTER = binary({
  imports: [["./host.mjs", "log", FUNCTION, wasm.TAKES], ["./add.wasm", "add", FUNCTION, wasm.BINARY]],
  functions: [[wasm.PLAIN, 0x41, 2, 0x41, 3, 0x10, 1, 0x10, 0]],
  start: 2,
});
const LINKED = {
  "a.mjs": `import "./first.mjs"; import "./starter.wasm"; import { add } from "./add.wasm"; console.log(add(1, 2));`,
  "first.mjs": `console.log("first");`,
  "host.mjs": `console.log("host"); export function log(value) { console.log("wasm", value); }`,
  "starter.wasm": STARTER,
  "add.wasm": ADD,
};

Deno.test("WebAssembly links its imports, and starts in its turn", async () => {
  const printed = await assertAsInNode(LINKED);
  assert.equal(printed, "first\nhost\nwasm 5\n3");
  using folder = project(LINKED);
  assert.equal(spawn("deno", ["run", "a.mjs"], { cwd: folder.root }).stdout.trim(), printed);
});

Deno.test("any text can be the name of an import or an export", async () => {
  const names = ["default", "__proto__", "a-b", "a_b", "", 'é"\n</script>`${x}', "\ufeffwasm", "class"];
  await assertAsInNode({
    "a.mjs": `import * as all from "./odd.wasm"; import add, { "a-b" as other } from "./odd.wasm";
      console.log(JSON.stringify(Object.keys(all)), all.__proto__(1, 2), add(2, 3), other(3, 4));`,
    "host.mjs": `const add = (a, b) => a + b; export { add as __proto__, add as "x'y" };`,
    "odd.wasm": binary({
      imports: [["./host.mjs", "__proto__", FUNCTION, wasm.BINARY], ["./host.mjs", "x'y", FUNCTION, wasm.BINARY]],
      exports: names.map((name, index) => [name, FUNCTION, index % 2]),
    }),
  }, MIXES.slice(0, 3));
});

Deno.test("JavaScript gets a global's value, and other WebAssembly shares the global", async () => {
  const printed = await assertAsInNode({
    "a.mjs": `import * as owner from "./owner.wasm"; import { raise } from "./user.wasm";
      raise(); console.log(Object.keys(owner), owner.count, owner.read());`,
    "owner.wasm": binary({
      globals: [7],
      functions: [[wasm.GIVES, 0x23, 0]],
      exports: [["count", GLOBAL, 0], ["read", FUNCTION, 0]],
    }),
    "user.wasm": binary({
      imports: [["./owner.wasm", "count", GLOBAL, ...wasm.MUTABLE_I32]],
      functions: [[wasm.PLAIN, 0x41, 9, 0x24, 0]],
      exports: [["raise", FUNCTION, 0]],
    }),
  });
  assert.equal(printed, "[ 'count', 'read' ] 7 9");
});

Deno.test("memories, tables, tags and the engine's strings can be imported", async () => {
  await assertAsInNode({
    "a.mjs": `import { memory, size } from "./all.wasm"; import * as host from "./host.cjs";
      console.log(memory === host.memory, size("four"));`,
    "host.cjs": `exports.memory = new globalThis.WebAssembly.Memory({ initial: 1, maximum: 200 });
      exports.table = new globalThis.WebAssembly.Table({ initial: 1, element: "anyfunc" });
      exports.tag = new globalThis.WebAssembly.Tag({ parameters: ["i32"] });`,
    "all.wasm": binary({
      imports: [
        ["./host.cjs", "memory", wasm.MEMORY, 1, 1, 0xc8, 1],
        ["./host.cjs", "table", wasm.TABLE, 0x70, 0, 1],
        ["./host.cjs", "tag", wasm.TAG, 0, wasm.TAKES],
        ["wasm:js-string", "length", FUNCTION, wasm.MEASURES],
      ],
      exports: [["memory", wasm.MEMORY, 0], ["size", FUNCTION, 0]],
    }),
  }, MIXES.slice(0, 4));
});

Deno.test("import source gives the module and runs nothing, and import() runs it late", async () => {
  const printed = await assertAsInNode({
    ...LINKED,
    "a.mjs": `import source starter from "./starter.wasm";
      console.log(globalThis.WebAssembly.Module.imports(starter).length);
      import.source("./starter.wasm").then((module) => console.log(module === starter))
        .then(() => import("./starter.wasm")).then(() => import("./add.wasm")).then(({ add }) => console.log(add(4, 4)));`,
  }, [...MIXES, { format: "iife", splitting: true }]);
  assert.equal(printed, "2\ntrue\nhost\nwasm 5\n8");
});

Deno.test("a source that is not in the bundle needs a target and a format that have the phase", async () => {
  using folder = project({ "a.js": `import source a from "./a.wasm"; console.log(a);`, "a.wasm": ADD });
  const external = ["*.wasm"];
  assert.match((await folder.outputs({ external }))["out/a.js"], /import source \w+ from "\.\/a\.wasm"/);
  assert.match(
    (await folder.outputs({ loader: { ".wasm": "copy" } }))["out/a.js"],
    /source \w+ from "\.\/a-\w+\.wasm"/,
  );
  for (
    const [options, text] of [
      [{ external, target: "es2022" }, /does not have source phase imports/],
      [{ external, format: "cjs" }, /cannot be written in the "cjs" format/],
      [{ loader: { ".wasm": "binary" } }, /cannot be bundled when it is imported in this phase/],
    ]
  ) assert.match((await errorsOf(folder.build(options)))[0].text, text);
});

Deno.test("a loader, a plugin, an attribute or a URL takes the file as it asks", async () => {
  using folder = project({ "a.js": `import a from "./a.wasm"; console.log(a.constructor.name);`, "a.wasm": ADD });
  const target = "es2022";
  for (const [loader, printed] of [["binary", "Uint8Array"], ["file", "String"], ["wasm-module", "Module"]]) {
    assert.equal(await printedBy(folder, { loader: { ".wasm": loader }, target }), printed);
  }
  const setup = (build) => build.onLoad({ filter: /\.wasm$/ }, () => ({ contents: "export default []" }));
  assert.equal(await printedBy(folder, { plugins: [{ name: "wasm", setup }] }), "Array");
  folder.write({
    "a.js": `import bytes from "./a.wasm" with { type: "bytes" };
      console.log(bytes.length, /a-\\w+\\.wasm$/.test(new URL("./a.wasm", import.meta.url)), require("./a.wasm").add(1, 1));`,
  });
  assert.equal(await printedBy(folder, { target }), `${ADD.length} true 2`);
  assert.match(buildSync(folder.options({ write: false })).outputFiles.at(-1).text, /WebAssembly\.Instance/);
  assert.match((await errorsOf(transform(ADD, { loader: "wasm" })))[0].text, /needs build\(\)/);
});

Deno.test("what is wrong with a binary, or with its imports, is an error in its file", async () => {
  using folder = project({ "a.js": `import { add } from "./a.wasm"; add();`, "host.js": "export let other;" });
  const importing = (module) => binary({ imports: [[module, "add", FUNCTION, 0]], exports: [["add", FUNCTION, 0]] });
  for (
    const [bytes, text] of [
      ["", /does not start with/],
      ["(module)", /does not start with/],
      [ADD.with(4, 2), /version is not 1 \(at byte 4\)/],
      [ADD.with(6, 1), /is a component/],
      [ADD.slice(0, -2), /cut short/],
      [new Uint8Array([...ADD, 99, 0]), /no section has the id 99/],
      [new Uint8Array([...ADD, 1, 1, 0]), /out of order/],
      [binary({ exports: [["add", FUNCTION, 0]] }), /"add" names no function/],
      [binary({ globals: [1], exports: [["add", GLOBAL, 0], ["add", GLOBAL, 0]] }), /exported twice/],
      [binary({ globals: [1], exports: [["wasm:a", GLOBAL, 0]] }), /is reserved/],
      [importing("env"), /Could not resolve "env"/],
      [importing("./host.js"), /"host.js" has no export named "add"/],
    ]
  ) {
    folder.write({ "a.wasm": bytes });
    const [error] = await errorsOf(folder.build());
    assert.match(error.text, text);
    assert.deepEqual([error.location.file, error.location.lineText], ["a.wasm", ""]);
  }
});

Deno.test("real binaries have the interface that the engine sees, and damaged ones never crash the reader", () => {
  for (const path of ["three/examples/jsm/libs/draco/draco_decoder.wasm", "playwright-core/lib/webp_codec.wasm"]) {
    const bytes = fs.readFileSync(packagePath(path));
    const module = new WebAssembly.Module(bytes);
    const { imports, exports } = WebAssembly.Module;
    assert.deepEqual(interfaceOf(bytes), { imports: imports(module), exports: exports(module) });
  }
  for (let place = 0; place < STARTER.length; place++) {
    for (const damaged of [STARTER.slice(0, place), ...[0, 1, 0x7f, 0xff].map((byte) => STARTER.with(place, byte))]) {
      try {
        interfaceOf(damaged);
      } catch (error) {
        assert.ok(error instanceof Malformed && !WebAssembly.validate(damaged), error.stack);
      }
    }
  }
});

const ADDING = `import { add } from "./a.wasm"; console.log(add(1, 2));`;

Deno.test("a binary that Chrome would not compile at once is awaited, or refused where nothing can wait", async () => {
  using folder = project({ "a.js": ADDING, "a.wasm": wasm.padded(ADD, 5000) });
  assert.equal(await printedBy(folder, { target: "chrome100" }), "3");
  assert.match(folder.read("out/a.mjs"), /await WebAssembly\.compile/);
  assert.equal(await printedBy(folder, { target: "chrome115", format: "umd" }), "3");
  for (const options of [{ target: "chrome100", format: "umd" }, { target: "chrome80" }]) {
    assert.match((await errorsOf(folder.build(options)))[0].text, /so large that it needs a top-level await/);
  }
});

browserTest("small and large binaries run on a page", async (browser) => {
  for (const size of [5000, 8 << 20]) {
    using folder = project({ "a.js": ADDING, "a.wasm": wasm.padded(ADD, size) });
    const page = await browser.newPage();
    const logged = page.waitForEvent("console");
    const script = (await folder.outputs({ format: "iife" }))["out/a.js"];
    await loadFiles(page, {
      "index.html": `<link rel="icon" href="data:,"><script src="a.js"></script>`,
      "a.js": script,
    });
    assert.equal((await logged).text(), "3");
  }
});
