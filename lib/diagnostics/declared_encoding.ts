// Pages and stylesheets can say which encoding they are in.

/** A browser looks no further than this for the declaration. */
const HEAD_LENGTH = 1024;

/** Each has the name of the encoding in its first group. A comment is matched only to be passed over. */
const IN_PAGE = /<!--[^]*?-->|<meta\s[^>]*?charset\s*=\s*["']?([\w:.-]+)/dgi;
const IN_STYLESHEET = /^@charset "([\w:.-]+)";/dg;

interface Declaration {
  readonly name: string;
  readonly start: number;
}

function declarationIn(text: string, pattern: RegExp): Declaration | null {
  const match = Array.from(text.slice(0, HEAD_LENGTH).matchAll(pattern)).find(([, name]) => name !== undefined);
  return match === undefined ? null : { name: match[1], start: match.indices![1]![0] };
}

export function pageDeclaresUtf8(text: string): boolean {
  return /^utf-?8$/i.test(declarationIn(text, IN_PAGE)?.name ?? "");
}

/**
 * Decodes a page or a stylesheet by the encoding that it declares. Since all output is UTF-8, the text then declares
 * that. Null if there is no declaration, or if the bytes do not keep to it.
 */
export function decodeAsDeclared(bytes: Uint8Array, path: string): string | null {
  const pattern = /\.html?$/i.test(path) ? IN_PAGE : /\.css$/i.test(path) ? IN_STYLESHEET : null;
  const name = pattern && declarationIn(new TextDecoder().decode(bytes.subarray(0, HEAD_LENGTH)), pattern)?.name;
  if (!name) return null;
  let text: string;
  try {
    const decoder = new TextDecoder(name, { fatal: true });
    // Unless it streams, Node reads Windows-1252 as Latin-1, and loses "€".
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
  const found = declarationIn(text, pattern!);
  return found && `${text.slice(0, found.start)}utf-8${text.slice(found.start + name.length)}`;
}
