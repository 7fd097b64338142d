// Reads `globals`, which names the variables that a script finds its externals in.
import { note, refuse } from "../diagnostics/messages.ts";
import { requireName } from "./names.ts";
import type { Settings } from "./settings.ts";

/** Inside the output's function, each of these is an error or means something else than a global. */
const NO_VARIABLE: ReadonlySet<string> = new Set(
  "this import arguments await implements interface let package private protected public static yield".split(" "),
);

function readName(text: string): string[] {
  const name = requireName(text, "globals");
  if (!NO_VARIABLE.has(name[0])) return name;
  refuse(`${JSON.stringify(text)} in "globals" does not start with the name of a variable`, [
    note(`Any property of the global object can be named as in globalThis["my-library"].`),
  ]);
}

export function readGlobals(given: Readonly<Record<string, string>>, format: Settings["format"]): Settings["globals"] {
  const entries = Object.entries(given);
  if (entries.length > 0 && format !== "iife" && format !== "umd") {
    refuse(`"globals" needs the "iife" or "umd" format`, [note("The other formats load externals by their paths.")]);
  }
  for (const [path] of entries) {
    if (path === "" || path.includes("*")) refuse(`"${path}" in "globals" must be the whole path of one import`);
  }
  return new Map(entries.map(([path, text]) => [path, readName(text)]));
}
