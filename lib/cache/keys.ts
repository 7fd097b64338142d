/** Spells out what JSON would lose or confuse. Each string gets a mark, so that it cannot pass for one of those. */
function faithfully(_key: string, value: unknown): unknown {
  if (typeof value === "string") return `"${value}`;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function" || typeof value === "symbol") throw new TypeError("Only data has a key");
  if (value === undefined) return "undefined";
  if (value instanceof Set || value instanceof Map) return { collection: [...value] };
  if (ArrayBuffer.isView(value)) throw new TypeError("Bytes are hashed, not spelled");
  return Object.prototype.toString.call(value) === "[object RegExp]" ? String(value) : value;
}

/** A text that is the same only for the same options or settings. It throws for what is not plain data. */
export function keyText(data: unknown): string {
  return JSON.stringify(data, faithfully);
}
