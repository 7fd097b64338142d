// Versions and ranges, as npm and JSR write them.

interface Version {
  readonly numbers: readonly number[];
  readonly preRelease: readonly string[];
}

interface Bound {
  readonly operator: ">=" | ">" | "<" | "<=";
  readonly version: Version;
}

/** A version is in a range when it is within all the bounds of one alternative. */
type Range = readonly (readonly Bound[])[];

const PARTIAL_VERSION = /^v?(\d+|[x*])(?:\.(\d+|[x*]))?(?:\.(\d+|[x*]))?(?:-([\w.-]+))?(?:\+[\w.-]+)?$/i;

/** `numbers` stops at the first part that is left out or is a wildcard. */
function parseVersion(text: string): Version | null {
  const match = PARTIAL_VERSION.exec(text);
  if (match === null) return null;
  const numbers = [...match.slice(1, 4).map(Number), NaN];
  return { numbers: numbers.slice(0, numbers.findIndex(Number.isNaN)), preRelease: match[4]?.split(".") ?? [] };
}

function compareLabels(left: string, right: string): number {
  const isLeftNumber = /^\d+$/.test(left);
  const isRightNumber = /^\d+$/.test(right);
  if (isLeftNumber && isRightNumber) return Number(left) - Number(right);
  if (isLeftNumber !== isRightNumber) return isLeftNumber ? -1 : 1;
  return left < right ? -1 : Number(left > right);
}

function compare(left: Version, right: Version): number {
  for (let index = 0; index < 3; index++) {
    if (left.numbers[index] !== right.numbers[index]) return left.numbers[index] - right.numbers[index];
  }
  const shared = Math.min(left.preRelease.length, right.preRelease.length);
  if (shared === 0) return right.preRelease.length - left.preRelease.length;
  for (let index = 0; index < shared; index++) {
    const order = compareLabels(left.preRelease[index], right.preRelease[index]);
    if (order !== 0) return order;
  }
  return left.preRelease.length - right.preRelease.length;
}

function padded({ numbers, preRelease }: Version): Version {
  return { numbers: [...numbers, 0, 0, 0].slice(0, 3), preRelease };
}

/** The first version that differs from this one within its first `count` numbers. */
function successor({ numbers }: Version, count: number): Version {
  return padded({ numbers: [...numbers.slice(0, count - 1), numbers[count - 1] + 1], preRelease: [] });
}

function boundsOf(operator: string, version: Version): Bound[] {
  const count = version.numbers.length;
  if (count === 0) return [];
  const low: Bound = { operator: ">=", version: padded(version) };
  const below = (count: number): Bound => ({ operator: "<", version: successor(version, count) });
  const top: Bound = count === 3 ? { operator: "<=", version } : below(count);
  switch (operator) {
    case "^":
      return [low, below(version.numbers.findIndex((number) => number > 0) + 1 || count)];
    case "~":
      return [low, below(Math.min(count, 2))];
    case ">=":
      return [low];
    case ">":
      return [count === 3 ? { operator, version } : { operator: ">=", version: successor(version, count) }];
    case "<":
      return [{ operator, version: padded(version) }];
    case "<=":
      return [top];
    default:
      return [low, top];
  }
}

/** Null for what is no range, such as the tag "next". */
function parseRange(text: string): Range | null {
  const range: Bound[][] = [];
  for (const alternative of text.split("||")) {
    const words = alternative.replace(/([<>=~^])\s+/g, "$1").split(/\s+/).filter((word) => word !== "");
    const bounds: Bound[] = [];
    for (const word of words[1] === "-" ? [`>=${words[0]}`, `<=${words[2]}`] : words) {
      const operator = /^(?:[<>]=?|[=~^])?/.exec(word)![0];
      const version = parseVersion(word.slice(operator.length));
      if (version === null) return null;
      for (const bound of boundsOf(operator, version)) bounds.push(bound);
    }
    range.push(bounds);
  }
  return range;
}

function isWithin(version: Version, bounds: readonly Bound[]): boolean {
  // A pre-release counts only for a range that names a pre-release of the same version.
  const invites = (other: Version) => other.preRelease.length > 0 && other.numbers.join() === version.numbers.join();
  if (version.preRelease.length > 0 && !bounds.some((bound) => invites(bound.version))) return false;
  return bounds.every(({ operator, version: limit }) => {
    const order = compare(version, limit);
    return order === 0 ? operator.endsWith("=") : order > 0 === operator.startsWith(">");
  });
}

export function isRange(text: string): boolean {
  return parseRange(text) !== null;
}

/** Whether two spellings, such as `^1` and `1.x`, mean the same. */
export function isSameRange(left: string, right: string): boolean {
  return left === right || (isRange(left) && JSON.stringify(parseRange(left)) === JSON.stringify(parseRange(right)));
}

/** The versions that pass a test, newest first. What is no version is left out. */
export function newestFirst(versions: Iterable<string>, passes = (_: Version) => true): string[] {
  const found: { text: string; version: Version }[] = [];
  for (const text of versions) {
    const version = parseVersion(text);
    if (version?.numbers.length === 3 && passes(version)) found.push({ text, version });
  }
  return found.sort((left, right) => compare(right.version, left.version)).map(({ text }) => text);
}

/** The versions that are in the range, newest first. */
export function versionsInRange(versions: Iterable<string>, text: string): string[] {
  const range = parseRange(text) ?? [];
  return newestFirst(versions, (version) => range.some((bounds) => isWithin(version, bounds)));
}
