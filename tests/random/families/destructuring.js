// Patterns that can be taken apart into plain declarations, some that only look so, and values that nothing reads.

export const statements = [
  "const { first: %constant, second: %a } = { second: 2, first: %value };",
  "let [%variable, , %a] = [%value, 1, %value];",
  "var [%a, %b] = [1, %a]; log(%a, %b);",
  "var %a = 1, %b = 2; var [%a, %b] = [%b, %a]; log(%a, %b);",
  "const { one: %a, one: %b } = { one: [] }; log(%a === %b);",
  "const { one: %a, two: %b } = { one: 1, get two() { return log(2); } }; log(%a);",
  "const { one: %a, toString: %b } = { one: 1 }; log(%a, typeof %b);",
  "const { one: %a } = { one: 1, two: log(2), one: 3 }; log(%a);",
  "const { one: %a } = { one: 1, ...opaque({ one: 2 }) }; log(%a);",
  "const [%a, %b] = [...opaque([1, 2]), 3]; log(%b);",
  "const %a = log(%value), %b = log(%value); var %c = log(1);",
];
