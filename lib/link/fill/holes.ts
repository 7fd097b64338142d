// The text that a plan gives each hole of a template.
import { isIdentifierName } from "../../ast/identifiers.ts";
import { numberText } from "../../ast/numbers.ts";
import type { Code, Plan } from "../../linkage/plan.ts";
import { quote } from "../../ast/quote.ts";
import type { Constant } from "../../scopes/snapshot.ts";
import type { Summary } from "../../linkage/summary.ts";
import * as holes from "../../linkage/template.ts";
import type { Settings } from "../../options/settings.ts";
import { escapeName } from "../write/text.ts";

/** What is filled, and with what. */
export interface Filling {
  readonly template: holes.Template;
  readonly summary: Summary;
  readonly plan: Plan;
  /** One for each of the plan's references. */
  readonly urls: readonly string[];
  readonly settings: Settings;
}

/** The outermost kind of a hole's expression, which decides where it needs parentheses. A "method" was a property in the source too. */
export type Form = "name" | "property" | "method" | "call" | "string" | "constant";

export interface HoleTexts {
  /** By hole. Null keeps what the template has. */
  readonly texts: (string | null)[];
  readonly forms: Form[];
}

function constantText(value: Constant, { asciiOnly, minifySyntax, minifyWhitespace }: Settings): string {
  if (typeof value === "string") return quote(value, asciiOnly);
  if (typeof value === "boolean" && minifySyntax) return value ? "!0" : "!1";
  if (typeof value !== "number") return value === undefined ? "void 0" : String(value);
  // A variable may hide the names of these.
  if (!Number.isFinite(value)) return `(${Math.sign(value) || 0}${minifyWhitespace ? "/" : " / "}0)`;
  return (value < 0 || Object.is(value, -0) ? "-" : "") + numberText(Math.abs(value), minifySyntax || minifyWhitespace);
}

/** A function's text before its body. */
export function functionHead({ target, minifyWhitespace }: Settings, parameters: readonly string[], needsThis = false) {
  const list = parameters.join(minifyWhitespace ? "," : ", ");
  if (needsThis || target.unsupported.has("arrow")) return `function(${list})${minifyWhitespace ? "" : " "}`;
  return !minifyWhitespace ? `(${list}) => ` : parameters.length === 1 ? `${list}=>` : `(${list})=>`;
}

/** What stands before and after the expression that a function gives. */
export function functionAround(settings: Settings, parameters: readonly string[]): [string, string] {
  const head = functionHead(settings, parameters);
  if (!settings.target.unsupported.has("arrow")) return [head, ""];
  return settings.minifyWhitespace ? [`${head}{return `, "}"] : [`${head}{ return `, "; }"];
}

/** `.key` or `["key"]`. */
export function propertyText(key: string, { asciiOnly }: Settings): string {
  const isName = isIdentifierName(key) && !/[\ud800-\udfff]/.test(key);
  return isName ? `.${escapeName(key, asciiOnly)}` : `[${quote(key, asciiOnly)}]`;
}

function piecesOf(code: Exclude<Code, number>, { urls, settings }: Filling): (Code | string)[] {
  const comma = settings.minifyWhitespace ? "," : ", ";
  // No top-level variable has either name: the first is kept for inner ones, and helpers start with underscores.
  const parameter = settings.minifyIdentifiers ? "e" : "loaded";
  switch (code.kind) {
    case "global":
      return [code.name];
    case "constant":
      return [constantText(code.value, settings)];
    case "url":
      return [quote(urls[code.reference], settings.asciiOnly)];
    case "parameter":
      return [parameter];
    case "property":
      return [code.object, propertyText(code.key, settings)];
    case "import":
      return ["import(", code.path, ")"];
    case "sequence":
      return ["(", code.first, comma, code.second, ")"];
    case "function": {
      const [before, after] = functionAround(settings, code.hasParameter ? [parameter] : []);
      return [before, code.result, after];
    }
    case "call":
      return [code.callee, "(", ...code.arguments.flatMap((value, index) => index > 0 ? [comma, value] : [value]), ")"];
  }
}

export function spell(code: Code, filling: Filling): string {
  const pending: (Code | string)[] = [code];
  let text = "";
  while (pending.length > 0) {
    const piece = pending.pop()!;
    if (typeof piece === "string") text += piece;
    else if (typeof piece === "number") text += escapeName(filling.plan.names[piece], filling.settings.asciiOnly);
    else pending.push(...piecesOf(piece, filling).reverse());
  }
  return text;
}

function formOf(code: Code): Form {
  if (typeof code === "number" || code.kind === "global" || code.kind === "sequence") return "name";
  if (code.kind === "url") return "string";
  if (code.kind === "constant") return typeof code.value === "string" ? "string" : "constant";
  return code.kind === "property" ? "property" : "call";
}

export function holeTextsOf(filling: Filling): HoleTexts {
  const { template, summary, plan, settings } = filling;
  const count = holes.siteHole(summary, template.sites.length);
  const texts = new Array<string | null>(count).fill(null);
  const forms = new Array<Form>(count).fill("name");
  const set = (hole: number, code: Code | null): void => {
    if (code === null) return;
    texts[hole] = spell(code, filling);
    forms[hole] = formOf(code);
  };
  for (let variable = 0; variable < summary.references.variableCount; variable++) {
    const name = plan.names[variable];
    if (name !== "") texts[holes.FIRST_REFERENCE_HOLE + variable] = escapeName(name, settings.asciiOnly);
  }
  for (const { reference, code } of plan.replacements) set(holes.FIRST_REFERENCE_HOLE + reference, code);
  const sites = plan.sites.length === 0 ? null : new Map(template.sites.map((key, site) => [key, site]));
  for (const { key, kind, code } of plan.sites) {
    // A site may have gone with a dead branch.
    const site = sites!.get(key);
    if (site !== undefined) set(holes.siteHole(summary, site) + (kind === "path" ? 1 : 0), code);
  }
  set(holes.REQUIRE_HOLE, plan.require);
  set(holes.IMPORT_FALLBACK_HOLE, plan.importFallback);
  set(holes.FILENAME_HOLE, plan.filename);
  set(holes.DIRNAME_HOLE, plan.dirname);
  set(holes.OWN_URL_HOLE, plan.ownUrl);
  set(holes.IS_MAIN_HOLE, plan.isMain);
  set(holes.IMPORT_META_HOLE, plan.importMeta);
  // Where the output has an `import.meta`, `import.meta.env` and the like stay, for other tools to find.
  if (plan.ownUrl !== null) set(holes.KEYED_IMPORT_META_HOLE, plan.importMeta);
  set(holes.VALUE_HOLE, plan.value);
  return { texts, forms };
}
