// For browsers without logical properties: the physical ones that they stand for in horizontal writing.
//
//   a { inset-inline-start: 0 }   →   html:not([dir=rtl]) a { left: 0 }  html[dir=rtl] a { right: 0 }
import type { CssFeature } from "../../options/features.ts";
import type { Target } from "../../options/settings.ts";
import { equalRules } from "../ast/equality.ts";
import { type Declaration, renamed } from "../ast/rules.ts";
import { keywordOf, token } from "../ast/tokens.ts";
import { type Direction, onPage } from "./direction.ts";
import { featureTest, type Guard, type Likeness, translated } from "./guards.ts";
import { splitLogicalShorthand } from "./logical_shorthands.ts";

/** Properties that came to browsers together, and the one to test for. */
const GROUPS: readonly (readonly [CssFeature, string, RegExp])[] = [
  ["logical-properties", "margin-inline-start", /^(?:margin|padding|border)-(?:block|inline)|(?:block|inline)-size$/],
  ["logical-insets", "inset-inline-start", /^inset-(?:block|inline)/],
  ["logical-border-radius", "border-start-start-radius", /^border-(?:start|end)-/],
];

function physicalSide(axis: string, edge: string, direction: Direction): string {
  if (axis === "block") return edge === "start" ? "top" : "bottom";
  return (edge === "start") === (direction === "ltr") ? "left" : "right";
}

function physicalName(key: string, direction: Direction): string | null {
  const size = /^(min-|max-|)(block|inline)-size$/.exec(key);
  if (size !== null) return size[1] + (size[2] === "block" ? "height" : "width");
  const corner = /^border-(start|end)-(start|end)-radius$/.exec(key);
  if (corner !== null) {
    return `border-${physicalSide("block", corner[1], direction)}-${
      physicalSide("inline", corner[2], direction)
    }-radius`;
  }
  const side = /^(?:inset-|(margin-|padding-|border-))(block|inline)-(start|end)(-color|-style|-width|)$/.exec(key);
  return side && (side[1] ?? "") + physicalSide(side[2], side[3], direction) + side[4];
}

function toPhysical(rule: Declaration, direction: Direction): Declaration[] | null {
  const forms = (splitLogicalShorthand(rule, true) ?? [rule]).flatMap((longhand) => {
    const name = physicalName(longhand.key, direction);
    return name === null ? [] : [renamed(longhand, name, longhand.value)];
  });
  return forms.length === 0 ? null : forms;
}

function isVertical({ key, value }: Declaration): boolean {
  return key === "writing-mode" && keywordOf(value[0]) !== "horizontal-tb";
}

/** Sides that are set alike, as by `margin-inline: auto`, come out in another order and no more. */
function haveSameEffect(left: readonly Declaration[], right: readonly Declaration[]): boolean {
  const sorted = (rules: readonly Declaration[]) => rules.toSorted((one, other) => one.key.localeCompare(other.key));
  return equalRules(sorted(left), sorted(right));
}

function physicalLikenesses(declarations: readonly Declaration[], names: RegExp): Likeness[] {
  if (!declarations.some(({ key }) => names.test(key)) || declarations.some(isVertical)) return [];
  const inDirection = (direction: Direction) =>
    translated(declarations, (rule) => names.test(rule.key) ? toPhysical(rule, direction) : null);
  const [ltr, rtl] = [inDirection("ltr"), inDirection("rtl")];
  const own = keywordOf(declarations.findLast(({ key }) => key === "direction")?.value[0]);
  if (own === "rtl") return [{ declarations: rtl }];
  if (own === "ltr" || haveSameEffect(ltr, rtl)) return [{ declarations: ltr }];
  return [
    { declarations: ltr, select: (selectors) => onPage(selectors, "ltr") },
    { declarations: rtl, select: (selectors) => onPage(selectors, "rtl") },
  ];
}

export function logicalGuards(unsupported: Target["unsupported"]): Guard[] {
  const zero = [token("number", "0")];
  // The shorthands that are still here hold `var()`.
  const shorthands: Guard = {
    test: featureTest("margin-inline", zero),
    likenessesOf: (declarations) => [
      { declarations: translated(declarations, (rule) => splitLogicalShorthand(rule, true)) },
    ],
  };
  const longhands = GROUPS.filter(([feature]) => unsupported.has(feature)).map(([, tested, names]): Guard => ({
    test: featureTest(tested, zero),
    likenessesOf: (declarations) => physicalLikenesses(declarations, names),
  }));
  return unsupported.has("logical-shorthands") ? [shorthands, ...longhands] : longhands;
}
