import assert from "node:assert/strict";
import { compareWithDeno, REFUSED } from "./deno_compare.js";
import { COMPILING } from "./deno_probes/compiling.js";
import { INTEGRITY, VERSIONS } from "./deno_probes/packages.js";
import { MAPPED_PROJECTS, PROJECTS } from "./deno_probes/projects.js";

const GROUPS = {
  "how files are compiled": COMPILING,
  "projects, members and links": PROJECTS,
  "projects that an import map leads into": MAPPED_PROJECTS,
  "versions": VERSIONS,
  "checksums": INTEGRITY,
};

for (const [topic, probes] of Object.entries(GROUPS)) {
  Deno.test(`bundles agree with \`deno run\` on ${topic}`, async () => {
    const names = Object.keys(probes);
    const results = (await compareWithDeno(Object.values(probes))).map((result, index) => ({
      name: names[index],
      ...result,
    }));
    assert.deepEqual(results.filter(({ ours, theirs }) => ours.printed !== theirs.printed), []);

    const refusals = results.filter(({ theirs }) => theirs.printed === REFUSED);
    assert.ok(refusals.length < results.length, "Deno ran nothing");
    for (const { name, ours, theirs } of refusals) {
      const cause = /integrity check/i.test(theirs.reason) ? /integrity check/ : /Could not resolve/;
      assert.match(ours.errors[0].text, cause, name);
    }
  });
}
