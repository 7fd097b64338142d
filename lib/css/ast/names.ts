// What may stand in a name, and the words that a name must not be.

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isHexDigit(code: number): boolean {
  return isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102);
}

export function isNameStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;
}

export function isNamePart(code: number): boolean {
  return isNameStart(code) || code === 45 || isDigit(code);
}

/** Whether the text is an identifier that needs no escapes in any version of CSS. */
export function isPlainIdentifier(text: string): boolean {
  return /^-?[a-zA-Z_][\w-]*$/.test(text);
}

export function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** No custom name may be one of these. */
export const RESERVED_WORDS = words("default inherit initial revert revert-layer revert-rule unset");

/** The keywords of the `animation` shorthand, with the part of it that each one sets. */
export const ANIMATION_KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    timing: "ease ease-in ease-in-out ease-out linear step-end step-start",
    count: "infinite",
    direction: "alternate alternate-reverse normal reverse",
    fill: "backwards both forwards none",
    state: "paused running",
    duration: "auto",
  }).flatMap(([part, keywords]) => keywords.split(" ").map((keyword) => [keyword, part] as const)),
);

export const CONTAINER_KEYWORDS = words("and none not or");

export const COUNTER_STYLE_KEYWORDS = words(`
  arabic-indic armenian bengali cambodian circle cjk-decimal cjk-earthly-branch cjk-heavenly-stem cjk-ideographic
  decimal decimal-leading-zero devanagari disc disclosure-closed disclosure-open ethiopic-numeric georgian gujarati
  gurmukhi hebrew hiragana hiragana-iroha japanese-formal japanese-informal kannada katakana katakana-iroha khmer
  korean-hangul-formal korean-hanja-formal korean-hanja-informal lao lower-alpha lower-armenian lower-greek lower-latin
  lower-roman malayalam mongolian myanmar none oriya persian simp-chinese-formal simp-chinese-informal square tamil
  telugu thai tibetan trad-chinese-formal trad-chinese-informal upper-alpha upper-armenian upper-latin upper-roman
`);

export const LENGTH_UNITS = words(`
  cap ch cm cqb cqh cqi cqmax cqmin cqw dvh dvw em ex ic in lh lvh lvw mm pc pt px q rem rlh svh svw vb vh vi vmax
  vmin vw
`);

/** Functions whose value is put in later, and may be any number of tokens. */
export const SUBSTITUTIONS = words("attr env if inherit var");
