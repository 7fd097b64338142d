// Real packages, bundled and minified, must still work: as they are, and lowered to ES2015 and to ES5.
import assert from "node:assert/strict";
import fs from "node:fs";
import { parse } from "acorn";
import { bundleAndRun } from "../support/project.js";
import { packagePath } from "../support/run.js";

function testAtEachTarget(name, files, expected, { check = () => {}, ...options } = {}) {
  for (const target of ["esnext", "es2015", "es5"]) {
    Deno.test(`${name} (${target})`, async () => {
      const settings = {
        minify: true,
        platform: "node",
        format: "cjs",
        nodePaths: [packagePath("")],
        target,
        ...options,
      };
      const { printed, code } = await bundleAndRun(files, settings);
      assert.equal(printed, expected);
      if (target !== "esnext") parse(code, { ecmaVersion: Number(target.slice(2)) });
      check(code);
    });
  }
}

testAtEachTarget(
  "a React page renders on the server",
  {
    "page.tsx": `import { useMemo, type ReactNode } from "react"; import { renderToString } from "react-dom/server";
    function List<Item>({ items, show }: { items: Item[]; show(item: Item): ReactNode }) {
      const rows = useMemo(() => items.map((item, index) => <li key={index}>{show(item)}</li>), [items]);
      return <ul {...{ className: "list" }}>{rows}</ul>;
    }
    console.log(renderToString(<><List items={[1, 2]} show={(n) => <b>{n ** 2}</b>} />&lt;</>));`,
  },
  `<ul class="list"><li><b>1</b></li><li><b>4</b></li></ul>&lt;`,
  { jsx: "automatic", define: { "process.env.NODE_ENV": `"production"` } },
);

Deno.test("one import from lodash-es keeps under 5% of it", async () => {
  const options = { minify: true, nodePaths: [packagePath("")] };
  const one = await bundleAndRun({
    "a.js": `import { chunk } from "lodash-es"; console.log(JSON.stringify(chunk([1, 2, 3], 2)))`,
  }, options);
  assert.equal(one.printed, "[[1,2],[3]]");
  const whole = await bundleAndRun({
    "a.js": `import * as all from "lodash-es"; console.log(Object.keys(all).length > 300)`,
  }, options);
  assert.equal(whole.printed, "true");
  assert.ok(one.code.length < whole.code.length * 0.05, `${one.code.length} of ${whole.code.length}`);
});

testAtEachTarget("lodash-es chains and templates", {
  "a.js":
    `import _ from "lodash-es"; console.log(_([3, 1, 2]).sortBy().map(_.partial(_.multiply, 2)).join(), _.template("<%= a %>!")({ a: _.camelCase("x y") }))`,
}, "2,4,6 xY!");

testAtEachTarget(
  "rxjs runs from its TypeScript sources",
  {
    "a.ts": `import { filter, from, lastValueFrom, map, mergeMap, of, range, toArray, delay } from "rxjs/src/index.ts";
    async function* letters() { yield "a"; yield "b" }
    const numbers = range(1, 5).pipe(filter((n) => n % 2 === 1), mergeMap((n) => of(n).pipe(delay(1))), map((n) => n * 10), toArray());
    Promise.all([lastValueFrom(numbers), lastValueFrom(from(letters()))]).then((results) => console.log(results.join()));`,
  },
  "10,30,50,b",
  {
    alias: { "rxjs/src": packagePath("rxjs/src") },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  },
);

testAtEachTarget("three casts a ray", {
  "a.js": `import * as THREE from "three/src/Three.js";
    const mesh = new THREE.Mesh(new THREE.BoxGeometry(2, 2, 2), new THREE.MeshBasicMaterial({ color: "tomato" }));
    mesh.position.z = -5;
    mesh.updateMatrixWorld();
    const [hit] = new THREE.Raycaster(new THREE.Vector3(0.1, 0.2, 0), new THREE.Vector3(0, 0, -1)).intersectObject(mesh);
    const copy = new THREE.ObjectLoader().parse(mesh.toJSON());
    console.log(hit.distance, copy.material.color.getHexString(), Object.keys(THREE).length > 400);`,
}, "4 ff6347 true");

testAtEachTarget("typescript.js checks and compiles a file", {
  "a.js": `const ts = require("typescript");
    const options = { target: ts.ScriptTarget.ES2020, lib: ["lib.es5.d.ts"], types: [] };
    const host = ts.createCompilerHost(options);
    const library = ${JSON.stringify(fs.readFileSync(packagePath("typescript/lib/lib.es5.d.ts"), "utf8"))};
    const source = "const enum E { A = 1 << 3 } const n: string = [E.A].length;";
    host.getSourceFile = (name) => ts.createSourceFile(name, name === "a.ts" ? source : name.includes("es5") ? library : "", options.target);
    host.writeFile = (_, text) => console.log(text.trim());
    const program = ts.createProgram(["a.ts"], options, host);
    program.emit();
    console.log(program.getSemanticDiagnostics(program.getSourceFile("a.ts")).map(({ code }) => code).join());`,
}, "const n = [8 /* E.A */].length;\n2322");
