import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { projectPath } from "../support/run.js";

export const MODULE_URL = JSON.stringify(pathToFileURL(projectPath("mod.ts")).href);

/** The arguments that have Deno run the command line. */
export const cli = (...words) => ["run", "-A", projectPath("cli.ts"), ...words];

export const cacheFiles = (folder, kind = "") =>
  fs.readdirSync(folder).filter((name) => name.endsWith(kind)).map((name) => path.join(folder, name));

/** Which file each name stands for. A file that is written again is another. */
export const inodes = (folder, kind) => cacheFiles(folder, kind).map((file) => `${file} ${fs.statSync(file).ino}`);

/** What may befall a file in the cache. `other` is another file there. */
export const DAMAGES = {
  truncated: (file) => fs.truncateSync(file, fs.statSync(file).size >> 1),
  emptied: (file) => fs.truncateSync(file, 0),
  flipped(file) {
    const bytes = fs.readFileSync(file);
    bytes[Math.floor(bytes.length * 0.9)] ^= 1;
    fs.writeFileSync(file, bytes);
  },
  swapped: (file, other) => fs.writeFileSync(file, fs.readFileSync(other)),
  foreign: (file) => fs.writeFileSync(file, "<!doctype html>"),
  removed: (file) => fs.rmSync(file),
};
