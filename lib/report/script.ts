/** The report's code that draws the page and answers clicks. Names from the build only ever become text nodes. */
export const SCRIPT: string = String.raw`
const HEADING_HEIGHT = 22;
const INSET = 3;
const MOST_LISTED = 40;

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const importers = new Map(data.importers);
const { root, files } = buildTree(data.outputs);
const state = { measure: "raw", zoomed: root, selected: null, query: "" };

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of children.flat()) element.append(child);
  return element;
}

function formatSize(bytes) {
  if (bytes < 1e3) return bytes + " B";
  return bytes < 1e6 ? (bytes / 1e3).toFixed(1) + " kB" : (bytes / 1e6).toFixed(2) + " MB";
}

function ancestry(node) {
  const nodes = [];
  for (; node !== null; node = node.parent) nodes.unshift(node);
  return nodes;
}

function update(changes) {
  Object.assign(state, changes);
  for (const file of files) for (const node of ancestry(file)) node.isMatch = false;
  const matches = files.filter((file) => file.path.toLowerCase().includes(state.query));
  for (const file of matches) for (const node of ancestry(file)) node.isMatch = true;
  for (const button of byId("measures").children) button.setAttribute("aria-pressed", button.value === state.measure);
  drawTrail();
  drawMap();
  drawDetails();
  drawDuplicates();
  drawFiles(matches);
}

function select(file) {
  update({ selected: file, zoomed: ancestry(file).includes(state.zoomed) ? state.zoomed : root });
}

/** Each package has a colour, and so has each folder of the project's own. */
function hueOf(node) {
  const path = ancestry(node).slice(2).map(({ name }) => name).join("/");
  const group = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? (node.path === null ? path : path.replace(/\/?[^/]*$/, ""));
  return [...group].reduce((hue, character) => (hue * 31 + character.codePointAt(0)) % 359, 215);
}

function boxElement({ node, x, y, width, height }, isOpen) {
  const kind = node.parent === root ? "output" : node.path === null ? "folder" : "file";
  const size = formatSize(node[state.measure]);
  const element = create("div", {
    className: ["box", kind, isOpen ? "open" : "", node.isMatch ? "" : "faded", node === state.selected ? "selected" : ""].join(" "),
    title: (node.path ?? node.name) + "\n" + formatSize(node.raw) + ", " + formatSize(node.gzip) + " gzipped",
    onclick: () => node.path === null ? update({ zoomed: node }) : select(node),
  });
  element.style.cssText = "left:" + x + "px;top:" + y + "px;width:" + width + "px;height:" + height + "px;--hue:" + hueOf(node);
  const name = node.path === null ? node.name : node.name.split("/").at(-1);
  if (width > 44 && height > 20) element.append(create("b", {}, name));
  if (isOpen ? width > 130 : width > 56 && height > 38) element.append(create("span", {}, size));
  return element;
}

function drawMap() {
  const map = byId("map");
  const shown = state.zoomed === root ? root.children : [state.zoomed];
  const boxes = squarify(shown, state.measure, { x: 0, y: 0, width: map.clientWidth, height: map.clientHeight });
  const fragment = new DocumentFragment();
  for (const box of boxes) {
    const { node, x, y, width, height } = box;
    if (width < 1 || height < 1) continue;
    const isOpen = node.children.length > 0 && width > 50 && height > 2 * HEADING_HEIGHT;
    fragment.append(boxElement(box, isOpen));
    if (!isOpen) continue;
    const inner = { x: x + INSET, y: y + HEADING_HEIGHT, width: width - 2 * INSET, height: height - HEADING_HEIGHT - INSET };
    for (const child of squarify(node.children, state.measure, inner)) boxes.push(child);
  }
  map.replaceChildren(fragment);
}

function drawTrail() {
  const steps = ancestry(state.zoomed).map((node) => create("button", { onclick: () => update({ zoomed: node }) }, node.name));
  byId("trail").replaceChildren(...steps);
}

function row(label, size, onclick) {
  return create("li", {}, create("button", { onclick, title: label }, create("span", {}, create("bdi", {}, label)), create("small", {}, size)));
}

function drawDetails() {
  const file = state.selected;
  if (file === null) {
    return byId("details").replaceChildren(create("p", {}, "Click a folder to zoom in, or a file to see why it is here."));
  }
  const chain = [];
  for (let path = file.path; path; path = importers.get(path)) chain.unshift(path);
  const steps = chain.map((path) => {
    const step = files.find((other) => other.path === path);
    return row(path, step ? formatSize(step[state.measure]) : "", () => step && select(step));
  });
  const figure = (value, label) => create("div", {}, create("b", {}, value), create("small", {}, label));
  const share = (100 * file[state.measure] / root[state.measure]).toFixed(1) + "%";
  byId("details").replaceChildren(
    create("h2", { className: "name" }, file.path.split("/").at(-1)),
    create("p", {}, "in " + file.output),
    create("div", { className: "figures" }, figure(formatSize(file.raw), "raw"), figure(formatSize(file.gzip), "gzipped"), figure(share, "of all")),
    create("h2", {}, "Why is this here?"),
    chain.length > 1 ? create("ol", { id: "chain" }, steps) : create("p", {}, "It is an entry point."),
  );
}

function search(text) {
  byId("search").value = text;
  update({ query: text.trim().toLowerCase() });
}

function drawDuplicates() {
  const lists = data.duplicates.map(({ name, copies }) => [
    create("h3", {}, name + " \u00d7 " + copies.length),
    create("ul", {}, copies.map((copy) => {
      const label = copy.folder + (copy.version && " " + copy.version);
      return row(label, formatSize(copy[state.measure]), () => search(copy.folder + "/"));
    })),
  ]);
  const content = lists.length > 0 ? lists.flat() : [create("p", {}, "Each package is in the bundle once.")];
  byId("duplicates").replaceChildren(create("h2", {}, "Duplicate packages"), ...content);
}

function drawFiles(matches) {
  const { measure, query, zoomed } = state;
  const listed = query === "" ? matches.filter((file) => ancestry(file).includes(zoomed)) : matches;
  const total = formatSize(listed.reduce((sum, file) => sum + file[measure], 0));
  const largest = listed.sort((first, second) => second[measure] - first[measure]).slice(0, MOST_LISTED);
  byId("files").replaceChildren(
    create("h2", {}, query === "" ? "Largest files" : listed.length + (listed.length === 1 ? " match, " : " matches, ") + total),
    create("ul", {}, largest.map((file) => row(file.path, formatSize(file[measure]), () => select(file)))),
  );
}

const counted = (count, noun) => count + " " + noun + (count === 1 ? "" : "s");
byId("totals").textContent = [
  formatSize(root.raw),
  formatSize(root.gzip) + " gzipped",
  counted(root.children.length, "output"),
  counted(files.length, "file"),
].join(" \u00b7 ");
byId("search").oninput = ({ target }) => search(target.value);
for (const button of byId("measures").children) button.onclick = () => update({ measure: button.value });
addEventListener("keydown", ({ key }) => key === "Escape" && update({ zoomed: state.zoomed.parent ?? root }));
addEventListener("resize", drawMap);
update({});
`;
