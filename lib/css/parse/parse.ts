import { Log } from "../../diagnostics/log.ts";
import type { Source } from "../../diagnostics/messages.ts";
import type { Settings } from "../../options/settings.ts";
import { type Comment, isAtRule, type Rule, type Rules, type Stylesheet, type Value } from "../ast/rules.ts";
import type { Tokens } from "../ast/tokens.ts";
import { addImport, type Context } from "./context.ts";
import { parseRules } from "./rules.ts";
import { tokenize } from "./tokenize.ts";
import { takeValues } from "./values.ts";

function addUrlImports(context: Context, urls: Tokens): void {
  const { preludes } = context;
  let next = 0;
  for (const url of urls) {
    while (next < preludes.length && preludes[next].end <= url.start) next++;
    const isInPrelude = next < preludes.length && preludes[next].start <= url.start;
    if (!isInPrelude && url.text !== "" && !context.unusedUrls.has(url.start)) addImport(context, url, "url-token");
  }
}

/** Puts each comment before the first top-level rule that starts after it, but never before `@charset`. */
function withComments(rules: Rules, comments: readonly Comment[]): Rules {
  if (comments.length === 0) return rules;
  const merged: Rule[] = [];
  let next = 0;
  for (const rule of rules) {
    while (next < comments.length && comments[next].start < rule.start && !isAtRule(rule, "charset")) {
      merged.push(comments[next++]);
    }
    merged.push(rule);
  }
  return merged.concat(comments.slice(next));
}

/** Parses a stylesheet. It never fails: what is unknown or broken is kept, most of it with a warning. */
export function parse(
  source: Source,
  settings: Settings,
  importedValues: readonly (Value | undefined)[] = [],
): Stylesheet {
  const log = new Log(source);
  const context: Context = {
    log,
    isBundling: settings.bundle,
    isModule: settings.loader === "local-css" || settings.loader === "global-css",
    imports: [],
    locals: new Map(),
    preludes: [],
    nearMisses: new Map(),
    values: new Map(),
    exports: new Map(),
    valueImports: [],
    importedValues,
    unusedUrls: new Set(),
    substituted: 0,
    hasNesting: false,
  };
  const { tokens, urls, legalComments, sourceMappingURL } = tokenize(source.text, log);
  const parsed = parseRules(
    context,
    context.isModule ? takeValues(context, tokens) : tokens,
    settings.loader === "local-css",
  );
  if (settings.bundle) addUrlImports(context, urls);
  const rules = settings.legalComments === "none" ? parsed : withComments(parsed, legalComments);
  const { imports, locals, exports, valueImports, hasNesting } = context;
  const { loader } = settings;
  return {
    source,
    loader,
    rules,
    imports,
    locals,
    exports,
    valueImports,
    hasNesting,
    sourceMappingURL,
    messages: log.messages,
  };
}
