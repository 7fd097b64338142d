// Where a name or a hash is a colour. Elsewhere `red` may name an animation, and `#fff` an element.
import { words } from "../names.ts";
import { functionName, type Token } from "../tokens.ts";

const COLOR_PROPERTIES = words(`
  background border border-block border-block-end border-block-start border-bottom border-inline border-inline-end
  border-inline-start border-left border-right border-top box-shadow color column-rule fill outline stroke
  text-decoration text-emphasis text-shadow -moz-box-shadow -webkit-box-shadow -webkit-text-decoration
  -webkit-text-stroke
`);

const COLOR_HOLDERS = words("color-mix drop-shadow light-dark");

export function isGradient(name: string): boolean {
  return name.endsWith("-gradient") && /^(?:-[a-z]+-)?(?:repeating-)?(?:linear|radial|conic)-gradient$/.test(name);
}

/** Whether a colour is expected directly in `parent`, which is null for the value of the property itself. */
export function holdsColors(property: string, parent: Token | null): boolean {
  const name = functionName(parent);
  if (parent === null || name === "var") return COLOR_PROPERTIES.has(property) || property.endsWith("-color");
  return COLOR_HOLDERS.has(name) || isGradient(name);
}
