import { extname } from "../host/path.ts";

/** Our own table, since the system's can be changed by any installed program. */
const TEXT_TYPES: Readonly<Record<string, string>> = {
  ".cjs": "text/javascript",
  ".css": "text/css",
  ".csv": "text/csv",
  ".htm": "text/html",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".map": "application/json",
  ".markdown": "text/markdown",
  ".md": "text/markdown",
  ".mjs": "text/javascript",
  ".txt": "text/plain",
  ".vtt": "text/vtt",
  ".xhtml": "application/xhtml+xml",
  ".xml": "text/xml",
};

const OTHER_TYPES: Readonly<Record<string, string>> = {
  ".avif": "image/avif",
  ".eot": "application/vnd.ms-fontobject",
  ".gif": "image/gif",
  ".ico": "image/x-icon",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".mp3": "audio/mpeg",
  ".mp4": "video/mp4",
  ".ogg": "audio/ogg",
  ".otf": "font/otf",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".sfnt": "font/sfnt",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".wasm": "application/wasm",
  ".wav": "audio/wav",
  ".webm": "video/webm",
  ".webmanifest": "application/manifest+json",
  ".webp": "image/webp",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

export function mediaTypeOf(name: string): string {
  const extension = extname(name).toLowerCase();
  const text = TEXT_TYPES[extension];
  return text === undefined ? OTHER_TYPES[extension] ?? "application/octet-stream" : `${text}; charset=utf-8`;
}
