// Keeps the objects of compiled modules, each under a hash of all that it was made from.
import type { Constant } from "../scopes/snapshot.ts";
import { digest } from "../host/digest.ts";
import { shapeKey } from "../linkage/shape.ts";
import type { Settings } from "../options/settings.ts";
import type { CompileJob, ModuleObject } from "../pipeline/object_types.ts";
import type { InputMap } from "../sourcemap/types.ts";
import { decodeEntry, encodeEntry } from "./entries.ts";
import { keyText } from "./keys.ts";
import { Packs } from "./packs.ts";
import type { Store } from "./store.ts";

/** A rebuild should not wait for the disk, so a context saves only this much at a time, and the rest when it ends. */
const WORTH_SAVING = 256 << 10;

/** The settings that only the laying out of a file reads are left out. */
function settingsText(settings: Settings): string {
  const sourcemap = settings.sourcemap !== "none";
  return keyText({ ...settings, sourcemap, sourceRoot: null, sourcesContent: null, globalName: null });
}

/** JSON has no `undefined`, `NaN`, `Infinity` or `-0`, so each of those is its text in a list. */
function storedConstant(value: Constant): unknown {
  if (Object.is(value, -0)) return ["-0"];
  return value === undefined || (typeof value === "number" && !Number.isFinite(value)) ? [String(value)] : value;
}

function constantFrom(stored: unknown): unknown {
  if (!Array.isArray(stored)) return stored;
  return stored[0] === "undefined" ? undefined : Number(stored[0]);
}

/** The object with the constants of its summary converted. */
function withConstants(object: ModuleObject, convert: (value: Constant) => unknown): ModuleObject {
  const { summary } = object;
  if (summary === null || summary.constants.length + summary.enumMembers.length === 0) return object;
  const constants = summary.constants.map(([variable, value]) => [variable, convert(value) as Constant] as const);
  const enumMembers = summary.enumMembers.map((
    [variable, name, value],
  ) => [variable, name, convert(value) as number] as const);
  return { ...object, summary: { ...summary, constants, enumMembers } };
}

export function encodeObject(object: ModuleObject): Uint8Array[] {
  const { template, properties } = object;
  const data = {
    ...withConstants(object, storedConstant),
    template: template && { ...template, text: null, marks: null },
    properties: properties &&
      { counts: [...properties.counts], kept: [...properties.kept], exportNames: [...properties.exportNames] },
  };
  return encodeEntry(data, template === null ? [] : [[template.text], [template.marks]]);
}

export function decodeObject(bytes: Uint8Array): ModuleObject {
  const { data, blobs: [text, marks] } = decodeEntry<ModuleObject>(bytes);
  const { template, properties } = data;
  return {
    ...withConstants(data, constantFrom),
    template: template && { ...template, text, marks },
    properties: properties && {
      counts: new Map(properties.counts),
      kept: new Set(properties.kept),
      exportNames: new Set(properties.exportNames),
    },
  };
}

export class ObjectCache {
  readonly #store: Store;
  readonly #ownCode: string;
  readonly #packs: Packs;
  readonly #settingsDigests = new WeakMap<Settings, string>();

  /** `settings` are those of the build. Each job has its own. */
  constructor(store: Store, ownCode: string, settings: Settings) {
    this.#store = store;
    this.#ownCode = ownCode;
    this.#packs = new Packs(store, ownCode + settingsText(settings));
  }

  keyOf({ path, contents, settings, prelude, wantsSurface = false, isUnused = false, shape }: CompileJob): string {
    let start = this.#settingsDigests.get(settings);
    if (start === undefined) {
      this.#settingsDigests.set(settings, start = digest([this.#ownCode, settingsText(settings)]));
    }
    // A string with half of a surrogate pair has the UTF-8 of another string.
    const isText = typeof contents === "string";
    const body = isText && !contents.isWellFormed() ? JSON.stringify(contents) : contents;
    const hasSurface = wantsSurface && settings.format === "preserve";
    const rest = [path, prelude, hasSurface, isUnused, shape && shapeKey(shape), isText, body === contents];
    return digest([start + JSON.stringify(rest), body]);
  }

  /** `path` says where to look. */
  read(path: string, key: string): ModuleObject | null {
    const bytes = this.#packs.read(path, key);
    return bytes && decodeObject(bytes);
  }

  write(path: string, key: string, object: ModuleObject): void {
    this.#packs.write(path, key, encodeObject(object));
  }

  /** Null for a text whose UTF-8 is that of another too. */
  keyOfMap(text: string): string | null {
    return text.isWellFormed() ? digest([this.#ownCode, " map ", text]) : null;
  }

  /** A decoded source map. `path` is that of its module. */
  readMap(path: string, key: string): InputMap | null {
    const bytes = this.#packs.read(path, key);
    if (bytes === null) return null;
    const { data, blobs: [segments] } = decodeEntry<InputMap>(bytes);
    // A copy, since a view of wider numbers must start at a multiple of their size.
    return { ...data, segments: new Int32Array(segments.slice().buffer) };
  }

  writeMap(path: string, key: string, { sources, names, segments }: InputMap): void {
    const bytes = new Uint8Array(segments.buffer, segments.byteOffset, segments.byteLength);
    this.#packs.write(path, key, encodeEntry({ sources, names }, [[bytes]]));
  }

  get hasUnsaved(): boolean {
    return this.#packs.unsaved > 0;
  }

  /** Without `isDue`, a little may stay unsaved. */
  save(isDue: boolean): void {
    if (!isDue && this.#packs.unsaved < WORTH_SAVING) return;
    this.#packs.save();
    this.#store.trim();
  }
}
