// Searches over graphs, with lists in place of the call stack.

/** `seeds` and all that can be reached from them. */
export function closure<Vertex>(seeds: Iterable<Vertex>, next: (vertex: Vertex) => readonly Vertex[]): Set<Vertex> {
  const reached = new Set(seeds);
  for (const vertex of reached) {
    const neighbours = next(vertex);
    for (let index = 0; index < neighbours.length; index++) reached.add(neighbours[index]);
  }
  return reached;
}

/** As {@link closure}, where each vertex has a flag of its own. `mark` sets it, and says whether that is new. */
export function spread<Vertex>(
  seeds: readonly Vertex[],
  next: (vertex: Vertex) => readonly Vertex[],
  mark: (vertex: Vertex) => boolean,
): void {
  const pending = seeds.filter(mark);
  while (pending.length > 0) {
    const neighbours = next(pending.pop()!);
    for (let index = 0; index < neighbours.length; index++) {
      if (mark(neighbours[index])) pending.push(neighbours[index]);
    }
  }
}

/** What {@link depthFirst} calls. */
export interface Search<Vertex> {
  next(vertex: Vertex): readonly Vertex[];
  /** Called when all that a vertex leads to has been searched. */
  finish(vertex: Vertex): void;
  /** Called for each edge once its target is finished, so never for an edge that closes a cycle. */
  edge?(from: Vertex, to: Vertex): void;
}

/** Visits what `root` leads to in the order in which ES modules run. */
export function depthFirst<Vertex>(root: Vertex, { next, finish, edge }: Search<Vertex>): void {
  const isFinished = new Map([[root, false]]);
  const path = [{ vertex: root, targets: next(root), position: 0 }];
  while (path.length > 0) {
    const frame = path[path.length - 1];
    if (frame.position === frame.targets.length) {
      path.pop();
      isFinished.set(frame.vertex, true);
      finish(frame.vertex);
      if (path.length > 0) edge?.(path[path.length - 1].vertex, frame.vertex);
      continue;
    }
    const target = frame.targets[frame.position++];
    const state = isFinished.get(target);
    if (state === undefined) {
      isFinished.set(target, false);
      path.push({ vertex: target, targets: next(target), position: 0 });
    } else if (state) edge?.(frame.vertex, target);
  }
}
