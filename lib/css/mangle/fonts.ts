// font: normal bold 12px "Segoe UI"   →   font: 700 12px Segoe UI
import { isPlainIdentifier, RESERVED_WORDS, words } from "../ast/names.ts";
import {
  isDelim,
  joinWithCommas,
  keywordOf,
  lowerCase,
  replacing,
  spaced,
  splitAtCommas,
  type Token,
  type Tokens,
  withSpace,
} from "../ast/tokens.ts";

/** Without quotes these name a kind of font, or a font of the system, and not the family of that name. */
const FAMILY_KEYWORDS = words(`
  blinkmacsystemfont caption cursive emoji fangsong fantasy icon math menu message-box monospace none sans-serif serif
  small-caption status-bar system-ui ui-monospace ui-rounded ui-sans-serif ui-serif
`);

const STYLE_KEYWORDS = words(`
  bold bolder condensed expanded extra-condensed extra-expanded italic lighter normal oblique semi-condensed
  semi-expanded small-caps ultra-condensed ultra-expanded
`);

function unquoted(family: Tokens): Tokens {
  if (family.length !== 1 || family[0].kind !== "string") return family;
  const parts = family[0].text.split(" ");
  const isSafe = FAMILY_KEYWORDS.has(lowerCase(parts[0])) === false &&
    parts.every((part) => isPlainIdentifier(part) && part[0] !== "-" && !RESERVED_WORDS.has(lowerCase(part)));
  return isSafe ? spaced(parts.map((part) => replacing(family[0], "ident", part))) : family;
}

export function shortenFontFamily(value: Tokens): Tokens {
  return value.some((token) => token.kind === "string") ? joinWithCommas(splitAtCommas(value).map(unquoted)) : value;
}

export function shortenFontWeight(token: Token): Token {
  const keyword = keywordOf(token);
  return keyword === "normal" || keyword === "bold"
    ? replacing(token, "number", keyword === "bold" ? "700" : "400")
    : token;
}

export function shortenFont(value: Tokens): Tokens {
  const size = value.findIndex((token) => token.kind !== "number" && !STYLE_KEYWORDS.has(keywordOf(token)));
  const isSize = value[size]?.kind === "percentage" ||
    (value[size]?.kind === "dimension" && keywordOf(value[size - 1]) !== "oblique");
  const family = size + (isDelim(value[size + 1], "/") ? 3 : 1);
  if (!isSize || size > 4 || family >= value.length || value.some((token) => token.kind === "function")) return value;
  const styles = value.slice(0, size).filter((token) => keywordOf(token) !== "normal").map(shortenFontWeight);
  const families = shortenFontFamily(value.slice(family));
  return spaced([...styles, value[size]]).concat(
    value.slice(size + 1, family),
    families.with(0, withSpace(families[0], true)),
  );
}
