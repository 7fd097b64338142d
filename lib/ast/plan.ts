/** An output file whose URL is not known until files have their names. */
export interface OutputReference {
  readonly kind: "chunk" | "asset";
  readonly index: number;
}

/** How one module is to be printed in its chunk. It is plain data: equal plans print equal bytes. */
export interface Plan {
  /** Printing takes a URL for each of these. */
  readonly references: readonly OutputReference[];
}
