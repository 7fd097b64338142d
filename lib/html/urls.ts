// Finds the URLs in values that hold several, and spells those that go back in.

/** A URL and where it stands in a value. */
export interface FoundUrl {
  readonly url: string;
  readonly index: number;
  /** Whether CSS has it after `@import`. */
  readonly isImport: boolean;
}

export function wholeValue(value: string): FoundUrl[] {
  const url = value.trim();
  return [{ url, index: value.indexOf(url), isImport: false }];
}

/** `a.png 1x, b.png 2x`. A URL runs to white space, and may hold commas, but not at its end. */
export function inSourceSet(value: string): FoundUrl[] {
  const candidates = value.matchAll(/([^\s,](?:\S*[^\s,])?)(?:,+|[^,]*)/g);
  return Array.from(candidates, (match) => ({ url: match[1], index: match.index, isImport: false }));
}

/** The `url()`s and `@import`s of inline CSS. Comments and other strings are matched only to be passed over. */
export function inStyle(css: string): FoundUrl[] {
  const pattern =
    /\/\*[^]*?(?:\*\/|$)|(@import\s*)?(url\(\s*)?(?:"([^"\n]*)"|'([^'\n]*)'|(?=[^\s"'()])(?<=url\(\s*)([^\s"'()]+))/gid;
  return Array.from(css.matchAll(pattern)).flatMap((match) => {
    const group = [3, 4, 5].find((index) => match[index] !== undefined);
    if (group === undefined || (match[1] ?? match[2]) === undefined) return [];
    return { url: match[group], index: match.indices![group]![0], isImport: match[1] !== undefined };
  });
}

/** One spelling that is safe in a `srcset`, in a bare or quoted `url()`, and in a `<style>`. */
export function safeUrl(url: string): string {
  const hex = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return url.replace(/[ \t\n\f\r"'(),<>\\]/g, hex);
}
