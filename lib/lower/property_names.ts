// Under `mangleProps`, property names reach lowering as placeholders. A name that lowering turns into a property
// needs the same treatment, and one that it compares needs its own spelling back.
import type { MemberExpression } from "../ast/nodes.ts";
import { placeholderFor, replacePlaceholders } from "../ast/property_placeholders.ts";
import type { Settings } from "../options/settings.ts";

/** How to spell `name` as a property. A placeholder that no module counted turns back into the name. */
export function propertyName(name: string, { mangleProps }: Settings): string {
  return mangleProps !== null && name.search(mangleProps.pattern) >= 0 ? placeholderFor(name) : name;
}

/** The `b` of `a.b` or `a["b"]` as the source spells it, or null. */
export function memberName({ computed, property }: MemberExpression, { mangleProps }: Settings): string | null {
  let name: string | null = null;
  if (property.type === "Identifier") name = computed ? null : property.name;
  else if (property.type === "Literal") name = typeof property.value === "string" ? property.value : null;
  else if (property.type === "TemplateLiteral" && property.quasis.length === 1) name = property.quasis[0].value.cooked;
  return name === null || mangleProps === null ? name : replacePlaceholders(name, new Map());
}
