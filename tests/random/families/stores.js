// Exports that hold state, which show when two modules become one or one becomes two.

export const offers = [
  { name: "table", code: "const %it = new Map();", uses: ["%it.size", "%it.set(%it.size, 1).size"] },
  { name: "list", code: "const %it = [];", uses: ["%it.length", "%it.push(1)"] },
  { name: "state", code: "let %it = { hits: 0 };", uses: ["%it.hits", "(++%it.hits)"] },
];
