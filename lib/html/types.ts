import type { Span } from "../ast/nodes.ts";

/** A file that a page names. The span is that of the attribute or the text that names it. */
export interface Reference extends Span {
  readonly url: string;
  /** A "script" is a classic one. A "preload" is rewritten only if something else on the page names the same file. */
  readonly role: "module" | "script" | "stylesheet" | "asset" | "preload";
  /** The code of an inline module script, which has no URL; otherwise null. */
  readonly inlineCode: string | null;
  /** The element that has it. */
  readonly element: {
    readonly start: number;
    /** Where an attribute can be added: right after the tag's name. */
    readonly afterName: number;
    /** Attributes that stop being true when the file is rebuilt. */
    readonly integrity: Span | null;
    readonly type: Span | null;
  };
}

/** A stretch of the page that holds URLs, and that is written anew if any of them changes. */
export interface Slot extends Span {
  /** The attribute that it is; null for the text of a `<style>` or a `<script>`. */
  readonly attribute: string | null;
  /** Its value: plain text, and the indexes of references. */
  readonly parts: readonly (string | number)[];
}

export interface Page {
  readonly text: string;
  readonly references: readonly Reference[];
  readonly slots: readonly Slot[];
  /** The text of each `<script type="importmap">`. */
  readonly importMaps: readonly Span[];
  /** Where `</head>` stands, if no style comes after it. A link there is safe from a script that clears the body. */
  readonly endOfStyles: number | null;
}

/** What has become of a reference's file. */
export interface Replacement {
  readonly url: string;
  /** Whether it is an ES module now. */
  readonly isModule: boolean;
  /** Whether it finds other files through `document.currentScript`, which a module script does not have. */
  readonly mustBeClassic: boolean;
  /** The URLs of the CSS that a script imports, and of the chunks that it does. */
  readonly stylesheets: readonly string[];
  readonly chunks: readonly string[];
  /** Whether its bytes are no longer the source's. */
  readonly isRebuilt: boolean;
}
