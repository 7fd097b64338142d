import assert from "node:assert/strict";
import { seeded } from "../support/random.js";
import { JAVASCRIPT, JSON_TEXTS, JSX, TSX, TYPESCRIPT, TYPESCRIPT_VALUES } from "./samples.js";
import { acornTree, difference, errorsOf, snapshotOf } from "./support.js";

const ROUNDS = Number(Deno.env.get("FUZZ_ROUNDS") ?? 2000);
const NOISE = [..."\n\\\"'`/<>(){}[]@#?:=,.!*\0\ud800", "${", "/*", "=>", "...", "\\u", "await ", "async ", "yield "];
const METADATA = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } };

const piecesOf = (text) => text.match(/\w+|=>|\.\.\.|[^]/g) ?? [];

function* mutants(samples, seed) {
  const random = seeded(seed);
  const vocabulary = samples.flatMap(piecesOf);
  for (let round = 0; round < ROUNDS; round++) {
    const pieces = piecesOf(random.pick(samples));
    for (let edits = 1 + random.below(2); edits > 0; edits--) {
      const added = random.chance(0.3) ? [] : [random.pick(random.chance(0.3) ? NOISE : vocabulary)];
      pieces.splice(random.below(pieces.length + 1), random.chance(0.03) ? Infinity : random.below(3), ...added);
    }
    yield pieces.join("");
  }
}

function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

function checkedSnapshot(text, options) {
  const snapshot = attempt(() => snapshotOf(text, options));
  assert.ok(snapshot, `an exception for ${JSON.stringify(text)}`);
  for (const { location } of snapshot.messages) assert.ok(location.line >= 1 && location.column >= 0, text);
  return snapshot;
}

/** What acorn does not read, or reads by rules that are older or that need the tables of Unicode. */
const BEYOND_ACORN = /@|accessor|assert|defer|source|\\[pP]\{|<!--/;

Deno.test("mutated JavaScript is judged as acorn judges it", () => {
  const disagreements = [];
  for (const text of mutants(JAVASCRIPT, 1)) {
    const snapshot = checkedSnapshot(text);
    const assignsToCall = snapshot.sloppySyntax.some(({ description }) => description.endsWith("call"));
    if (assignsToCall || BEYOND_ACORN.test(text)) continue;
    const [error] = errorsOf(snapshot);
    const goals = error ? ["script", "module"] : [snapshot.ast.sourceType];
    const tree = goals.map((goal) => attempt(() => acornTree(text, goal))).find(Boolean);
    const problem = error ? tree && error.text : tree ? difference(snapshot.ast, tree) : "accepted";
    if (problem) disagreements.push(`${problem}: ${JSON.stringify(text)}`);
  }
  assert.deepEqual(disagreements, []);
});

Deno.test("mutated JSON is judged as JSON.parse judges it", () => {
  for (const text of mutants(JSON_TEXTS, 2)) {
    const isAccepted = errorsOf(checkedSnapshot(text, { loader: "json" })).length === 0;
    assert.equal(isAccepted, attempt(() => [JSON.parse(text)]) !== null, text);
  }
});

Deno.test("mutated JSX and TypeScript give a tree or a located error", () => {
  const typeScript = [...TYPESCRIPT.map(([text]) => text), ...TYPESCRIPT_VALUES];
  for (const text of mutants(JSX, 3)) checkedSnapshot(text, { loader: "jsx" });
  for (const text of mutants(typeScript, 4)) checkedSnapshot(text, { loader: "ts" });
  for (const text of mutants([...typeScript, ...TSX.map(([text]) => text), ...JSX], 5)) {
    checkedSnapshot(text, { loader: "tsx", tsconfigRaw: METADATA });
  }
});
