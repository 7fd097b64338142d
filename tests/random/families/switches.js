// Variables that decide branches, and that may or may not be switched by code that stays.

const INITIAL = ["false", "true", "0", "null", "void 0", '"production"'];
const TESTS = [
  "@",
  "!@",
  "@ == null",
  "@ != null",
  "@ === void 0",
  '@ !== "production"',
  "@ === 0",
  "@ > 0",
  "1 <= @",
  "@ & 1",
  "(log(0), !@)",
  "@ !== @",
  "opaque(1) && @",
  "opaque(0) || !@",
  "!(log(1) || @)",
  "@ && opaque(1) || opaque(0)",
  "(@ ?? true)",
];
const WRITES = [
  "@ = !@;",
  "@++;",
  "[@] = [1];",
  "({ k: @ = 2 } = {});",
  "for (@ of [3]);",
  "@ ||= 4;",
  "if (@) @ = 0;",
];

/** `?` is the test. Each calls `%b`, which nothing else uses. */
const BRANCHES = [
  "if (?) %b(); else log(2);",
  "if (?) log(3); else if (opaque(1)) %b();",
  "log((?) ? %b() : 4);",
  "(?) && %b();",
  "(?) || %b();",
  "if (?) { var %c = %b(); } log(%c);",
  "(() => { if (?) return log(5); const v = %b(); log(v); })();",
  "(() => { if (?) return late(); log(6); function late() { %b(); } })();",
  "(() => { if (?) { log(v); return; } var v = %b(); log(v); })();",
  "for (const v of [1, 2]) { if (?) continue; %b(); }",
];

function branchOn(subject, { pick }) {
  const branch = pick(BRANCHES).replace("?", pick(TESTS).replaceAll("@", subject));
  return `const %b = () => (log(7), %value); ${branch}`;
}

function ownSwitch({ random }) {
  const write = random.pick(WRITES).replaceAll("@", "%a");
  const call = random.pick(["", "", "%d();", "if (%a) %d();", "if (!%a) %d();"]);
  const declaration = `${random.pick(["let", "var"])} %a = ${random.pick(INITIAL)};`;
  return `${declaration} const %d = () => { ${write} }; ${call} ${branchOn("%a", random)}`;
}

function importedSwitch({ readable, random }) {
  const switches = readable.filter((text) => text.endsWith("/* switch */"));
  return switches.length === 0 ? null : branchOn(random.pick(switches), random);
}

export const statements = [ownSwitch, importedSwitch, importedSwitch, importedSwitch];

const READ = ["%it/* switch */"];

export const offers = [
  { name: "OFF", code: "const %it = false;", uses: READ },
  { name: "MODE", code: 'const %it = "production";', uses: READ },
  { name: "early", code: "var %it = true;", uses: READ, isHoisted: true },
  { name: "idle", code: "let %it = 0; function wake() { %it = 1; }", uses: READ },
  { name: "woken", code: "let %it = 0; function wakeNow() { %it = 1; } wakeNow();", uses: READ },
];
