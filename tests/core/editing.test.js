import assert from "node:assert/strict";
import fs from "node:fs";
import { SourceMapConsumer } from "source-map-js";
import { edit, lower, mangle, parse, print, rewrite, walk } from "../../core.ts";
import { packagePath, trace } from "../support/run.js";

const name = (text) => ({ type: "Identifier", name: text });
const literal = (value) => ({ type: "Literal", value });
const statement = (expression) => ({ type: "ExpressionStatement", expression });
const call = (callee, ...values) => ({ type: "CallExpression", callee: name(callee), arguments: values });
const compact = (snapshot) => print(snapshot, { minifyWhitespace: true }).code.trim();

function nodesOf(snapshot, test = () => true) {
  const nodes = [];
  walk(snapshot, { enter: (node) => void (test(node) && nodes.push(node)) });
  return nodes;
}

Deno.test("a snapshot is frozen, and answers scope questions", () => {
  const snapshot = parse(`import a from "a"; export let x = 1; function f(x) { return x + y.x } x = a; require("b")`);
  assert.ok(nodesOf(snapshot).every(Object.isFrozen));
  assert.throws(() => snapshot.ast.body.pop(), TypeError);

  const [outer, parameter, use, property, assigned] = nodesOf(snapshot, (node) => node.name === "x");
  const { kind, declaration, references, isTopLevel, isExported, isReassigned } = snapshot.bindingOf(assigned);
  assert.deepEqual([kind, isTopLevel, isExported, isReassigned], ["let", true, true, true]);
  assert.deepEqual([declaration, references], [outer, [assigned]]);
  assert.equal(snapshot.bindingOf(use).declaration, parameter);
  assert.equal(snapshot.bindingOf(property), null);
  assert.deepEqual(snapshot.bindings.filter(({ kind }) => kind === "global").map(({ name }) => name), ["y", "require"]);
  assert.deepEqual([snapshot.freshName("y"), snapshot.freshName("z"), snapshot.freshName("a-b")], ["y$2", "z", "a_b"]);
  assert.deepEqual(snapshot.imports, ["a", "b"]);
});

Deno.test("rewrite goes bottom-up, and shares all that is untouched", () => {
  const before = parse("keep(this.one); go(1 + 2 + 3); debugger; if (a) b; else debugger;");
  const after = rewrite(before, (node) => {
    assert.ok(Object.isFrozen(node));
    if (node.type === "DebuggerStatement") return null;
    if (node.type === "BinaryExpression") return literal(node.left.value + node.right.value);
    if (node.type === "ExpressionStatement" && node.expression.name === "b") return [node, node];
  });
  assert.match(compact(after), /^keep\(this\.one\);go\(6\);if\(a\)\{b;b\}(else;)?$/);
  assert.equal(after.ast.body[0], before.ast.body[0]);
  assert.equal(after.ast.body[1].expression.callee, before.ast.body[1].expression.callee);
  assert.equal(rewrite(before, (node) => node), before);
  assert.match(compact(before), /1\+2\+3/);
});

Deno.test("new declarations capture the names below them, and renaming follows", async () => {
  const before = parse("function f() { return value }\nlog(f())");
  const after = edit(before, (ast) => {
    const declarations = [{ type: "VariableDeclarator", id: name("value"), init: literal(7) }];
    ast.body[0].body.body.unshift({ type: "VariableDeclaration", kind: "const", declarations });
  });
  const use = before.ast.body[0].body.body[0].argument;
  assert.equal(after.ast.body[0].body.body[1].argument, use);
  assert.deepEqual([before.bindingOf(use).kind, after.bindingOf(use).kind], ["global", "const"]);
  const { code } = print(after, { minifyIdentifiers: true });
  assert.doesNotMatch(code, /value/);
  assert.deepEqual(await trace(code), ["7"]);
});

Deno.test("adding to one empty list leaves the others empty", () => {
  const after = edit(
    parse("a(); b(); function c() {}"),
    (ast) => void ast.body[0].expression.arguments.push(literal(1)),
  );
  assert.equal(compact(after), compact(parse("a(1); b(); function c() {}")));
});

Deno.test("one node may stand in two scopes", async () => {
  const after = edit(parse("let x = 1; log(x); { let x = 2 }"), (ast) => void ast.body[2].body.push(ast.body[1]));
  assert.deepEqual(await trace(print(mangle(after)).code), ["1", "2"]);
});

Deno.test("positions are right for kept, replaced and borrowed nodes", () => {
  const borrowed = parse("borrowed(1)").ast.body[0];
  const before = parse("kept();\n\n   old();", { sourcemap: true });
  const after = rewrite(before, (node) => {
    if (node.name === "old") return name("fresh");
    if (node.type === "Program") return { ...node, body: [borrowed, ...node.body] };
  });
  assert.equal(after.ast.body[0].start, -1);
  const map = new SourceMapConsumer(JSON.parse(print(after).map));
  const origins = [1, 2, 3].map((line) => map.originalPositionFor({ line, column: 0 })).map((
    { line, column },
  ) => [line, column]);
  assert.deepEqual(origins, [[null, null], [1, 0], [3, 3]]);
});

Deno.test("new syntax is lowered, and a lowered tree can be edited", async () => {
  const power = { type: "BinaryExpression", operator: "**", left: literal(2), right: name("n") };
  const added = edit(parse("var n = 3"), (ast) => void ast.body.push(statement(call("log", power))));
  assert.doesNotMatch(print(lower(added, { target: "es2015" })).code, /\*\*/);

  const lowered = lower(parse("var _a = 5; class A { #x = _a; x() { return (() => this)()?.#x } } log(new A().x())"), {
    target: "es2015",
  });
  assert.deepEqual(lowered.bindings.filter(({ kind, name }) => kind === "global" && name.startsWith("__")), []);
  const edited = edit(lowered, (ast) => void ast.body.push(statement(call("log", name("_a")))));
  assert.deepEqual(await trace(print(edited, { minify: true }).code), ["5", "5"]);
});

Deno.test("a malformed node is a located error that names the field", () => {
  const snapshot = parse("first();\ngo(target)", { sourcefile: "x.js" });
  const problemWith = (replacement) => {
    try {
      rewrite(snapshot, (node) => node.name === "target" ? replacement : node);
    } catch ({ errors: [{ text, location }] }) {
      assert.deepEqual([location.file, location.line], ["x.js", 2]);
      return text;
    }
  };
  const cyclic = { type: "AwaitExpression" };
  cyclic.argument = cyclic;
  assert.match(
    problemWith({ type: "Identifer", name: "x" }),
    /"arguments\[0\]" must be an expression.*not a node of type Identifer/,
  );
  assert.match(problemWith("text"), /not "text"/);
  assert.match(problemWith(statement(name("x"))), /not a node of type ExpressionStatement/);
  assert.match(problemWith(name("x; alert(1)")), /"name" must be a valid name/);
  assert.match(problemWith(name("class")), /reserved word/);
  assert.match(
    problemWith({ type: "BinaryExpression", operator: "&&", left: name("a"), right: name("b") }),
    /"operator" must be one of/,
  );
  assert.match(
    problemWith({ type: "UnaryExpression", operator: "!" }),
    /"argument" must be an expression, not undefined/,
  );
  assert.match(problemWith(literal({})), /"value" must be/);
  assert.match(
    problemWith({ type: "TemplateLiteral", quasis: [{ type: "TemplateElement", value: { raw: "`" } }] }),
    /not escaped/,
  );
  assert.match(problemWith(cyclic), /contains itself/);
  assert.throws(() => edit(parse("let a, b"), (ast) => void (ast.body[0].declarations[1].id.name = "a")), /"a"/);
});

Deno.test("a real file survives having every node written anew", () => {
  for (
    const [path, loader] of [["lodash/lodash.js", "js"], ["rxjs/src/internal/Notification.ts", "ts"], [
      "three/src/renderers/WebGLRenderer.js",
      "js",
    ]]
  ) {
    const snapshot = parse(fs.readFileSync(packagePath(path)), { loader });
    const copied = rewrite(snapshot, ({ reference: _reference, ...node }) => node);
    assert.equal(print(mangle(copied)).code, print(mangle(snapshot)).code, path);
  }
});

Deno.test("walk and rewrite take any depth", () => {
  const depth = 50_000;
  const snapshot = parse("[".repeat(depth) + "old" + "]".repeat(depth));
  const renamed = rewrite(snapshot, (node) => node.name === "old" ? name("fresh") : node);
  assert.equal(nodesOf(renamed).at(-1).name, "fresh");
  assert.equal(renamed.bindings[0].name, "fresh");
});
