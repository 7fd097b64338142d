// Built-ins that are installed or replaced while the program runs, as by polyfills and fake timers.

/** `driver.mjs` makes each a function of a number before each program starts. */
export const PATCHED = ["Reflect.getMetadata", "Object.polyfilled", "Date.now", "Array.prototype.polyfilled", "escape"];

const patch = (place) => `(${place.includes(".") ? place : `globalThis.${place}`} = stamped())`;

export const statements = PATCHED.flatMap((place) => [
  `${patch(place)};`,
  `function %a() { ${patch(place)}; return %value; } log((() => { const %b = %a(); return ${place}(%b); })());`,
  `const %a = ${place}; ${patch(place)}; log(%a(1), ${place}(1));`,
  `later(async () => { const %a = await gate(() => ${patch(place)}(1)); log(${place}(%a)); });`,
  `log(${patch(place)}(0) ? ${place}(1) : ${place}(2));`,
]);

export const values = PATCHED.flatMap((place) => [`${place}(%value)`, `${patch(place)}(%value)`]);

export const offers = [
  { name: "install", code: `function %it() { return ${patch("Date.now")}(0); }`, uses: ["%it()"], isHoisted: true },
];
