// What makes a name valid, and how to make one.

const IDENTIFIER_NAME = /^[$_\p{ID_Start}][$\u200c\u200d\p{ID_Continue}]*$/u;

/** Words that cannot name a variable in every kind of code: strict, module or async. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  ("arguments await break case catch class const continue debugger default delete do else enum eval export extends " +
    "false finally for function if implements import in instanceof interface let new null package private protected " +
    "public return static super switch this throw true try typeof var void while with yield").split(" "),
);

function isAsciiLetter(code: number): boolean {
  const lowerCase = code | 32;
  return (lowerCase >= 97 && lowerCase <= 122) || code === 95 || code === 36;
}

/** Whether `text` can follow a dot. Reserved words can. */
export function isIdentifierName(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return IDENTIFIER_NAME.test(text);
    if (!isAsciiLetter(code) && (index === 0 || code < 48 || code > 57)) return false;
  }
  return text.length > 0;
}

/** A valid variable name that resembles `text`: "react-dom" gives `react_dom`. */
export function toVariableName(text: string): string {
  const joined = text.replace(/[^\w$]+/g, "_");
  return joined === "" || /^\d/.test(joined) || RESERVED_WORDS.has(joined) ? `_${joined}` : joined;
}

// Common letters come first, so that short names reuse what gzip has already seen in keywords.
const FIRST_CHARACTERS = "etnriaoscludfpmhgvybxwkjqzSCTEADPIMNROLFBUVHWGKJXYZQ_$";
const LATER_CHARACTERS = FIRST_CHARACTERS + "0123456789";

/** The name at `index` in the sequence of all short names. It may be a reserved word. */
export function shortName(index: number): string {
  let name = FIRST_CHARACTERS[index % FIRST_CHARACTERS.length];
  let rest = Math.floor(index / FIRST_CHARACTERS.length);
  while (rest > 0) {
    rest--;
    name += LATER_CHARACTERS[rest % LATER_CHARACTERS.length];
    rest = Math.floor(rest / LATER_CHARACTERS.length);
  }
  return name;
}

/** The index of a name of one to four characters in the sequence of all short names, or -1. */
export function shortNameIndex(name: string): number {
  if (name.length === 0 || name.length > 4) return -1;
  let rest = 0;
  for (let place = name.length - 1; place > 0; place--) {
    const digit = LATER_CHARACTERS.indexOf(name[place]);
    if (digit === -1) return -1;
    rest = rest * LATER_CHARACTERS.length + digit + 1;
  }
  const first = FIRST_CHARACTERS.indexOf(name[0]);
  return first === -1 ? -1 : rest * FIRST_CHARACTERS.length + first;
}

/** Whether a byte of UTF-8 may be part of a name, a keyword or a number. */
export function isWordByte(code: number): boolean {
  return code > 127 || isAsciiLetter(code) || (code >= 48 && code <= 57) || code === 92;
}

/** A variable name for the module at `path`: "lib/my-list/index.js" gives `my_list`. */
export function moduleName(path: string): string {
  const segments = path.split(/[/\\]/);
  const stem = segments.at(-1)!.replace(/\.[^.]*$/, "").replace(/^\W+|\W$/g, "");
  const folder = segments.at(-2) ?? ".";
  return toVariableName((stem === "index" && !folder.startsWith(".") ? folder : stem).slice(0, 40));
}
