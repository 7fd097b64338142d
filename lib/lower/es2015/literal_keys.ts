// Which members may stand together in an object literal of ES5, where strict code cannot define a key twice.
import type { MethodDefinition, Property } from "../../ast/nodes.ts";
import { keyValue } from "../pass/values.ts";

type Member = Property | MethodDefinition;

/** The text of a key that is not computed. */
export function keyText({ key, computed }: Member): string | null {
  const value = computed ? null : keyValue(key, false);
  return value?.type === "Literal" ? String(value.value) : null;
}

export class LiteralKeys {
  readonly #kinds = new Map<string, string>();

  /** Takes the member's key, unless it is computed or taken. Only a getter and a setter can share one. */
  add(member: Member): boolean {
    const text = keyText(member);
    if (text === null) return false;
    const earlier = this.#kinds.get(text);
    const isPair = (earlier === "get" && member.kind === "set") || (earlier === "set" && member.kind === "get");
    if (earlier !== undefined && !isPair) return false;
    this.#kinds.set(text, isPair ? "pair" : member.kind);
    return true;
  }
}
