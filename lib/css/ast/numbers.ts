/** The shortest spelling of a number that is already written in CSS: `0.50` gives `.5`. The value stays exact. */
export function shortenNumber(text: string): string {
  const dot = text.indexOf(".");
  if (dot === -1) return text;
  let end = text.length;
  for (let index = dot + 1; index < end; index++) {
    if (text.charCodeAt(index) > 57) return text;
  }
  while (text.charCodeAt(end - 1) === 48) end--;
  const signLength = text.charCodeAt(0) < 46 ? 1 : 0;
  if (end === dot + 1) return dot === signLength ? text.slice(0, dot) + "0" : text.slice(0, dot);
  const hasLeadingZero = dot === signLength + 1 && text.charCodeAt(signLength) === 48;
  return hasLeadingZero ? text.slice(0, signLength) + text.slice(dot, end) : text.slice(0, end);
}

/** A number in its shortest spelling, rounded to at most `places` decimals. */
export function formatNumber(value: number, places: number): string {
  const text = shortenNumber(value.toFixed(places));
  return text === "-0" ? "0" : text;
}

/** The spelling of a computed number, or null if five decimals cannot hold it. */
export function formatExactly(value: number): string | null {
  if (!(Math.abs(value) < 1e9)) return null;
  const text = formatNumber(value, 5);
  return Math.abs(Number(text) - value) <= Math.abs(value) * 1e-12 ? text : null;
}
