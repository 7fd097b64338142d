const UNVISITED = -1;

/**
 * The groups of nodes that can all reach each other, by Tarjan's method. A group comes after every group that it
 * leads to. `edges[node]` lists the nodes that `node` leads to.
 */
export function stronglyConnected(edges: readonly (readonly number[])[]): number[][] {
  const groups: number[][] = [];
  // A node's place on `open`, the lowest place that it reaches, and the next of its edges to follow.
  const place = new Int32Array(edges.length).fill(UNVISITED);
  const lowest = new Int32Array(edges.length);
  const nextEdge = new Int32Array(edges.length);
  const open: number[] = [];
  const path: number[] = [];

  for (let root = 0; root < edges.length; root++) {
    if (place[root] === UNVISITED) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (place[node] === UNVISITED) place[node] = lowest[node] = open.push(node) - 1;
      const target = edges[node][nextEdge[node]];
      if (target === undefined) {
        path.pop();
        if (lowest[node] !== place[node]) continue;
        const group = open.splice(place[node]);
        for (const member of group) lowest[member] = edges.length;
        groups.push(group);
      } else if (place[target] === UNVISITED) {
        path.push(target);
      } else {
        lowest[node] = Math.min(lowest[node], lowest[target]);
        nextEdge[node]++;
      }
    }
  }
  return groups;
}
