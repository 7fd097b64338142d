// V8 judges each object literal in our code by its first few hundred objects, and its guesses about nodes would undo
// the gain of packing. These throwaway nodes set it right. They change nothing but speed.
import { identifier, thisExpression } from "../builders.ts";
import type { Node } from "../nodes.ts";
import { FORMS, type PartReader } from "./forms.ts";

/** About as many as a builder makes before it is optimised, which ends the sampling. */
const SAMPLES = 600;

function blankParts(): PartReader {
  const children = [identifier("", 0), thisExpression()];
  let count = 0;
  return {
    start: 0,
    end: 0,
    child: () => children[count++ % children.length] as never,
    list: () => [] as never,
    value: () => "" as never,
    flag: () => false,
  };
}

/** A field is taken to be constant until some copy has it replaced, and then all code that counted on that is dropped. */
function replaceFields(node: Node): void {
  const fields = node as unknown as Record<string, unknown>;
  for (const key in fields) fields[key] = typeof fields[key] === "number" ? 1 : null;
}

/**
 * Shows the engine that nodes die young, as packed ones do. The first modules would suggest that they live long, and it
 * would put all later ones straight into the old generation, where only a full collection frees them.
 */
export function primeBuilders(): void {
  const parts = blankParts();
  const builders = Object.values(FORMS).map((form) => () => form.read(parts));
  for (const build of [() => identifier("", 0), ...builders]) {
    replaceFields(build());
    for (let count = 0; count < SAMPLES; count++) build();
  }
}
