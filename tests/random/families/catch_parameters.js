// Catch parameters, which a `var` may repeat and which renaming has to keep apart from all else.

export const statements = [
  "try { throw %value; } catch (%a) { log(%a, %value); %statements }",
  "try { throw %value; } catch (%a) { var %a = %value; log(%a); } log(%a);",
  "var %variable = %value; try { throw 1; } catch (%variable) { var %variable = 2; log(%variable); } log(%variable);",
  "try { throw 1; } catch (%a) { for (var %a = 0; %a < 2; %a++) log(%a); } log(%a);",
  "try { throw 1; } catch (%a) { try { throw 2; } catch (%b) { var %a = 3, %c = %b; } log(%a); } log(%a, %c);",
  "try { throw { code: %value }; } catch ({ code: %a, other: %b = %a }) { later(() => log(%a, %b)); }",
  "try { throw 1; } catch (%a) { var %b = %value; } log(%b);",
  "log((function (%a) { try { throw 1; } catch (%a) { var %a = 2; } return %a; })(%value));",
  "try { %statements } catch { log(0); } finally { %statements }",
];
