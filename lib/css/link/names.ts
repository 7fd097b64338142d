// Chooses the final name of each local name.
import type { Memo } from "../../algorithms/memo.ts";
import { ANIMATION_KEYWORDS, CONTAINER_KEYWORDS, COUNTER_STYLE_KEYWORDS, RESERVED_WORDS } from "../ast/names.ts";
import { type Stylesheet, tokensOf } from "../ast/rules.ts";
import { someToken, walkRules } from "../ast/traverse.ts";

/** For each stylesheet, the final name of each of its local names. */
export type FinalNames = readonly ReadonlyMap<string, string>[];

/** The names that a stylesheet uses globally. */
function globalNames({ rules, locals, exports }: Stylesheet): Set<string> {
  const names = new Set<string>();
  walkRules(rules, (rule) => {
    if (rule.type === "declaration" && !/animation|list-style|container|^--/.test(rule.key)) return;
    someToken(tokensOf(rule), ({ kind, text }) => {
      if (kind === "class" || kind === "id" || kind === "ident" || kind === "hash") names.add(text);
      return false;
    });
  });
  // A value may become a global name in a file that imports it.
  for (const { text } of exports.values()) for (const word of text.split(/[^\w-]+/)) names.add(word);
  for (const { composes } of locals.values()) {
    for (const { name, from } of composes) if (from === "global") names.add(name);
  }
  return names;
}

/** The names that a local one must not be given: keywords, and all that the stylesheets use globally. */
function takenNames(sheets: readonly Stylesheet[], memo: Memo): Set<string> {
  const taken = new Set([
    ...RESERVED_WORDS,
    ...CONTAINER_KEYWORDS,
    ...COUNTER_STYLE_KEYWORDS,
    ...ANIMATION_KEYWORDS.keys(),
    "inside",
    "outside",
  ]);
  for (const sheet of sheets) {
    for (const name of memo.recall("global names", sheet, [], () => globalNames(sheet))) taken.add(name);
  }
  return taken;
}

/** `ui/button.module.css` gives "button", and so does `button/index.css`. */
function stemOf(path: string): string {
  const parts = path.split(/[\\/]/);
  const base = parts[parts.length - 1].replace(/(?:\.module)?\.[^.]*$/, "");
  const stem = base === "index" && parts.length > 1 ? parts[parts.length - 2] : base;
  return stem.match(/[a-zA-Z_][\w]*(?:[^\w]+\w+)*/)?.[0].replace(/\W+/g, "_") ?? "_";
}

/** No capitals, because a page in quirks mode ignores the case of classes. */
function shortName(index: number): string {
  let name = String.fromCharCode(97 + index % 26);
  for (let rest = Math.floor(index / 26); rest > 0; rest = Math.floor((rest - 1) / 36)) {
    name += ((rest - 1) % 36).toString(36);
  }
  return name;
}

/** The names in `chosen` stay as they are. */
export function chooseNames(
  sheets: readonly Stylesheet[],
  minify: boolean,
  memo: Memo,
  chosen: FinalNames = [],
): FinalNames {
  const names = sheets.map((_, module) => new Map(chosen[module]));
  const locals = sheets.flatMap((sheet, module) =>
    [...sheet.locals].filter(([name]) => !names[module].has(name)).map(([name, { count }]) => ({ module, name, count }))
  );
  if (locals.length === 0) return names;
  const taken = takenNames(sheets, memo);
  for (const each of chosen) for (const name of each.values()) taken.add(name);
  const stems = sheets.map((sheet) => stemOf(sheet.source.path));
  /** For each preferred name, how many tries it has had. The short names all share one count. */
  const tries = new Map<string, number>();
  if (minify) locals.sort((left, right) => right.count - left.count);
  for (const { module, name } of locals) {
    const preferred = minify ? "" : `${stems[module]}_${name}`;
    const candidate = (index: number) => minify ? shortName(index) : index === 0 ? preferred : preferred + (index + 1);
    let index = tries.get(preferred) ?? 0;
    while (taken.has(candidate(index))) index++;
    tries.set(preferred, index + 1);
    taken.add(candidate(index));
    names[module].set(name, candidate(index));
  }
  return names;
}
