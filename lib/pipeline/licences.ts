// Lists the legal comments that were taken out of the code. Those of packages come last, under the files that had them:
//
//   /*! The project's own */
//   /*! From left/index.js, right/index.js: */
//   /** @license MIT */
import type { Piece } from "../sourcemap/types.ts";

export interface Licensed {
  readonly piece: Piece;
  /** The path of the file that it was printed from. */
  readonly path: string;
}

/** The path from the nearest `node_modules`, as text that can stand in a comment; "" outside any. */
function pathInPackages(path: string): string {
  const inside = /^.*(?:^|\/)node_modules\/(.+)$/s.exec(path.replaceAll("\\", "/"))?.[1] ?? "";
  return inside.replace(/[^ -~]|[*<]/gu, "_");
}

function asLines(comments: Iterable<string>): string {
  return Array.from(comments, (comment) => comment + "\n").join("");
}

export function listLicences(pieces: readonly Licensed[]): string {
  const own = new Set<string>();
  const filesByText = new Map<string, Set<string>>();
  for (const { piece, path } of pieces) {
    if (typeof piece === "string") continue;
    const file = pathInPackages(path);
    if (file === "") {
      for (const comment of piece.legalComments) own.add(comment);
    } else {
      const text = asLines(piece.legalComments);
      filesByText.set(text, (filesByText.get(text) ?? new Set<string>()).add(file));
    }
  }
  const groups = Array.from(filesByText, ([text, files]) => `/*! From ${[...files].join(", ")}: */\n${text}`);
  return asLines(own) + groups.join("");
}
