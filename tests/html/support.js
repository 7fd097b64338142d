// Builds small sites, and opens them in Chromium.
import fs from "node:fs";
import path from "node:path";
import { loadFiles } from "../support/chromium.js";
import { project } from "../support/project.js";

export const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>`;

export const script = (source) => `<script type="module" src="${source}"></script>`;

/** A project whose `index.html` runs `main.js`, unless `files` has another. */
export function site(files) {
  const folder = project({ "index.html": script("./main.js"), ...files });
  const { options } = folder;
  folder.options = (more) => options({ format: undefined, ...more });
  return folder;
}

/** The files of a folder, by their paths from it. */
export function filesIn(folder, name) {
  const names = folder.list(name).filter((file) => fs.statSync(folder.path(path.join(name, file))).isFile());
  return Object.fromEntries(
    names.map((file) => [file.replaceAll(path.sep, "/"), fs.readFileSync(folder.path(path.join(name, file)))]),
  );
}

/** Builds a site, runs the last script of its page with Node, and gives the JSON that it prints. */
export async function printedBy(folder, options) {
  await folder.build(options);
  folder.write({ "out/package.json": `{ "type": "module" }` });
  const [, source] = [...folder.read("out/index.html").matchAll(/<script[^>]* src="[^"]*?([^"/]+)"/g)].at(-1);
  return JSON.parse(folder.run(`out/${source}`));
}

/** Opens `index.html`. `problems` gathers the page's errors, and the requests that found nothing. */
export async function open(browser, files) {
  const page = await browser.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("response", (response) => response.ok() || problems.push(response.url()));
  await loadFiles(page, files);
  return { page, problems };
}
