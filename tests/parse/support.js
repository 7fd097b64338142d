import assert from "node:assert/strict";
import { Parser } from "acorn";
import jsx from "acorn-jsx";
import { transformSettings } from "../../lib/options/transform.ts";
import { parse } from "../../lib/parse/parse.ts";

const JsxParser = Parser.extend(jsx());

/** `options` are those of `transform`; `overrides` replace settings. */
export function snapshotOf(text, options = {}, overrides = {}) {
  return parse({ path: options.sourcefile ?? "input", text }, { ...transformSettings(options), ...overrides });
}

export const errorsOf = (snapshot) => snapshot.messages.filter((message) => message.severity === "error");

export function accepted(text, options, overrides) {
  const snapshot = snapshotOf(text, options, overrides);
  assert.deepEqual(errorsOf(snapshot).map((error) => error.text), [], text.slice(0, 200));
  return snapshot;
}

/** Gives the first error, which has a location. */
export function refused(text, options, overrides) {
  const [error] = errorsOf(snapshotOf(text, options, overrides));
  assert.ok(error?.location, `accepted: ${text}`);
  return error;
}

export function acornTree(text, sourceType, withJsx = false) {
  return (withJsx ? JsxParser : Parser).parse(text, {
    ecmaVersion: "latest",
    sourceType,
    allowReturnOutsideFunction: true,
  });
}

/** The first place where `actual` lacks something that `expected` has, or null. Keys in `ignored` are not compared. */
export function difference(actual, expected, ignored = []) {
  const pending = [[actual, expected, "the root"]];
  while (pending.length > 0) {
    const [ours, theirs, place] = pending.pop();
    if (typeof theirs !== "object" || theirs === null || typeof ours !== "object" || ours === null) {
      if (!Object.is(ours ?? null, theirs ?? null)) {
        return `${place}: ${ours?.type ?? ours}, not ${theirs?.type ?? theirs}`;
      }
    } else if (Array.isArray(theirs)) {
      if (ours.length !== theirs.length) return `${place}: ${ours.length} items, not ${theirs.length}`;
      theirs.forEach((item, index) => pending.push([ours[index], item, place]));
    } else {
      for (const key of Object.keys(theirs)) {
        if (ignored.includes(key) || (key === "value" && theirs.regex)) continue;
        if (theirs.type === "JSXOpeningFragment" && !(key in ours)) continue;
        pending.push([ours[key], theirs[key], theirs.type ? `${theirs.type}.${key} at ${theirs.start}` : place]);
      }
    }
  }
  return null;
}

export function assertSameAsAcorn(text, loader = "js") {
  const { ast } = accepted(text, { loader });
  const found = difference(ast, acornTree(text, ast.sourceType, loader === "jsx"));
  assert.equal(found, null, `${found} in ${text.slice(0, 200)}`);
}

/** Checks that TypeScript gives the tree of the JavaScript that is left of it. */
export function assertErasesTo(typeScript, javaScript, options = {}) {
  const loader = options.loader ?? "ts";
  const actual = accepted(typeScript, { ...options, loader }).ast;
  const expected = accepted(javaScript, { loader: loader === "tsx" ? "jsx" : "js" }).ast;
  const found = difference(actual.body, expected.body, ["start", "end", "reference", "raw"]);
  assert.equal(found, null, `${found} in ${typeScript}`);
}
