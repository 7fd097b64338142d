import { escapeHtml } from "../html/escape.ts";
import { encodeSteps, folderUrl } from "./urls.ts";

const STYLE = `:root { color-scheme: light dark; font: 16px/1.7 system-ui, sans-serif }
body { margin: 2rem auto; max-width: 50rem; padding: 0 1rem }
h1 { font-size: 1.3rem; overflow-wrap: anywhere }
ul { list-style: none; padding: 0 }
a { text-decoration: none }
a:hover { text-decoration: underline }`;

function link(url: string, text: string): string {
  return `<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>`;
}

/** The page for a folder with no `index.html`. `names` tells of each name whether it is a folder. */
export function listingPage(steps: readonly string[], names: ReadonlyMap<string, boolean>): string {
  const here = folderUrl(steps);
  const sorted = [...names.keys()].sort();
  const links = [
    ...steps.length > 0 ? [link(folderUrl(steps.slice(0, -1)), "../")] : [],
    ...sorted.filter((name) => names.get(name)).map((name) => link(folderUrl([...steps, name]), `${name}/`)),
    ...sorted.filter((name) => !names.get(name)).map((name) => link(here + encodeSteps([name]), name)),
  ];
  const title = escapeHtml(["", ...steps, ""].join("/"));
  return `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<ul>
${links.map((item) => `<li>${item}</li>\n`).join("")}</ul>
`;
}
