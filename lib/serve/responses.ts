import type { HttpRequest, HttpResponse } from "../host/http.ts";
import { mediaTypeOf } from "../pipeline/media_types.ts";
import { type Body, bodyOfFile, type Contents, fileAt, isFolderAt, namesAt, outputAt } from "./contents.ts";
import { listingPage } from "./listing.ts";
import { folderUrl, type Route } from "./urls.ts";

/** Browsers ask for an icon unprompted, and would log each miss. */
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M4 0l4 2v4L4 8 0 6V2z" fill="#2a8"/></svg>';

function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function textResponse(status: number, text: string, headers: Record<string, string> = {}): HttpResponse {
  const plain = { "Content-Type": "text/plain; charset=utf-8", "X-Content-Type-Options": "nosniff" };
  return { status, headers: { ...plain, ...headers }, body: encode(text) };
}

/** From our own table: any installed program can change the system's. A body too large to read counts as binary. */
function contentTypeOf(name: string, body: Body): string {
  return mediaTypeOf(name, body instanceof Uint8Array ? body : Uint8Array.of(0));
}

/** Null asks for the whole body, which is a valid answer to any range that we do not understand. */
function requestedRange(request: HttpRequest, size: number): { start: number; end: number } | null {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(request.header("range") ?? "") ?? [];
  // We give out no validators, so we cannot promise that the body is the one that `If-Range` speaks of.
  if ((!first && !last) || request.header("if-range") !== undefined) return null;
  if (first === "") return { start: Math.max(size - Number(last), 0), end: size };
  if (last === "") return { start: Number(first), end: size };
  return Number(last) < Number(first) ? null : { start: Number(first), end: Math.min(Number(last) + 1, size) };
}

function fileResponse(request: HttpRequest, name: string, body: Body): HttpResponse {
  const headers = { "Content-Type": contentTypeOf(name, body), "Accept-Ranges": "bytes" };
  const size = body instanceof Uint8Array ? body.length : body.end;
  const range = requestedRange(request, size);
  if (range === null) return { status: 200, headers, body };
  const { start, end } = range;
  if (start >= end) return textResponse(416, "The range is outside the file\n", { "Content-Range": `bytes */${size}` });
  return {
    status: 206,
    headers: { ...headers, "Content-Range": `bytes ${start}-${end - 1}/${size}` },
    body: body instanceof Uint8Array ? body.subarray(start, end) : { ...body, start, end },
  };
}

/** In order: a file, a folder's `index.html`, the fallback, a folder's listing. */
export function contentResponse(
  request: HttpRequest,
  route: Route,
  contents: Contents,
  fallback: string | null,
): HttpResponse {
  const { steps } = route;
  const file = fileAt(contents, steps);
  if (file !== null) return fileResponse(request, steps[steps.length - 1], file);

  const isFolder = isFolderAt(contents, steps);
  if (isFolder && !route.endsInSlash) {
    const query = route.query.replace(/[^!-~]+/g, (text) => encodeURIComponent(text));
    return textResponse(302, "", { Location: folderUrl(steps) + query });
  }
  const index = isFolder ? fileAt(contents, [...steps, "index.html"]) : null;
  if (index !== null) return fileResponse(request, "index.html", index);

  const substitute = fallback === null ? null : outputAt(contents, fallback) ?? bodyOfFile(fallback);
  if (substitute !== null) return fileResponse(request, fallback!, substitute);
  if (isFolder) return fileResponse(request, "listing.html", encode(listingPage(steps, namesAt(contents, steps))));
  if (steps.join("/") === "favicon.ico") return fileResponse(request, "icon.svg", encode(ICON));
  return textResponse(404, "Not found\n");
}
