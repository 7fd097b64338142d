// Code that throws, and so stops its module and those that import it.

/** A script that waits has nobody to report a failure to, and CommonJS runs again after one. */
function mayFail({ modules, random, traits, options }) {
  if (options.splitting && options.format === "cjs") return false;
  return traits.awaitOdds === 0 && modules.every(({ kind }) => kind !== "cjs") && random.chance(0.3);
}

export const statements = [
  (scope) => mayFail(scope) ? `if (opaque(true)) throw "failure in m${scope.module.id}";` : null,
  "later(() => { %statements throw %value; });",
  "try { const %a = opaque(null); %a.missing; log(0); } catch (%b) { log(%b.name); }",
];
