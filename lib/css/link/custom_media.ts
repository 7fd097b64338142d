// A `@custom-media` rule in one file of a bundle holds for all of them.
import { applyCustomMedia, readCustomMedia, withCustomMedia, withoutDefinitions } from "../ast/custom_media.ts";
import type { Section } from "../ast/rules.ts";
import type { Logs } from "./graph.ts";

/** The definitions go, unless a name had to stay. */
export function linkCustomMedia(sections: readonly Section[], logs: Logs): Section[] {
  const known = readCustomMedia(sections.map(({ rules }) => rules));
  let isComplete = true;
  // The conditions of imports are no longer with the file that they were written in, so they get no warning.
  const logOf = (module: number) => () => {
    isComplete = false;
    return module === -1 ? null : logs.of(module);
  };
  const applied = sections.map((section) => ({
    ...section,
    opens: section.opens.map((rule) => withCustomMedia(rule, known, logOf(-1))),
    rules: applyCustomMedia(section.rules, known, logOf(section.module)),
  }));
  if (!isComplete || known.size === 0) return applied;
  return applied.map((section) => ({ ...section, rules: withoutDefinitions(section.rules) }));
}
