// `import()`, in each of the shapes from which a bundler can tell which exports are used.
import { useThrough } from "../offers.js";

/** Makes a template from a function of the call, and of the module that it loads. */
const loading = (write) => ({ modules, random, traits }) => {
  if (!traits.isDynamic) return null;
  const other = random.pick(modules);
  const task = (file) => `later(${write(`import("../${file}")`, other, random)});`;
  return other.files.map(task).join(" ");
};

export const statements = [
  loading((call) => `() => ${call}.then(() => log("loaded"))`),
  loading((call, other, random) => `() => ${call}.then((%a) => log(${useThrough("%a", other, random)}))`),
  loading((call, other, random) => `async () => log(${useThrough(`(await ${call})`, other, random)})`),
  loading((call, { id }) => `async () => { const { count${id}: %a, bump${id}: %b } = await ${call}; log(%a, %b()); }`),
  loading((call, { id }) => `() => ${call}.then(({ bump${id}: %a, missing: %b = 3 }) => log(%a(), %b))`),
  loading((call, { id }) => `async () => { const [%a] = await Promise.all([${call}]); log(%a.bump${id}()); }`),
  // These look as if they took one export, and reach another.
  loading((call, { id }) =>
    `async () => { const { bump${id}: %a, ...%b } = await ${call}; log(%a(), %b.count${id} > 0); }`
  ),
  loading((call, { id }) =>
    `() => ${call}.then(function ({ bump${id}: %a }) { log(%a(), arguments[0].bump${id}()); })`
  ),
  loading((call, { id }) => `async () => { const %a = await ${call}; log(%a.bump${id}(), opaque(%a).bump${id}()); }`),
  // With splitting, each `import()` of CommonJS makes its own namespace.
  loading((call, { kind }) =>
    `async () => { const %a = await ${call}; log(${kind === "cjs"} || %a === await ${call}); %statements }`
  ),
  loading((call, { kind }) => kind === "cjs" ? `() => ${call}.then((%a) => %a.default)` : `() => ${call}`),
];
