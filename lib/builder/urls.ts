// The files that URLs name: in pages, in `new URL()` and in source maps.
import { resolve } from "../host/path.ts";

/** Takes a `?query` or `#fragment` off a URL. */
export function splitSuffix(url: string): { readonly written: string; readonly suffix: string } {
  const start = url.search(/[?#]|$/);
  return { written: url.slice(0, start), suffix: url.slice(start) };
}

/** The file that a relative or `file:` URL names; null for any other URL. */
export function pathOfUrl(url: string, directory: string): string | null {
  const path = url.replace(/^file:\/\/(?:localhost)?(?:\/(?=[a-z]:))?/i, "");
  if (directory === "" || /^(?:[a-z][\w+.-]+:|\/\/)/i.test(path)) return null;
  try {
    return resolve(directory, decodeURIComponent(path));
  } catch {
    // Many tools write a plain path here, in which "%" is only a character.
    return resolve(directory, path);
  }
}

/** The words of a suffix's query: `?worker&url#top` has two. */
export function queryOf(suffix: string): string[] {
  return suffix.startsWith("?") ? suffix.slice(1).split("#", 1)[0].split("&") : [];
}
