import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { LARGEST_FILE } from "../../lib/diagnostics/limits.ts";
import { createFileView } from "../../lib/host/file_view.ts";
import { readFile, removeFile, writeFileAtomically } from "../../lib/host/files.ts";
import { project } from "../support/project.js";

const bytes = (text) => new TextEncoder().encode(text);
const NO_CHANGE = { files: new Set(), structure: false };

Deno.test("a write makes folders, replaces by rename, keeps the mode and leaves nothing behind", () => {
  using folder = project();
  const path = folder.path("a/b/out.js");
  writeFileAtomically(path, bytes("old"));
  fs.chmodSync(path, 0o640);
  const reader = fs.openSync(path, "r");
  writeFileAtomically(path, bytes("new"), { executable: true });
  assert.equal(fs.readFileSync(reader, "utf8"), "old");
  fs.closeSync(reader);
  assert.equal(folder.read("a/b/out.js"), "new");
  assert.equal(fs.statSync(path).mode & 0o777, 0o750);
  assert.deepEqual(folder.list("a/b"), ["out.js"]);
  removeFile(path);
  removeFile(path);
  assert.deepEqual(folder.list("a/b"), []);
});

Deno.test("a write goes through links, and into devices", () => {
  using folder = project();
  fs.symlinkSync("real/out.js", folder.path("link.js"));
  writeFileAtomically(folder.path("link.js"), bytes("text"));
  assert.equal(folder.read("real/out.js"), "text");
  assert.ok(fs.lstatSync(folder.path("link.js")).isSymbolicLink());
  writeFileAtomically("/dev/null", bytes("text"));
  assert.ok(fs.statSync("/dev/null").isCharacterDevice());
});

Deno.test("each fault names the path and the cause", () => {
  using folder = project({ file: "", huge: "", "folder/a": "" });
  fs.symlinkSync("loop", folder.path("loop"));
  fs.truncateSync(folder.path("huge"), LARGEST_FILE + 1);
  execFileSync("mkfifo", [folder.path("pipe")]);
  const reads = {
    gone: /no such file/,
    folder: /it is a folder/,
    loop: /form a loop/,
    huge: /256 MiB/,
    pipe: /a pipe/,
  };
  for (const [name, cause] of Object.entries(reads)) {
    assert.throws(
      () => readFile(folder.path(name)),
      ({ messages: [{ text }] }) => cause.test(text) && text.includes(name),
    );
  }
  const writes = { "file/a": /is a file, not a folder/, folder: /it is a folder/, loop: /form a loop/ };
  for (const [name, cause] of Object.entries(writes)) {
    assert.throws(() => writeFileAtomically(folder.path(name), bytes("")), cause);
  }
  assert.equal(createFileView({ tracking: false }).kind(folder.path("loop")), "other");
});

Deno.test("the view sees same-size edits within one tick, and atomic saves", () => {
  using folder = project({ "a.js": "000" });
  const path = folder.path("a.js");
  const view = createFileView({ tracking: true });
  for (let round = 100; round < 300; round++) {
    view.read(path);
    assert.deepEqual(view.refresh(), NO_CHANGE);
    if (round % 2 === 0) fs.writeFileSync(path, String(round));
    else writeFileAtomically(path, bytes(String(round)));
    assert.equal(view.hasChanged(), path);
    assert.deepEqual(view.refresh(), { files: new Set([path]), structure: false });
  }
});

Deno.test("only names that were asked about count as structure", () => {
  using folder = project({ "a.js": "", "one/x": "", "two/x": "" });
  fs.symlinkSync("one", folder.path("link"));
  const view = createFileView({ tracking: true });
  assert.equal(view.kind(folder.path("b.js")), "missing");
  assert.equal(view.kind(folder.path("new/deep/c.js")), "missing");
  assert.equal(view.realPath(folder.path("link/x")), folder.path("one/x"));
  const changesStructure = (edit) => (edit(), view.refresh().structure);

  assert.equal(changesStructure(() => folder.write({ ".a.js.swp": "" })), false);
  assert.equal(view.kind(folder.path(".a.js.swp")), "file");
  assert.equal(changesStructure(() => folder.write({ "new/deep/c.js": "" })), true);
  assert.equal(
    changesStructure(() => (fs.unlinkSync(folder.path("link")), fs.symlinkSync("two", folder.path("link")))),
    true,
  );
  assert.equal(view.realPath(folder.path("link/x")), folder.path("two/x"));
  view.watchDirectory(folder.path("one"));
  assert.equal(changesStructure(() => folder.write({ "one/x": "edited" })), false);
  assert.equal(changesStructure(() => folder.write({ "one/y": "" })), true);
});
