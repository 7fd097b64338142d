// Gives each `assert(condition)` a message that quotes the condition: deno run -A examples/ast/assertions.ts
import { edit, parse, print, rewrite, walk } from "../../mod.ts";

const original = parse(
  `import { assert } from "./checks.js";
export function divide(a: number, b: number) {
  assert(b !== 0);
  const assertLater = (assert: Function) => assert(a);
  return a / b;
}`,
  { loader: "ts", sourcefile: "divide.ts" },
);

// Ask: the second `assert` is a parameter, and only shares its name with the import.
walk(original, {
  enter(node) {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return;
    console.log(`// ${node.callee.name} is bound by: ${original.bindingOf(node.callee)?.kind}`);
  },
});

// Rewrite: return a new node, written as a plain object.
const explained = rewrite(original, (node) => {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return node;
  if (node.callee.name !== "assert" || original.bindingOf(node.callee)?.kind !== "import") return node;
  const [condition] = node.arguments;
  const text = original.source.slice(condition.start, condition.end);
  return { ...node, arguments: [condition, { type: "Literal", value: text }] };
});

// Edit: change a draft in place.
const redirected = edit(explained, (ast) => {
  for (const statement of ast.body) {
    if (statement.type === "ImportDeclaration") statement.source.value = "./strict_checks.js";
  }
});

console.log(print(redirected).code);
