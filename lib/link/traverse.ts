// Searches over graphs, with lists in place of the call stack.

/** `seeds` and all that can be reached from them. */
export function closure<Vertex>(seeds: Iterable<Vertex>, next: (vertex: Vertex) => readonly Vertex[]): Set<Vertex> {
  const reached = new Set(seeds);
  for (const vertex of reached) for (const neighbour of next(vertex)) reached.add(neighbour);
  return reached;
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

/** The strongly connected components, each after those that it leads to. This is Tarjan's algorithm. */
export function components<Vertex>(
  vertices: Iterable<Vertex>,
  next: (vertex: Vertex) => readonly Vertex[],
): Vertex[][] {
  const found: Vertex[][] = [];
  // A vertex's place on `open`, or Infinity once it has its component.
  const places = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const enter = (vertex: Vertex) => {
    const place = open.push(vertex) - 1;
    places.set(vertex, place);
    return { place, lowest: place, targets: next(vertex), position: 0 };
  };
  for (const root of vertices) {
    const path = places.has(root) ? [] : [enter(root)];
    while (path.length > 0) {
      const frame = path[path.length - 1];
      if (frame.position < frame.targets.length) {
        const target = frame.targets[frame.position++];
        const place = places.get(target);
        if (place === undefined) path.push(enter(target));
        else frame.lowest = Math.min(frame.lowest, place);
        continue;
      }
      path.pop();
      if (frame.lowest < frame.place) {
        path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, frame.lowest);
        continue;
      }
      const component = open.splice(frame.place);
      for (const vertex of component) places.set(vertex, Infinity);
      found.push(component);
    }
  }
  return found;
}
