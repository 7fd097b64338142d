import { words } from "../ast/names.ts";
import { lowerCase, numeric, type Token } from "../ast/tokens.ts";

/** The units that every browser has. A declaration with any other may be there to be ignored by some. */
export const OLD_LENGTH_UNITS = words("cm em ex in mm pc pt px");

/** `0px` gives `0`. The caller knows that a length is expected here, and a number is not. */
export function withoutZeroUnit(token: Token): Token {
  if (token.kind !== "dimension" || Number(token.text) !== 0) return token;
  const unit = lowerCase(token.unit);
  return OLD_LENGTH_UNITS.has(unit) || unit === "rem" ? numeric(token, "0", "") : token;
}
