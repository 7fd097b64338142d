// Matches the patterns of `import.meta.glob`: `*`, `**`, `?`, `[a-z]` and `{a,b}`.
import { refuse } from "../../diagnostics/messages.ts";
import { matchSequence } from "../../resolve/wildcards.ts";

const MOST_ALTERNATIVES = 1000;

/** `{a,b}.js` gives `a.js` and `b.js`. */
export function expandBraces(pattern: string): string[] {
  const expanded = new Set<string>();
  const pending = [pattern];
  for (let count = 0; pending.length > 0; count++) {
    if (count > MOST_ALTERNATIVES) refuse(`The braces in "${pattern}" make too many patterns`);
    const text = pending.pop()!;
    const innermost = /(?<!\\)\{([^{}]*)\}/.exec(text);
    if (innermost === null) expanded.add(text);
    else {
      const [before, after] = [text.slice(0, innermost.index), text.slice(innermost.index + innermost[0].length)];
      for (const choice of innermost[1].split(",")) pending.push(before + choice + after);
    }
  }
  return [...expanded];
}

export function hasWildcard(step: string): boolean {
  return /[*?[\\]/.test(step);
}

function isInClass(members: string, character: string): boolean {
  const isNegated = /^[!^]/.test(members);
  const ranges = Array.from(members.slice(isNegated ? 1 : 0).matchAll(/(.)(?:-(.))?/gsu));
  return ranges.some(([, first, last = first]) => first <= character && character <= last) !== isNegated;
}

function matchesCharacter(expected: string, character: string): boolean {
  if (expected.length > 1 && expected.startsWith("[")) return isInClass(expected.slice(1, -1), character);
  return expected === "?" || expected.replace(/^\\/, "") === character;
}

/** Routers name files such as `[id].tsx`, so a step also matches its own text. */
function matchesStep(step: string, name: string): boolean {
  return step === name || matchSequence(step.match(/\\.|\[[^\]]+\]|./gsu) ?? [], [...name], "*", matchesCharacter);
}

export function matchesSteps(steps: readonly string[], names: readonly string[]): boolean {
  return matchSequence(steps, names, "**", matchesStep);
}

/** Whether a file under the folder `names` could match. */
export function mayLeadToMatch(steps: readonly string[], names: readonly string[]): boolean {
  const anyDepth = steps.indexOf("**");
  if (anyDepth === -1 && names.length >= steps.length) return false;
  const fixed = anyDepth === -1 ? names : names.slice(0, anyDepth);
  return fixed.every((name, index) => matchesStep(steps[index], name));
}

/** A wildcard passes over hidden files and installed packages. */
export function isPassedOver(steps: readonly string[], name: string): boolean {
  if (name === "node_modules") return !steps.includes(name);
  return name.startsWith(".") && !steps.some((step) => step.startsWith(".") && matchesStep(step, name));
}
