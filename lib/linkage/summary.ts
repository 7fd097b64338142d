import type { Diagnostic } from "../diagnostics/messages.ts";
import type { ImportKind } from "../options/types.ts";
import type { AttributesKeyword, ImportPhase, Span } from "../ast/nodes.ts";
import type { Constant } from "../scopes/snapshot.ts";
import type { Guards } from "./guards.ts";

/** All that the code reads from the result of an `import()` or a `require()`. */
export interface Taken {
  readonly names: readonly string[];
  /** Those of them that are called as its methods. */
  readonly called: readonly string[];
}

/** The export that a promise calls, with the namespace as `this`, when it is resolved with a namespace. */
export const THEN = "then";

/** Starts the name under which WebAssembly exports a global itself, for other WebAssembly. No namespace shows it. */
export const WASM_GLOBAL_PREFIX = "wasm-js:global ";

/** A place where a module names another file. The span is that of the path. */
export interface ImportRecord extends Span {
  readonly path: string;
  /** "new-url" is `new URL(path, import.meta.url)`, and "new-worker" is one that is handed to a worker. */
  readonly kind: ImportKind | "new-url" | "new-worker";
  readonly attributes: Readonly<Record<string, string>>;
  readonly attributesKeyword: AttributesKeyword;
  readonly phase: ImportPhase | null;
  /** Whether it is `import "path"`, which is there only for the effects. */
  readonly isBare: boolean;
  /** Whether the code catches a failure, so that a missing file is left for run time. */
  readonly isOptional: boolean;
  /**
   * Whether `path` is a pattern, made from an expression such as `"./x/" + name + ".json"`, with a `*` for each
   * unknown stretch. It resolves to a module whose default export is a function that takes the path.
   */
  readonly isGlob: boolean;
  /** Whether it has a phase, with which only WebAssembly can be bundled. */
  readonly mustBeExternal: boolean;
  /** For a URL: whether it goes to a function that writes the file. */
  readonly isWritten?: boolean;
  /** For a worker: whether it is run as a script, and not as a module. */
  readonly isClassic?: boolean;
  /** Absent if anything may be done with what it gives. */
  readonly taken?: Taken;
}

// The flags of a part.

/** Running it may be observed. */
export const HAS_EFFECTS = 1;
/** What it computes depends on when it runs, as with `typeof Polyfilled`. */
export const READS_STATE = 2;
/** It uses `require` other than to load a known path. */
export const USES_REQUIRE = 4;
/** It calls `import()` with a path that is not known. */
export const IMPORTS_UNKNOWN_PATH = 8;
/** It reads `import.meta.url`, or `import.meta.main`. */
export const READS_OWN_URL = 16;
export const READS_IS_MAIN = 32;
/** It uses `import.meta` in another way, in which `main` plays no part. */
export const USES_IMPORT_META = 64;
/** It hands on `import.meta` itself, or changes its `main`. */
export const EXPOSES_IMPORT_META = 128;
/** It uses the global `__filename`, or `__dirname`. */
export const USES_FILENAME = 256;
export const USES_DIRNAME = 512;
/** It takes the `typeof` of one of those. */
export const TESTS_OWN_PATH = 1024;
/** It hands `module` on or uses it in a function, so `module.exports` may be replaced after the module has run. */
export const MAY_REPLACE_EXPORTS = 2048;

// The flags of a reference.

/** A variable that may change, or a member that is assigned or deleted. */
export const IS_WRITTEN = 1;
export const IS_PINNED = 2;
/** It is a JSX tag, where a name in lower case would mean a string. */
export const IS_TAG = 4;
/** It is read outside any function. */
export const IS_READ_AT_LOAD = 8;
/** It has a use that is not a call with plain arguments. */
export const IS_USED_AS_VALUE = 16;
/** A function that is annotated `@__NO_SIDE_EFFECTS__`. */
export const IS_PURE_FUNCTION = 32;
export const IS_EMPTY_FUNCTION = 64;
/** A runtime helper. */
export const IS_HELPER = 128;
/** An import that only decorator metadata reads, so it may name a type. */
export const IS_MAYBE_TYPE = 256;
/** A `var`, which can be read before it has its value. */
export const IS_VAR = 512;
/** A function that only returns its first argument. */
export const IS_IDENTITY_FUNCTION = 1024;
export const HAS_CALL_WITHOUT_ONE_ARGUMENT = 2048;
/** An import that stands where a constant would simplify the code: in a test, or beside another constant. */
export const DECIDES_CODE = 4096;
/** An import that is the computed key of a member, where a string would. */
export const IS_KEY = 8192;
/** It has a use that could lead to new accessors on it or on its prototype. `new A`, `extends A` and `A.b` cannot. */
export const IS_EXPOSED = 16384;
/** It is spread, which exposes the exports of a namespace. */
export const IS_SPREAD = 32768;
/** A variable whose value does the same whatever `this` it is called with. */
export const IGNORES_THIS = 1 << 20;
/** A member that is called, with its object as `this`. */
export const IS_METHOD = 1 << 21;
/** A variable that a `var`, `let` or `const` declares, outside any block or pattern. */
export const IS_SIMPLY_DECLARED = 1 << 22;

// The traits that code may need a reference to have, if it is to be free of effects.

/** A member of a namespace, an enum or plain data, so that reading it runs no code. */
export const IS_READABLE = 1;
/** A value that converts to a string or a number without running code or throwing. */
export const IS_PRIMITIVE = 2;
/** Calling it, or constructing with it, only gives a value, whatever the arguments. */
export const HAS_HARMLESS_CALL = 4;
export const HAS_HARMLESS_NEW = 8;
/** A variable of the module's own that no other module exposes. */
export const STAYS_AS_DECLARED = 16;
/** Calling it only gives a value, if the arguments are primitive. */
export const TAKES_PRIMITIVES = 32;
/** A symbol, or a constant other than "__proto__". */
export const IS_PLAIN_KEY = 64;
/** An object or an array that has no accessors. */
export const IS_PLAIN_DATA = 128;
export const IS_PLAIN_ARRAY = 256;

/** An exported variable has a trait, if each reference in the pairs that follow has the trait beside it. */
export type Trait = readonly [variable: number, trait: number, ...conditions: number[]];

/**
 * What a module's code refers to that linking may change. The references are numbered: first the imports, then the
 * other top-level variables, then the members, which are property accesses such as `imported.a.b`.
 */
export interface References {
  /** A variable's name, or a member's last property. */
  readonly names: readonly string[];
  readonly flags: readonly number[];
  /** How often each is used. Empty unless names are minified. */
  readonly counts: readonly number[];
  readonly variableCount: number;
  /** For each import: its record, and the name that it asks for, or null for the namespace. */
  readonly importRecords: readonly number[];
  readonly importNames: readonly (string | null)[];
  /** For each member, the reference that it is a property of. */
  readonly memberObjects: readonly number[];
  /** The parts that declare or set up variable `v` are `declarations` from `declarationStarts[v]` up to the next start. */
  readonly declarationStarts: readonly number[];
  readonly declarations: readonly number[];
}

/** The pieces of top-level code that can be kept or dropped one by one. */
export interface Parts {
  readonly flags: readonly number[];
  /** Part `p` uses `uses` from `useStarts[p]` up to the next start: references, and `~record` for import records. */
  readonly useStarts: readonly number[];
  readonly uses: readonly number[];
  /** Triples of a part, a reference, and a trait that the reference must have for the part to have no effects. */
  readonly conditions: readonly number[];
}

/** `__keepName(variable, name)` for a function declaration, which may have to run before its module does. */
export interface KeptName {
  readonly part: number;
  readonly variable: number;
  readonly name: string;
}

export interface RequireSite {
  readonly part: number;
  readonly record: number;
}

/** Whether an object of exports has a property of this name without its being assigned, or may have. */
export function isInherited(name: string): boolean {
  return INHERITED.has(name);
}

const INHERITED: ReadonlySet<string> = new Set(
  ("__esModule __proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ constructor " +
    "hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf").split(" "),
);

/**
 * A CommonJS module that uses `exports` only as `exports.a`. A variable stands for each of those, and an import for each
 * property that it reads from what it requires at its top.
 */
export interface PlainCommonJs {
  readonly exportNames: readonly string[];
  readonly exportVariables: readonly number[];
  /** For each import, the variable that it is a property of. */
  readonly holders: readonly number[];
  /** The `require()` calls that it starts with, in order. */
  readonly requires: readonly RequireSite[];
  /** Its last statement, if that is `module.exports = require("a")`. It then has no exports of its own. */
  readonly forward: RequireSite | null;
  /** The parts that set `__esModule`, and those that start exports off as `undefined`. */
  readonly markers: readonly number[];
  readonly blanks: readonly number[];
  /** Whether its own code may reach its exports through `this`. */
  readonly isOpen: boolean;
  /** Whether its declarations are valid only inside a function. */
  readonly needsFunction: boolean;
}

/** Where things stand in the source, as pairs of offsets. Only messages need them. */
export interface Positions {
  readonly references: readonly number[];
  readonly exports: readonly number[];
  readonly topLevelAwait: Span | null;
}

/** All that linking needs to know of a module. It is plain data, so it can cross threads. */
export interface Summary {
  readonly imports: readonly ImportRecord[];
  /** "none" has no sign of either module system. */
  readonly format: "esm" | "cjs" | "data" | "none";
  readonly hashbang: string;
  /** The runtime helpers that lowering asked for. */
  readonly helpers: readonly string[];

  readonly references: References;
  readonly parts: Parts;
  readonly guards: Guards | null;
  readonly exportNames: readonly string[];
  readonly exportVariables: readonly number[];
  /** The record of each `export * from`. */
  readonly exportStars: readonly number[];
  /** The values that importers may write in a variable's place. */
  readonly constants: readonly (readonly [variable: number, value: Constant])[];
  readonly enumMembers: readonly (readonly [variable: number, name: string, value: string | number])[];
  readonly traits: readonly Trait[];
  readonly keptNames: readonly KeptName[];
  readonly commonJs?: PlainCommonJs;
  /** The names that no top-level variable of its chunk may take: globals, and names that cannot be changed. */
  readonly globals: readonly string[];
  readonly pinnedNames: readonly string[];

  readonly hasExportSyntax: boolean;
  readonly hasTopLevelAwait: boolean;
  /** Whether a top-level `using` must end where the module ends. */
  readonly hasTopLevelUsing: boolean;
  readonly hasUseStrict: boolean;
  readonly directives: readonly string[];
  readonly hasLegalComments: boolean;
  readonly usesTopLevelThis: boolean;
  readonly hasDirectEval: boolean;
  /** Whether Node would run it as an ES module, so that the default import of CommonJS is `module.exports`. */
  readonly isNodeModule: boolean;
  readonly isTypeScript: boolean;
  readonly isDependency: boolean;

  readonly positions: Positions;
  readonly messages: readonly Diagnostic[];
}
