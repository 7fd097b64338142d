const MOST_USES = 1 << 24;

/** Whether JSX would take a tag of this name for a variable. */
export function isCapitalised(name: string): boolean {
  return !/^[a-z]/.test(name);
}

/**
 * Says who gets each of the `available` names, which come shortest first. The most used get the shortest. Within a
 * length they go in order, which compresses better.
 */
export function byLengthThenOrder(counts: readonly number[], available: readonly string[]): Float64Array {
  const { length } = counts;
  const places = new Float64Array(length);
  // One number holds both, so that sorting needs no function.
  for (let place = 0; place < length; place++) {
    places[place] = (MOST_USES - Math.min(counts[place], MOST_USES)) * length + place;
  }
  places.sort();
  for (let rank = 0; rank < length; rank++) places[rank] %= length;
  for (let start = 0, end = 0; start < length; start = end) {
    while (end < length && available[end].length === available[start].length) end++;
    places.subarray(start, end).sort();
  }
  return places;
}
