// An object or an array from `define` is a module of its own, so that all of a bundle sees the same one.
import type { Definition } from "../../options/settings.ts";

const PREFIX = "<define:";

function specifierOf({ path }: Definition): string {
  return `${PREFIX}${path.join(".")}>`;
}

/** The definitions, with each object and array to be imported. */
export function asImports(definitions: readonly Definition[]): Definition[] {
  return definitions.map((definition) => {
    const { path, value } = definition;
    return value.kind === "compound" ? { path, value: { ...value, specifier: specifierOf(definition) } } : definition;
  });
}

/** The JSON that an import stands for, if {@link asImports} has made it. */
export function definedJson(definitions: readonly Definition[], specifier: string): string | null {
  if (!specifier.startsWith(PREFIX)) return null;
  const value = definitions.find((definition) => specifierOf(definition) === specifier)?.value;
  return value?.kind === "compound" ? value.json : null;
}
