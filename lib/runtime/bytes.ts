/** For the `binary` loader. */
export const BYTE_HELPERS: Readonly<Record<string, string>> = {
  // `atob` is missing from some engines, and `Uint8Array.fromBase64` from most.
  __fromBase64: `function (text) {
    var bytes = new Uint8Array(text.length * 3 / 4), bits = 0, count = 0, length = 0;
    for (var index = 0; index < text.length; index++) {
      var code = text.charCodeAt(index);
      bits = bits << 6 | (code > 96 ? code - 71 : code > 64 ? code - 65 : code > 47 ? code + 4 : code > 43 ? 63 : 62);
      count += 6;
      if (count >= 8) bytes[length++] = bits >> (count -= 8);
    }
    return bytes;
  }`,
};
