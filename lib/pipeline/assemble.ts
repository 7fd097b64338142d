// Puts an output file together from its pieces, with its banner, licences and source map.
import { Rope } from "../algorithms/rope.ts";
import type { Settings } from "../options/settings.ts";
import { join } from "../sourcemap/join.ts";
import type { JoinedMap, Piece } from "../sourcemap/types.ts";
import { concatenate, toBase64Bytes, toBytes } from "./bytes.ts";
import { bytesOf } from "./input.ts";
import { listLicences } from "./licences.ts";

/** A piece, and the module that it comes from, or -1. */
export interface OwnedPiece {
  readonly module: number;
  readonly piece: Piece;
}

export interface Layout {
  readonly language: "js" | "css";
  readonly hashbang: string;
  readonly banner: string;
  readonly pieces: readonly OwnedPiece[];
  readonly footer: string;
}

/** How a source map names a source. `content` is a JSON string in UTF-8, or null. */
export interface DescribedSource {
  readonly name: string;
  readonly content: Uint8Array | null;
  /** Whether debuggers should step over it, as code that the user did not write. */
  readonly isIgnored: boolean;
}

export type DescribeSource = (module: number, source: JoinedMap["sources"][number]) => DescribedSource;

/** A file that lacks only the comments that hold its own name. */
export interface Assembled {
  readonly language: "js" | "css";
  readonly code: Uint8Array;
  /** The source map's JSON. */
  readonly map: Rope | null;
  /** The licences, when they go to a file of their own. */
  readonly legalComments: string;
}

function asLine(text: string): string {
  return text === "" ? "" : text + "\n";
}

function endsLine(pieces: readonly Piece[]): boolean {
  const last = pieces.findLast((piece) => (typeof piece === "string" ? piece : piece.bytes).length > 0) ?? "\n";
  return typeof last === "string" ? last.endsWith("\n") : last.bytes.at(-1) === 10;
}

export function jsonBytes(text: string): Uint8Array {
  return toBytes(JSON.stringify(text));
}

function mapJson(map: JoinedMap, sources: readonly DescribedSource[], settings: Settings): Rope {
  const parts: (string | Uint8Array)[] = [
    `{\n  "version": 3,\n  "sources": ${JSON.stringify(sources.map(({ name }) => name))},\n`,
  ];
  if (settings.sourceRoot !== undefined) parts.push(`  "sourceRoot": ${JSON.stringify(settings.sourceRoot)},\n`);
  const ignoreList = sources.flatMap(({ isIgnored }, index) => isIgnored ? index : []);
  if (ignoreList.length > 0) parts.push(`  "ignoreList": ${JSON.stringify(ignoreList)},\n`);
  if (settings.sourcesContent) {
    const comma = toBytes(", ");
    parts.push(`  "sourcesContent": [`);
    sources.forEach(({ content }, index) => parts.push(...index > 0 ? [comma] : [], content ?? "null"));
    parts.push("],\n");
  }
  parts.push(`  "mappings": "`, map.mappings, `",\n  "names": ${JSON.stringify(map.names)}\n}\n`);
  return new Rope(parts.map(bytesOf));
}

/** `pathOf` gives the file of a module, so that a licence can be listed under its package. */
export function assemble(
  layout: Layout,
  settings: Settings,
  describe: DescribeSource,
  pathOf: (module: number) => string = () => "",
): Assembled {
  const body = layout.pieces.map(({ piece }) => piece);
  const licensed = layout.pieces.filter(({ piece }) => typeof piece !== "string" && piece.legalComments.length > 0);
  const licences = listLicences(licensed.map(({ module, piece }) => ({ piece, path: pathOf(module) })));
  const isAtEnd = settings.legalComments === "eof";

  const head = asLine(layout.hashbang) + asLine(layout.banner);
  const tail = (endsLine(body) ? "" : "\n") + (isAtEnd ? licences : "") + asLine(layout.footer);
  const { bytes, map } = join([head, ...body, tail], settings.sourcemap !== "none");
  const sources = map?.sources.map((source) => describe(layout.pieces[source.piece - 1].module, source)) ?? [];
  return {
    language: layout.language,
    code: bytes,
    map: map && mapJson(map, sources, settings),
    legalComments: isAtEnd ? "" : licences,
  };
}

/** The finished file. `url` is how it names itself: its map and licences are found by adding to it. */
export function withLinks(
  { language, code, map, legalComments }: Assembled,
  url: string,
  settings: Settings,
): Uint8Array {
  const [open, close] = language === "css" ? ["/*", " */\n"] : ["//", "\n"];
  const safeUrl = url.toWellFormed().replaceAll("*/", "%2A/").replace(/[^!-~]|</gu, encodeURIComponent);
  const parts: (string | Uint8Array)[] = [code];
  if (settings.legalComments === "linked" && legalComments !== "") {
    parts.push(`/*! The licences are in ${safeUrl}.LEGAL.txt */\n`);
  }
  if (map !== null && settings.sourcemap === "linked") parts.push(`${open}# sourceMappingURL=${safeUrl}.map${close}`);
  if (map !== null && (settings.sourcemap === "inline" || settings.sourcemap === "both")) {
    parts.push(`${open}# sourceMappingURL=data:application/json;base64,`, toBase64Bytes(map.joined()), close);
  }
  return parts.length === 1 ? code : concatenate(parts);
}
