// An output file while it is being made.
import type { ImportKind } from "../../options/types.ts";
import type { Assembled, OwnedPiece } from "../../pipeline/assemble.ts";
import { toBytes } from "../../pipeline/bytes.ts";
import { bytesOf } from "../../pipeline/input.ts";

import type { Graph, Module } from "../graph.ts";
import type { Run } from "../session.ts";
import { type Hasher, hashInName, UNKNOWN_HASH } from "./hashing.ts";
import type { Namer, Pattern } from "./names.ts";
import type { PageStyles } from "./page_styles.ts";

export interface DraftImport {
  /** A string is a path or a URL that no output has. */
  readonly target: Draft | string;
  readonly kind: ImportKind | "file-loader";
  /** Whether `target` is a `data:` URL that was made from an input. */
  readonly isInlined?: boolean;
}

export interface Draft {
  readonly pattern: Pattern;
  /** From `outdir`. A hash in it is a stand-in until the draft is named. */
  path: string;
  /** The entry point, or the target of an `import()`, that it stands for. */
  readonly entry: Module | null;
  isScript: boolean;
  /** Code, or the bytes of a file that is copied. */
  contents: Assembled | Uint8Array | null;
  /** The bytes that it has from each module, by the module's index. */
  inputs: ReadonlyMap<number, readonly Uint8Array[]>;
  /** The stylesheets that it was bundled from, also those that add no bytes. */
  stylesheets: readonly number[];
  imports: readonly DraftImport[];
  exports: readonly string[];
  cssBundle: Draft | null;
}

/** What every step that makes outputs works with. */
export interface Workshop {
  readonly run: Run;
  readonly graph: Graph;
  readonly namer: Namer;
  /** Loading it takes time, so it is null when no name has a hash. */
  readonly hasher: Hasher | null;
  /** The copied files that something has named so far, and the entry points that are not scripts. */
  readonly assets: Map<Module, Draft>;
  /** Set once the scripts are planned, in a build with a page and with CSS. */
  pageStyles?: PageStyles;
}

export function createDraft(pattern: Pattern, entry: Module | null): Draft {
  return {
    pattern,
    path: pattern.join(UNKNOWN_HASH),
    entry,
    isScript: false,
    contents: null,
    inputs: new Map(),
    stylesheets: [],
    imports: [],
    exports: [],
    cssBundle: null,
  };
}

export function hasHash(draft: Draft): boolean {
  return draft.pattern.length > 1;
}

export function nameDraft(draft: Draft, hash: bigint): void {
  draft.path = draft.pattern.join(hashInName(hash));
}

/** The hash of a file with its source map and licences, which are named after it and must change name with it. */
export function hashOfContents({ contents }: Draft, hasher: Hasher): bigint {
  if (contents instanceof Uint8Array) return hasher(contents);
  const { code, map, legalComments } = contents!;
  return hasher(toBytes(`${hasher(code)} ${map && hasher(map.joined())} ${legalComments}`));
}

/** Names a draft whose contents are final. */
export function nameByContents({ hasher }: Workshop, draft: Draft): Draft {
  if (hasHash(draft)) nameDraft(draft, hashOfContents(draft, hasher!));
  return draft;
}

export function copyOf(workshop: Workshop, module: Module, draft: Draft): Draft {
  // The output is the caller's to change, and the input is kept for the next build.
  draft.contents = new Uint8Array(bytesOf(module.unit!.job.contents));
  draft.inputs = new Map([[workshop.graph.indexOf.get(module)!, [draft.contents]]]);
  return nameByContents(workshop, draft);
}

/** The output for a module of the "file" or "copy" loader. Asking for it is what puts it in the build. */
export function assetOf(workshop: Workshop, module: Module): Draft {
  let draft = workshop.assets.get(module);
  if (draft === undefined) {
    workshop.assets.set(module, draft = copyOf(workshop, module, createDraft(workshop.namer.forAsset(module), null)));
  }
  return draft;
}

export function bytesByModule(pieces: readonly OwnedPiece[]): Draft["inputs"] {
  const inputs = new Map<number, Uint8Array[]>();
  for (const { module, piece } of pieces) {
    if (module !== -1) {
      inputs.set(module, [...inputs.get(module) ?? [], typeof piece === "string" ? toBytes(piece) : piece.bytes]);
    }
  }
  return inputs;
}
