// Syntax that older targets need temporaries and helpers for.

export const statements = [
  "const { first: %constant, ...%a } = { first: %value, second: %value }; log(Object.entries(%a));",
  "let [%variable = %value, ...%a] = [%value, %value]; log(%a);",
  "var { inner: { first: %variable, ...%a } } = { inner: { first: %value, ...{ second: 1 } } }; log(%a.second);",
  "for (const { first: %a, ...%b } of [{ first: %value, second: 1 }]) later(() => log(%a, %b.second));",
  "{ using %a = { [Symbol.dispose]() { log(%value); } }; %statements }",
];

export const values = [
  "(%value ?? %value)",
  "(%target ??= %value)",
  "(%target ||= %value)",
  "(%target &&= %value)",
  "((%value & 3) ** 2)",
  "({ first: %value, ...{ first: %value } }).first",
  "opaque({ own: %value, get() { return this.own; } })?.get?.()",
  "(opaque(null)?.[%value])",
];
