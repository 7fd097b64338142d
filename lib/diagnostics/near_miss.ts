/** The edits between two words, where swapping neighbours is one edit. */
function editDistance(from: string, to: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const substitution = previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = isSwap ? beforePrevious[column - 2] + 1 : Infinity;
      current[column] = Math.min(previous[column] + 1, current[column - 1] + 1, substitution, swap);
    }
    beforePrevious = previous;
    previous = current;
  }
  return previous[to.length];
}

/** Nobody mistypes a longer word than this, and comparing costs the square of the length. */
const LONGEST_WORD = 200;

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  let best: string | undefined;
  let bestDistance = word.length < 3 ? 1 : word.length < 8 ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}
