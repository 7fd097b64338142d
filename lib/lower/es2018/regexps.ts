//   /(?<=a)b/s      new RegExp("(?<=a)b", "s")
//
// The pattern is not translated. As a call it no longer stops the whole file from parsing, and a polyfill can serve it.
import * as b from "../../ast/builders.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

const FLAG_FEATURES: Readonly<Record<string, SyntaxFeature | undefined>> = {
  d: "regexp-match-indices",
  s: "regexp-dot-all-flag",
  u: "regexp-sticky-and-unicode-flags",
  v: "regexp-set-notation",
  y: "regexp-sticky-and-unicode-flags",
};

function featuresOf(pattern: string, flags: string): SyntaxFeature[] {
  const features = [...flags].flatMap((flag) => FLAG_FEATURES[flag] ?? []);
  let isInClass = false;
  for (const [token] of pattern.matchAll(/\\[^]|[[\]]|\(\?<[=!]?|\(\?[ims-]/g)) {
    if (token === "[" || token === "]") isInClass = token === "[";
    else if (token === "\\p" || token === "\\P") {
      if (/[uv]/.test(flags)) features.push("regexp-unicode-property-escapes");
    } else if (isInClass || token[0] === "\\") continue;
    else if (token === "(?<") features.push("regexp-named-capture-groups");
    else if (token[2] === "<") features.push("regexp-lookbehind-assertions");
    // Modifiers, as in `(?i:a)`, have no name of their own. Whatever lacks the `v` flag lacks them too.
    else features.push("regexp-set-notation");
  }
  return features;
}

export function regExps(context: Context): Rules {
  return {
    leave: {
      Literal(node) {
        if (node.regex === undefined) return;
        const { pattern, flags } = node.regex;
        const missing = featuresOf(pattern, flags).find((feature) => context.lacks(feature));
        if (missing === undefined) return;
        const lack = context.describeLack("all that this regular expression uses", missing);
        context.log.add("debug", "unsupported-regexp", node, `${lack}, so it became a call of "RegExp"`);
        const texts = flags === "" ? [b.literal(pattern)] : [b.literal(pattern), b.literal(flags)];
        return b.newExpression(context.table.global("RegExp"), texts, node.start, node.end, true);
      },
    },
  };
}
