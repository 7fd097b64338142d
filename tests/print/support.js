import assert from "node:assert/strict";
import { Parser } from "acorn";
import jsx from "acorn-jsx";
import { transformSettings } from "../../lib/options/transform.ts";
import { parse } from "../../lib/parse/parse.ts";
import { printProgram } from "../../lib/print/program.ts";

export const COMPACT = { minifyWhitespace: true };

export const parsed = (text, options = {}) => parse({ path: "input.js", text }, transformSettings(options));

export function textOf(snapshot, options = {}) {
  return new TextDecoder().decode(printProgram(snapshot, transformSettings(options)).bytes);
}

/** Parses and prints, with no pass between. */
export function reprint(source, options = {}) {
  const snapshot = parsed(source, options);
  assert.deepEqual(snapshot.messages.filter(({ severity }) => severity === "error"), [], source);
  return textOf(snapshot, options).trimEnd();
}

const Acorn = Parser.extend(jsx());
const SPELLING = new Set(["start", "end", "raw", "shorthand"]);

/** What acorn makes of `text`, as a flat list, without how it is spelled. */
export function shapeOf(text, sourceType = "script") {
  const found = [];
  const pending = [Acorn.parse(text, { ecmaVersion: "latest", sourceType, allowReturnOutsideFunction: true })];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null || value instanceof RegExp) {
      found.push(`${typeof value} ${value}`);
      continue;
    }
    found.push(Array.isArray(value) ? value.length : "node");
    for (const key of Object.keys(value).sort()) if (!SPELLING.has(key)) pending.push(value[key]);
  }
  return found.join("\n");
}

/** Asserts that printing `source`, in both layouts, gives a program with the same tree. */
export function assertRoundTrip(source, options = {}, sourceType = "script") {
  const expected = shapeOf(source, sourceType);
  for (const minifyWhitespace of [false, true]) {
    const code = reprint(source, { ...options, minifyWhitespace });
    const context = `${source.slice(0, 2000)}\nprinted as\n${code.slice(0, 2000)}`;
    assert.doesNotThrow(() => assert.ok(shapeOf(code, sourceType) === expected), context);
  }
}
