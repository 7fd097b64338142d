const TEXT = "; charset=utf-8";

const BY_EXTENSION: ReadonlyMap<string, string> = new Map(Object.entries({
  css: "text/css" + TEXT,
  csv: "text/csv" + TEXT,
  htm: "text/html" + TEXT,
  html: "text/html" + TEXT,
  js: "text/javascript" + TEXT,
  cjs: "text/javascript" + TEXT,
  mjs: "text/javascript" + TEXT,
  json: "application/json" + TEXT,
  map: "application/json" + TEXT,
  markdown: "text/markdown" + TEXT,
  md: "text/markdown" + TEXT,
  txt: "text/plain" + TEXT,
  xhtml: "application/xhtml+xml" + TEXT,
  xml: "text/xml" + TEXT,
  avif: "image/avif",
  bmp: "image/bmp",
  gif: "image/gif",
  ico: "image/x-icon",
  jpeg: "image/jpeg",
  jpg: "image/jpeg",
  png: "image/png",
  svg: "image/svg+xml",
  webp: "image/webp",
  eot: "application/vnd.ms-fontobject",
  otf: "font/otf",
  sfnt: "font/sfnt",
  ttf: "font/ttf",
  woff: "font/woff",
  woff2: "font/woff2",
  mp3: "audio/mpeg",
  ogg: "audio/ogg",
  wav: "audio/wav",
  mp4: "video/mp4",
  webm: "video/webm",
  pdf: "application/pdf",
  wasm: "application/wasm",
  webmanifest: "application/manifest+json",
  zip: "application/zip",
}));

/** How files of some types begin, with each byte as one character. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG\r\n/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^GIF8[79]a/, "image/gif"],
  [/^RIFF....WEBP/s, "image/webp"],
  [/^%PDF-/, "application/pdf"],
  [/^wOFF/, "font/woff"],
  [/^wOF2/, "font/woff2"],
  [/^\0asm/, "application/wasm"],
  [/^(?:\xef\xbb\xbf)?\s*<(?:!doctype html|html|head|body|meta|title|script|style|h1|div|p)[\s>]/i, "text/html" + TEXT],
  [/^\s*<!--\s/, "text/html" + TEXT],
  [/^\s*<\?xml/, "text/xml" + TEXT],
];

const SNIFFED_BYTES = 512;

function isBinary(byte: number): boolean {
  return byte < 32 && byte !== 9 && byte !== 10 && byte !== 12 && byte !== 13 && byte !== 27;
}

/** The media type that a file's extension stands for or, failing that, the one that its first bytes suggest. */
export function mediaTypeOf(path: string, bytes: Uint8Array): string {
  const known = BY_EXTENSION.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "");
  if (known !== undefined) return known;
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const start = String.fromCharCode(...head);
  const sniffed = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  return sniffed ?? (head.some(isBinary) ? "application/octet-stream" : "text/plain" + TEXT);
}
