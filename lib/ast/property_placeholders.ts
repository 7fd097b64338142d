// A placeholder is a valid identifier name that spells out the property's own name, so that it needs no table and
// can be found inside a longer string.

const PREFIX = "$mangled$7f3a$";
const PLACEHOLDER = /\$mangled\$7f3a\$(\w*)\$/g;

export function placeholderFor(name: string): string {
  return `${PREFIX}${name.replace(/[^a-zA-Z0-9]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}$`;
}

export function hasPlaceholder(text: string): boolean {
  return text.includes(PREFIX);
}

/** Puts each property's entry in `names`, or else its own name, in place of its placeholder. */
export function replacePlaceholders(text: string, names: ReadonlyMap<string, string>): string {
  return text.replace(PLACEHOLDER, (_, spelled: string) => {
    const name = spelled.replace(/_([0-9a-f]+)_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    return names.get(name) ?? name;
  });
}
