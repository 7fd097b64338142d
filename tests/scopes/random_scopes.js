/** Declarations and uses of two names, in random scopes. */
export function randomProgram(random) {
  let count = 0;
  const name = () => random.pick(["a", "b"]);
  const show = (shown = name()) =>
    `try { log(typeof ${shown} === "function" ? ${shown}() : ${shown}) } catch { log("out of reach") }`;
  const leaves = [
    show,
    show,
    show,
    () => `var ${name()} = ${++count};`,
    () => `let ${name()} = ${++count};`,
    () => `function ${name()}() { return ${++count} }`,
  ];
  const wrappers = [
    (body) => `{ ${body} }`,
    (body) => `{ ${body} }`,
    (body) => `(function (${random.pick(["", "a", "a, a", "b = 0"])}) { ${body} })(${++count});`,
    (body) => `try { throw [${++count}] } catch (${random.pick(["a", "[a]", "b"])}) { ${body} }`,
    (body) => `for (let ${name()} of [${++count}]) { ${body} }`,
    (body) => `switch (0) { default: ${body} }`,
  ];
  const some = () => Array.from({ length: random.below(3) }, () => random.pick(leaves)()).join(" ");
  let text = some();
  for (let depth = random.below(4); depth > 0; depth--) text = `${some()} ${random.pick(wrappers)(text)} ${some()}`;
  return `(function () { ${text} ${show()} })()`;
}
