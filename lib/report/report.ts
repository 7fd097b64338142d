// The bundle report: one page that needs nothing else.
import type { Metafile } from "../builder/results.ts";
import { decodeText } from "../diagnostics/decode.ts";
import { readFile } from "../host/files.ts";
import { resolve } from "../host/path.ts";
import { reportData } from "./data.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";
import { TREEMAP } from "./treemap.ts";

/** "" when the package does not say, or is not on disk. */
function versionOf(folder: string): string {
  try {
    const path = resolve(folder, "package.json");
    return String(JSON.parse(decodeText(readFile(path), path).text).version ?? "");
  } catch {
    return "";
  }
}

export function reportPage(metafile: Metafile): string {
  // With no "<" in it, no file's name can end the script or start a comment.
  const data = JSON.stringify(reportData(metafile, versionOf)).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Bundle report</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<header>
  <h1>Bundle report</h1>
  <p id="totals"></p>
  <input id="search" type="search" placeholder="Search files" aria-label="Search files">
  <div id="measures" role="group" aria-label="Size to show">
    <button value="raw" aria-pressed="true">Raw</button><button value="gzip" aria-pressed="false">Gzipped</button>
  </div>
</header>
<main>
  <nav id="trail" aria-label="Zoom"></nav>
  <div id="map"></div>
</main>
<aside>
  <section id="details" aria-live="polite"></section>
  <section id="duplicates"></section>
  <section id="files"></section>
</aside>
<script type="application/json" id="data">${data}</script>
<script type="module">${TREEMAP}${SCRIPT}</script>
</html>
`;
}
