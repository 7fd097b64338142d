const UNITS = [["h", 3600], ["min", 60], ["s", 1]] as const;

/** 3725 gives "1 h 2 min 5 s". */
export function formatDuration(seconds: number): string {
  const words: string[] = [];
  let rest = Math.round(seconds);
  for (const [unit, size] of UNITS) {
    if (rest >= size) words.push(`${Math.floor(rest / size)} ${unit}`);
    rest %= size;
  }
  return words.join(" ") || "0 s";
}
