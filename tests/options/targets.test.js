import assert from "node:assert/strict";
import { resolveTarget } from "../../lib/options/targets.ts";

const lacks = (target, feature, supported = {}) => resolveTarget(target.split(","), supported).unsupported.has(feature);

Deno.test("targets: a feature arrives with its edition or release", () => {
  const firsts = [
    ["exponent-operator", "es6", "es2016"],
    ["class-static-blocks", "es2021", "ES2022"],
    ["regexp-set-notation", "es2023", "es2024"],
    ["decorators", "es2025", "esnext"],
    ["optional-chain", "node16.8.9", "node16.9"],
    ["class-static-blocks", "safari16.3", "safari16.4.0"],
    ["bigint", "hermes0.11", "hermes0.12"],
    ["bigint", "rhino1.7.13", "rhino1.7.14"],
    ["object-accessors", "ie8", "ie9"],
    ["nullish-coalescing", "node14.0.0-nightly2020.1", "node14.0.1-rc.1"],
    ["nesting", "chrome100", "chrome130"],
  ];
  for (const [feature, before, after] of firsts) {
    assert.deepEqual([lacks(before, feature), lacks(after, feature)], [true, false], feature);
  }
});

Deno.test("targets: the oldest decides, and a feature can go away again", () => {
  assert.ok(lacks("esnext,chrome120,firefox60", "optional-chain"));
  assert.deepEqual(["node12.20", "node13.0", "node13.2"].map((node) => lacks(node, "dynamic-import")), [
    false,
    true,
    false,
  ]);
  assert.deepEqual(["node20", "node22"].map((node) => lacks(node, "import-assertions")), [false, true]);
  assert.equal(resolveTarget([], {}).unsupported.size, 0);
});

Deno.test("targets: overrides, and what they imply", () => {
  assert.ok(!lacks("es5", "bigint", { bigint: true }));
  assert.ok(lacks("esnext", "for-await", { "async-await": false }));
  assert.ok(lacks("esnext", "class-private-field", { class: false }));
  assert.equal(resolveTarget(["es2020"], { arrow: false }).description, '"es2020" with 1 override');
});

Deno.test("targets: a mistake gets a hint", () => {
  const hints = [
    [["chrom80"], {}, /"chrome80"/],
    [["node"], {}, /needs a version/],
    [["node1.2.3.4"], {}, /needs a version/],
    [["es3"], {}, /es5, es6/],
    [["netscape4"], {}, /firefox/],
    [[], { "async-awiat": false }, /"async-await"/],
  ];
  for (const [target, supported, hint] of hints) {
    assert.throws(() => resolveTarget(target, supported), ({ messages }) => hint.test(messages[0].notes[0].text));
  }
});
