// Names that are hoisted out of blocks, or that shadow each other, at the top level of a module that may be wrapped.

export const statements = [
  "log(%a); { var %a = %value; } log(%a);",
  "for (var %a = 0, %b = %value; %a < 2; %a++) log(%a, %b); log(%a);",
  "for (var [%a, %b = %value] of [[1]]); log(%a, %b);",
  "for (var %a in { key: 1 }) { %statements } log(%a);",
  "if (opaque(false)) var %a = 1; log(%a);",
  "let %a = 1; { let %a = 2; later(() => log(%a)); %statements } log(%a);",
  "const %a = function %b(%c) { return %c ? %b(0) + %value : 1; }; log(%a(1));",
  "var %a = 1; log(((%b = () => %a) => { var %a = 2; return %b() + %a; })());",
  "%a: for (const %b of [1, 2]) { try { continue %a; } finally { %statements } }",
  "const %a = %value, %b = { %a }; log(Object.entries(%b));",
  "let %a; ({ %a = %value } = {}); log(%a);",
  'log(((%a) => eval("%a"))(%value));',
];
