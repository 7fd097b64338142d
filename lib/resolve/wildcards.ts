// Wildcards are matched without regular expressions, whose backtracking a pattern with many stars makes exponential.

/** What the one `*` of `pattern` stands for in `text`; null when they do not match. */
export function starMatch(pattern: string, text: string): string | null {
  const star = pattern.indexOf("*");
  if (star === -1 || text.length < pattern.length - 1) return null;
  const suffix = pattern.slice(star + 1);
  if (!text.startsWith(pattern.slice(0, star)) || !text.endsWith(suffix)) return null;
  return text.slice(star, text.length - suffix.length);
}

/** Only the latest `anyRun` ever needs to take more, so one saved position is all the backtracking there is. */
export function matchSequence(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  anyRun: string,
  matchesItem: (expected: string, item: string) => boolean,
): boolean {
  let position = 0;
  let afterRun = -1;
  let runEnd = 0;
  for (let index = 0; index < items.length;) {
    if (pattern[position] === anyRun) {
      afterRun = ++position;
      runEnd = index;
    } else if (position < pattern.length && matchesItem(pattern[position], items[index])) {
      position++;
      index++;
    } else if (afterRun === -1) {
      return false;
    } else {
      position = afterRun;
      index = ++runEnd;
    }
  }
  while (pattern[position] === anyRun) position++;
  return position === pattern.length;
}

/** `*` is any run of characters. */
export function matchesStars(pattern: string, text: string): boolean {
  return matchSequence(pattern, text, "*", (expected, character) => expected === character);
}

/** `*` is any run of characters, and `?` any one. */
export function matchesName(pattern: string, name: string): boolean {
  return matchSequence(pattern, name, "*", (expected, character) => expected === character || expected === "?");
}

/** Both are split at slashes. `**` is any run of names; within a name, `*` is any run and `?` any one character. */
export function matchesPath(pattern: readonly string[], names: readonly string[]): boolean {
  return matchSequence(pattern, names, "**", matchesName);
}
