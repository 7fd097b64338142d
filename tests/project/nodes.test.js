// What is generated from the description of the nodes is current, and no code that serves every node loses a field.
import assert from "node:assert/strict";
import fs from "node:fs";
import * as b from "../../lib/ast/builders.ts";
import { childKeysOf } from "../../lib/ast/child_keys.ts";
import { complete } from "../../lib/core/adopt/complete.ts";
import { FIELDS } from "../../lib/core/adopt/fields_generated.ts";
import { isSame } from "../../lib/mangle/compare.ts";
import { createPlace } from "../../lib/mangle/place.ts";
import { copyOf, putTogether, takeApart } from "../../lib/mangle/slots_generated.ts";
import { generatedFiles } from "../../tools/generate_nodes.ts";
import { fieldsOf, itemOf, NODES, parametersOf } from "../../tools/nodes/model.ts";
import { projectPath } from "../support/run.js";

/** A node from its builder, with a value of its own in each field that the builder takes. */
function sampleOf(description) {
  const valueOf = ({ name, type }) => itemOf(type) ? [b.literal(`${name} 1`), b.literal(`${name} 2`)] : b.literal(name);
  const { required, optional } = parametersOf(description);
  const flags = Object.fromEntries(fieldsOf(description).map((field) => [field.name, valueOf(field)]));
  const before = [...required.map(valueOf), ...description.flags ? [flags] : []];
  return b[description.builder](...before, 3, 7, ...optional.map(valueOf));
}

const samples = Object.values(NODES).map(sampleOf);

Deno.test("the generated files are current", () => {
  for (const [path, text] of generatedFiles()) {
    const found = fs.readFileSync(projectPath(path), "utf8").replaceAll("\r\n", "\n");
    assert.ok(found === text, `${path} is out of date: run "deno task generate"`);
  }
});

Deno.test("a copy has every field, in its builder's order", () => {
  for (const node of samples) {
    assert.deepEqual(Object.keys(node), ["type", "start", "end", ...Object.keys(NODES[node.type].fields)]);
    assert.deepEqual(Object.entries(copyOf(node)), Object.entries(node));
  }
});

Deno.test("the minifier puts each changed child back in its field, and keeps the other fields", () => {
  const changed = (child) => ({ ...child, raw: "changed" });
  for (const node of samples) {
    const place = createPlace(node, null);
    const slots = [null];
    place.firstSlot = 1;
    place.endSlot = takeApart(place, slots, 1);
    const expected = { ...node };
    for (const key of childKeysOf(node)) {
      if (NODES[node.type].fields[key].minifyIf === "false") continue;
      expected[key] = Array.isArray(node[key]) ? node[key].map(changed) : changed(node[key]);
    }
    assert.deepEqual(putTogether(place, slots.map((child) => child && changed(child))), expected);
  }
});

Deno.test("the minifier does not take nodes that differ in a field for the same", () => {
  // A method's value is a function, which is never the same. The others follow from the type or the place.
  const ignored = [
    "Property.method",
    "UnaryExpression.prefix",
    "TemplateElement.tail",
    "ExpressionStatement.directive",
  ];
  const bindings = { references: [0, 1, 2] };
  const overlooked = samples.flatMap((sample) => {
    const node = "reference" in sample ? { ...sample, reference: 1 } : sample;
    const others = Object.keys(NODES[node.type].fields).filter((key) => !childKeysOf(node).includes(key));
    const withChange = (key) => ({ ...node, [key]: key === "reference" ? 2 : { cooked: "other" } });
    return others.filter((key) => isSame(node, withChange(key), bindings)).map((key) => `${node.type}.${key}`);
  });
  assert.deepEqual(overlooked, ignored);
});

Deno.test("a field that has no check is filled in on the nodes that users write", () => {
  const written = [
    { type: "Identifier", name: "a" },
    { type: "TemplateElement", value: { cooked: "a" } },
    { type: "ExpressionStatement", expression: b.literal(1) },
    { type: "JSXIdentifier", name: "a" },
    { type: "JSXText", value: "a" },
  ];
  const namesOf = (type) => Object.keys(NODES[type].fields);
  const unchecked = Object.keys(NODES).filter((type) => namesOf(type).some((name) => !(name in FIELDS[type])));
  assert.deepEqual(written.map(({ type }) => type), unchecked);
  for (const node of written) {
    const completed = complete(node, { start: 0, end: 0 }, assert.fail);
    assert.deepEqual(namesOf(node.type).filter((name) => !(name in completed)), []);
  }
});
