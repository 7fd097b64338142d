import { type Diagnostic, diagnostic, note } from "../diagnostics/messages.ts";
import type { Definition } from "./settings.ts";

/** A shell eats the quotes of `--define:process.env.NODE_ENV="production"`, which leaves the name of a variable. */
export function suspiciousDefinitions(definitions: readonly Definition[]): Diagnostic[] {
  return definitions.flatMap(({ path, value }) => {
    if (path.join(".") !== "process.env.NODE_ENV" || value.kind !== "name" || value.path.length > 1) return [];
    const [name] = value.path;
    const text = `"process.env.NODE_ENV" is defined as the variable ${name}, not as a string`;
    const advice = note(`To mean a string, give it quotes of its own: '"${name}"'`);
    return [diagnostic("warning", "suspicious-define", text, null, [advice])];
  });
}
