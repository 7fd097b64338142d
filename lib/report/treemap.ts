/** The report's code that has no need of the page: the tree of folders, and its layout. */
export const TREEMAP: string = String.raw`
function createNode(name, parent) {
  const node = { name, parent, children: [], byName: new Map(), raw: 0, gzip: 0, path: null, isMatch: true };
  parent?.children.push(node);
  parent?.byName.set(name, node);
  return node;
}

/** The root holds the outputs, and each of those holds its inputs, in their folders. */
function buildTree(outputs) {
  const root = createNode("All outputs", null);
  const files = [];
  for (const output of outputs) {
    const top = Object.assign(createNode(output.path, root), { raw: output.raw, gzip: output.gzip });
    root.raw += output.raw;
    root.gzip += output.gzip;
    for (const { path, raw, gzip } of output.inputs) {
      let node = top;
      for (const name of path.split("/")) {
        node = node.byName.get(name) ?? createNode(name, node);
        node.raw += raw;
        node.gzip += gzip;
      }
      files.push(Object.assign(node, { path, output: output.path }));
    }
  }
  joinLoneFolders(root);
  return { root, files };
}

/** A folder that holds only one thing would be a frame around a frame, so the two become one. */
function joinLoneFolders(root) {
  const pending = root.children.flatMap((output) => output.children);
  while (pending.length > 0) {
    const node = pending.pop();
    if (node.children.length !== 1) {
      for (const child of node.children) pending.push(child);
      continue;
    }
    const [child] = node.children;
    Object.assign(child, { name: node.name + "/" + child.name, parent: node.parent });
    node.parent.children[node.parent.children.indexOf(node)] = child;
    pending.push(child);
  }
}

/** Lays nodes out in rows, each along the shorter side, adding to a row while that makes its boxes more square. */
function squarify(nodes, measure, area) {
  let { x, y, width, height } = area;
  const sorted = nodes.filter((node) => node[measure] > 0).sort((first, second) => second[measure] - first[measure]);
  const scale = width * height / sorted.reduce((sum, node) => sum + node[measure], 0);
  const sizes = sorted.map((node) => node[measure] * scale);
  const boxes = [];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const side = Math.min(width, height);
    const worstRatio = (sum, smallest) => Math.max(side ** 2 * sizes[start] / sum ** 2, sum ** 2 / (side ** 2 * smallest));
    let sum = sizes[end++];
    while (end < sizes.length && worstRatio(sum + sizes[end], sizes[end]) <= worstRatio(sum, sizes[end - 1])) sum += sizes[end++];

    const thickness = sum / side;
    const isColumn = width >= height;
    for (let index = start, offset = 0; index < end; offset += sizes[index++] / thickness) {
      const length = sizes[index] / thickness;
      const box = isColumn ? { x, y: y + offset, width: thickness, height: length } : { x: x + offset, y, width: length, height: thickness };
      boxes.push({ node: sorted[index], ...box });
    }
    if (isColumn) [x, width] = [x + thickness, width - thickness];
    else [y, height] = [y + thickness, height - thickness];
  }
  return boxes;
}
`;
