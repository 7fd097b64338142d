/** The offset at which each line starts. Lines end as in JavaScript: at LF, CR, CRLF, U+2028 or U+2029. */
export function lineStarts(text: string): number[] {
  const starts = [0];
  // Three searches for one character are much faster than one for any of three.
  if (!text.includes("\r") && !text.includes("\u2028") && !text.includes("\u2029")) {
    for (let index = text.indexOf("\n"); index !== -1; index = text.indexOf("\n", index + 1)) starts.push(index + 1);
    return starts;
  }
  const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

/** The line, counted from 0, that holds `offset`. */
export function lineAt(starts: readonly number[], offset: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The number of bytes that a range of `text` takes in UTF-8. */
export function utf8Length(text: string, start = 0, end = text.length): number {
  let length = end - start;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (code >= 0x80) length += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}
