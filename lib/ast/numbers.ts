/** The shortest literal for a finite number that is not negative. Among equals, plain decimal wins. */
export function shortestNumber(value: number): string {
  if (Number.isInteger(value) && (value < 1000 || (value < 1e12 && value % 1000 !== 0))) return String(value);
  // An exponent pays only in place of three zeros.
  if (value >= 0.001 && !Number.isInteger(value)) return value < 1 ? String(value).slice(1) : String(value);
  let best = String(value).replace(/^0\./, ".").replace("e+", "e");
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  // 1.5e-7 as 15e-8, and 12000 as 12e3.
  const scientific = `${digits}e${Number(exponent) - (digits.length - 1)}`;
  if (scientific.length < best.length) best = scientific;
  if (Number.isInteger(value) && value >= 1e12 && value < 2 ** 64) {
    const hexadecimal = `0x${BigInt(value).toString(16)}`;
    if (hexadecimal.length < best.length) best = hexadecimal;
  }
  return best;
}

/** The literal for a finite number that is not negative. */
export function numberText(value: number, isShortest: boolean): string {
  return isShortest ? shortestNumber(value) : String(value).replace("e+", "e");
}
