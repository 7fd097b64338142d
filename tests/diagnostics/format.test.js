import assert from "node:assert/strict";
import { formatMessage } from "../../lib/diagnostics/format.ts";

const bytes = (text) => new TextEncoder().encode(text).length;

function locate(before, marked, after, more = {}) {
  const lineText = before + marked + after;
  const place = { line: 7, column: bytes(before), length: bytes(marked) };
  return { file: "a.js", namespace: "", ...place, lineText, suggestion: "", ...more };
}

function format(message, options = {}) {
  return formatMessage(
    { id: "", pluginName: "", text: "Oops", location: null, notes: [], ...message },
    { kind: "error", color: false, terminalWidth: 0, style: "default", ...options },
  );
}

Deno.test("a message shows its kind, plugin, id, frame, suggestion and notes", () => {
  const notes = [{ text: "Here\nand more", location: locate("", "b", "", { namespace: "virtual" }) }];
  const message = { id: "slip", pluginName: "p", location: locate("a = ", "nul", ";", { suggestion: "null" }), notes };
  const expected = `▲ [WARNING] Oops [plugin p] [slip]

    a.js:7:4:
      7 | a = nul;
        |     ^^^
        |     null

  Here
  and more

    virtual:a.js:7:0:
      7 | b
        | ^

`;
  assert.equal(format(message, { kind: "warning" }), expected);
  assert.equal(format({}), "✘ [ERROR] Oops\n\n");
});

Deno.test("the location is on the third line however long the text is", () => {
  const lines = format({ text: "One\r\n✘ [ERROR] two", location: locate("", "a", "") }).split("\n");
  assert.deepEqual(lines.slice(0, 3), ["✘ [ERROR] One", "", "    a.js:7:0:"]);
  assert.equal(lines[6], "  ✘ [ERROR] two");
});

Deno.test("marks line up after tabs and wide or combining characters", () => {
  const lines = format({ location: locate("\t漢e\u0301😀", "字", "") }).split("\n");
  assert.deepEqual(lines.slice(3, 5), ["      7 |   漢e\u0301😀字", `        | ${" ".repeat(7)}^^`]);
});

Deno.test("a long line is clipped around the mark", () => {
  const long = "x".repeat(100_000);
  for (
    const [before, marked, after] of [[long, "HERE", long], ["", "HERE", long], [long, "HERE", ""], [
      long,
      `HERE${long}`,
      long,
    ]]
  ) {
    const [, , , line, marks] = format({ location: locate(before, marked, after) }, { terminalWidth: 60 }).split("\n");
    assert.ok(line.length <= 60 && line.includes("..."), line);
    assert.equal(marks.indexOf("^"), line.indexOf("HERE"));
  }
});

Deno.test("a location beyond its line does no harm", () => {
  assert.match(format({ location: locate("ab", "", "", { column: 99, length: -5 }) }), /\| ab\n {8}\| {3}\^\n/);
});

Deno.test("text cannot steer the terminal", () => {
  const evil = "\x1b[2J\x07\x9b\r\u202e";
  const location = locate(evil, evil, evil, { file: evil, suggestion: evil });
  for (const style of ["default", "visualstudio"]) {
    const text = format({ id: evil, pluginName: evil, text: evil, location, notes: [{ text: evil, location }] }, {
      style,
    });
    assert.doesNotMatch(text, /(?!\n)[\p{Cc}\u202e]/u);
  }
});

Deno.test("colour adds only escapes", () => {
  const message = { id: "slip", location: locate("a", "b", "c") };
  const colored = format(message, { color: true });
  assert.notEqual(colored, format(message));
  assert.equal(colored.replace(/\p{Cc}\[[\d;]*m/gu, ""), format(message));
});

Deno.test("the Visual Studio style is one line, with columns from 1", () => {
  const text = format({ id: "slip", text: "One\ntwo", location: locate("ab", "c", "") }, { style: "visualstudio" });
  assert.equal(text, "a.js(7,3): error slip: One two\n");
});
