// The bundler on another kind of system: its own code, bundled with other rules for paths, over a disk in memory.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { project } from "../support/project.js";
import { projectPath } from "../support/run.js";

/** `flavour` is "win32" or "posix". It gives the API, and the `disk` that every call to the system goes through. */
export async function bundlerFor(flavour) {
  using folder = project({
    "main.js": `
      export * from ${JSON.stringify(projectPath("mod.ts"))};
      export { disk } from ${JSON.stringify(projectPath("lib/host/disk.ts"))};`,
    "path.js": `
      import path from "path";
      export const { basename, dirname, extname, isAbsolute, join, normalize, relative, resolve } = path.${flavour};`,
  });
  await folder.build({ platform: "node", mainFields: ["module", "main"], alias: { "node:path": "./path.js" } });
  return await import(pathToFileURL(folder.path("out/main.js")));
}

function fail(code) {
  throw Object.assign(new Error(code), { code });
}

/**
 * A disk that ignores case and keeps it. `files` has the text of each file, or `{ link }` for a link to an absolute
 * path. On "posix", `realPath` leaves the case as it was asked, as it does on Linux.
 */
export function memoryDisk(flavour, files) {
  const { basename, dirname, join, parse, resolve, sep } = path[flavour];
  const entries = new Map();
  const keyOf = (name) => resolve(name).toLowerCase();
  let clock = 0;

  function put(name, entry) {
    const parent = dirname(name) === name ? null : entries.get(keyOf(dirname(name))) ?? put(dirname(name), {});
    const spelled = entries.get(keyOf(name))?.path ?? (parent === null ? name : join(parent.path, basename(name)));
    entries.set(keyOf(name), { type: "directory", ...entry, path: spelled, inode: ++clock });
    if (parent !== null) parent.time = clock;
    return entries.get(keyOf(name));
  }

  function follow(name) {
    const { root } = parse(resolve(name));
    let current = root;
    for (const step of resolve(name).slice(root.length).split(sep)) {
      const { link } = entries.get(keyOf(join(current, step))) ?? {};
      current = link ?? join(current, step);
    }
    return current;
  }

  const unfollowed = (name) => join(follow(dirname(name)), basename(name));
  const entryAt = (name) => entries.get(keyOf(name)) ?? fail("ENOENT");
  const statusOf = ({ type, bytes, inode, time = inode }) => (
    { type, size: bytes?.length ?? 0, mode: 0o666, inode, modified: time, changed: time }
  );

  const disk = {
    list(name) {
      const folder = entryAt(follow(name));
      if (folder.type !== "directory") fail("ENOTDIR");
      const children = [...entries.values()].filter((entry) => entry !== folder && dirname(entry.path) === folder.path);
      return new Map(children.map((entry) => [basename(entry.path), entry.type]));
    },
    status: (name) => statusOf(entryAt(follow(name))),
    linkStatus: (name) => statusOf(entryAt(unfollowed(name))),
    read: (name) => entryAt(follow(name)).bytes.slice(),
    readLink: (name) => entryAt(unfollowed(name)).link,
    realPath(name) {
      const entry = entryAt(follow(name));
      return flavour === "win32" ? entry.path : follow(name);
    },
    write: (name, bytes) => void put(follow(name), { type: "file", bytes }),
    writePieces: (name, pieces) => disk.write(name, Uint8Array.from(Array.from(pieces, (piece) => [...piece]).flat())),
    changeMode() {},
    rename(from, to) {
      put(unfollowed(to), entryAt(unfollowed(from)));
      disk.remove(from);
    },
    remove: (name) => void (entries.delete(keyOf(unfollowed(name))) || fail("ENOENT")),
    makeDirectories: (name) => void (entries.has(keyOf(follow(name))) || put(follow(name), {})),
  };
  for (const [name, contents] of Object.entries(files)) {
    if (typeof contents === "string") disk.write(name, new TextEncoder().encode(contents));
    else put(resolve(name), { type: "link", ...contents });
  }
  return disk;
}
