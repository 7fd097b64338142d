// Closures, hoisting, generators and async functions.

export const statements = [
  "log(%a(%value)); function %a(%b) { %statements return %b + %value; }",
  "const %a = (%b = %value, ...%c) => %b + %c.length; log(%a(), %a(%value, 1));",
  "function %a() {} %a(%value);",
  "function %a() { return 1; } const %b = %a; %a = () => 2; log(%a(), %b());",
  "function* %a() { log(yield %value); %statements } for (const %b of %a()) log(%b);",
  "later(async () => { const %a = await %value; %statements log(%a); });",
  "later(async () => { for await (const %a of (async function* () { yield %value; })()) { log(%a); %statements } });",
  ({ options }) => options.keepNames ? "function %a() {} const %b = () => {}; log(%a.name, %b.name);" : null,
];

export const values = ["(() => %value)()", "(function (%a) { return %a + arguments.length; })(%value)"];

export const offers = [
  { name: "nothing", code: "function %it() {}", uses: ["%it(log(1))"], isHoisted: true },
  { name: "same", code: "function %it(given) { return given; }", uses: ["%it(log(2))"], isHoisted: true },
];
