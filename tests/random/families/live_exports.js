// Exports that change after their module has run, in each way that a variable can be assigned to.

const changing = (name, change) => ({
  name,
  code: `let %it = 1; later(() => { ${change} });`,
  uses: ["%it"],
  hasEffects: true,
});

export const offers = [
  changing("assigned", "%it = 2;"),
  changing("destructured", "({ missing: %it = 2 } = {});"),
  changing("iterated", "for (%it of [2, 3]);"),
  changing("stepped", "%it **= 2; %it++;"),
  { name: "redeclared", code: "var %it = 1; { var %it = 2; }", uses: ["%it"], isHoisted: true },
  { name: "unpacked", code: "const { inner: [%it] } = { inner: [4] };", uses: ["%it"] },
];
