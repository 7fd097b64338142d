// Variables, branches and loops.

export const statements = [
  "log(%value, %value);",
  "const %constant = %value;",
  "let %variable = %value;",
  "var %variable = %value;",
  "%target = %value;",
  "const %a = %value; log(%value, %a);",
  "if (%value > 4) { %statements } else { %statements }",
  "for (let %a = 0; %a < 2; %a++) { later(() => log(%a)); %statements }",
  "switch (%value) { case 1: log(1); default: { %statements } }",
  "later(() => { %statements });",
];

export const values = [
  "log(%value)",
  "(%value + %value)",
  "(%value ? %value : %value)",
  "(%value || %value)",
  "(%target = %value)",
  "(%target++)",
  "globalThis.shared",
];

export const offers = [
  { name: "limit", code: "const %it = 3;", uses: ["%it", "(%it > 2 ? 1 : log(0))"] },
  { name: "isOff", code: "const %it = false;", uses: ["(%it ? log(1) : 2)", "+(%it && log(1))"] },
];
