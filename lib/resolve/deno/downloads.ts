// Finds what Deno has downloaded from a URL, in the project's `vendor` folder or in the global cache.
import { sha256Hex } from "../../host/builtins.ts";
import { extname, join } from "../../host/path.ts";
import { type Json, parseJsonc } from "../../options/jsonc.ts";
import type { Loader } from "../../options/types.ts";
import { field, objectField, readConfigFile, reporting, shownPath, textField } from "../config_files.ts";
import type { Context } from "../context.ts";
import { isFile } from "../folders.ts";
import { parseUrl } from "./import_map.ts";
import { denoDirectory, lockOf, type Project } from "./project.ts";

export interface Download {
  readonly path: string;
  /** After redirects. */
  readonly url: string;
  readonly loader: Loader;
  readonly isVendored: boolean;
}

/** A response as Deno stored it. A redirect has a "location" header. */
interface Stored {
  readonly path: string;
  readonly headers: Json | undefined;
}

const METADATA_MARK = "\n// denoCacheMetadata=";
const CACHE_PATH = /[\\/]remote[\\/]https?[\\/][^\\/]+[\\/][\da-f]{64}$/;
const MOST_REDIRECTS = 20;

function splitMetadata(bytes: Uint8Array): { contents: Uint8Array; metadata: string } {
  const start = Math.max(bytes.lastIndexOf(10), 0);
  const lastLine = new TextDecoder().decode(bytes.subarray(start));
  if (!lastLine.startsWith(METADATA_MARK)) return { contents: bytes, metadata: "" };
  return { contents: bytes.slice(0, start), metadata: lastLine.slice(METADATA_MARK.length) };
}

/** A file's bytes without the line that Deno adds to those in its cache. */
export function withoutCacheMetadata(path: string, bytes: Uint8Array): Uint8Array {
  return path.includes("remote") && CACHE_PATH.test(path) ? splitMetadata(bytes).contents : bytes;
}

/** The media type names the language. The URL's extension can only refine it, or stand in when it says nothing. */
function loaderOf(context: Context, url: URL, headers: Json | undefined): Loader {
  const { loaders } = context.settings;
  const byExtension = loaders.get(extname(url.pathname).toLowerCase());
  const type = textField(headers, "content-type")?.split(";", 1)[0].trim().toLowerCase() ?? "";
  if (/typescript$|^video\/(?:mp2t|vnd\.dlna\.mpeg-tts)$/.test(type)) return byExtension === "tsx" ? "tsx" : "ts";
  if (/(?:java|ecma)script$|^application\/node$/.test(type)) return byExtension === "jsx" ? "jsx" : "js";
  const subtype = type.split(/[/+]/).at(-1);
  if (subtype === "json" || subtype === "jsx" || subtype === "tsx") return subtype;
  return loaders.get(`.${subtype}`) ?? byExtension ?? "js";
}

function inCache(context: Context, url: URL): Stored | null {
  const host = url.port === "" ? url.hostname : `${url.hostname}_PORT${url.port}`;
  const path = join(
    denoDirectory(context),
    "remote",
    url.protocol.slice(0, -1),
    host,
    sha256Hex(url.pathname + url.search),
  );
  if (!isFile(context, path)) return null;
  context.dependencies.add(path);
  return reporting(context, () => {
    const text = splitMetadata(context.files.read(path)).metadata;
    return { path, headers: field(parseJsonc({ path: shownPath(context, path), text }), "headers") };
  });
}

/** The name that Deno gives a part of a URL that cannot serve as a file name everywhere. */
function hashedName(part: string, extension: string): string {
  const hash = sha256Hex(part);
  const kept = part.toLowerCase().slice(0, 20).split("?", 1)[0].replace(/[<>:|*"\\/]/g, "_");
  const stem = extension !== "" && kept.endsWith(extension) ? kept.slice(0, -extension.length) : kept;
  return stem === "" ? `#${hash.slice(0, 7)}${extension}` : `#${stem}_${hash.slice(0, 5)}${extension}`;
}

/** Each part is stored under its own name or a hashed one. Looking for both spares us Deno's rules for the choice. */
function vendoredPath(context: Context, vendor: string, url: URL, loader: Loader): string | undefined {
  const host = (url.protocol === "http:" ? "http_" : "") + url.hostname + (url.port === "" ? "" : `_${url.port}`);
  const parts = [host, ...url.pathname.slice(1).split("/")];
  const last = parts.pop() + url.search;
  let directory = vendor;
  for (const part of parts) {
    const isHashed = context.files.kindIn(directory, hashedName(part, "")) === "directory";
    directory = join(directory, isHashed ? hashedName(part, "") : part);
  }
  const extensions = new Set([`.${loader}`, extname(url.pathname).toLowerCase(), ".d.ts", ""]);
  const names = [...Array.from(extensions, (extension) => hashedName(last, extension)), last];
  return names.map((name) => join(directory, name)).find((path) => isFile(context, path));
}

function inVendor(context: Context, project: Project, url: URL): Stored | null {
  if (project.json.vendor !== true) return null;
  const vendor = join(project.root.path, "vendor");
  const manifestPath = join(vendor, "manifest.json");
  const manifest = isFile(context, manifestPath) ? readConfigFile(context, manifestPath) : null;
  const headers = field(field(objectField(manifest?.json, "modules"), url.href), "headers");
  if (textField(headers, "location") !== undefined) return { path: "", headers };
  const path = vendoredPath(context, vendor, url, loaderOf(context, url, headers));
  return path === undefined ? null : { path, headers };
}

export function findDownload(context: Context, project: Project, start: string): Download | null {
  const redirects = lockOf(context, project).redirects;
  let href = parseUrl(start);
  for (let count = 0; href !== null && count < MOST_REDIRECTS; count++) {
    const url = new URL(href);
    url.hash = "";
    const locked = textField(redirects, url.href);
    const vendored = locked === undefined ? inVendor(context, project, url) : null;
    const stored = locked === undefined ? vendored ?? inCache(context, url) : null;
    const location = locked ?? textField(stored?.headers, "location");
    if (location === undefined) {
      const loader = loaderOf(context, url, stored?.headers);
      return stored && { path: stored.path, url: url.href, loader, isVendored: vendored !== null };
    }
    href = parseUrl(location, url.href);
  }
  return null;
}

export function readDownloadedJson(context: Context, { path, url }: Download): Json | null {
  const { records } = context.deno;
  if (!records.has(path)) {
    context.dependencies.add(path);
    const read = () => new TextDecoder().decode(withoutCacheMetadata(path, context.files.read(path)));
    records.set(path, reporting(context, () => parseJsonc({ path: url, text: read() })));
  }
  return records.get(path)!;
}
