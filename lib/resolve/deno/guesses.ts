// Without a lock file, Deno's choice of a version depends on what the rest of the program asks for. So an import first
// gets a guess, and `revise.ts` checks all of them once the program is known.
import type { Context } from "../context.ts";
import type { Requirement } from "./lock.ts";
import type { Project } from "./project.ts";

export interface Question {
  readonly scheme: "npm" | "jsr";
  /** The `name@version` of the npm package that asks, or "" for the program. */
  readonly owner: string;
  readonly wanted: Requirement;
}

export interface Guess extends Question {
  readonly project: Project;
  /** `name@version`, or undefined when nothing was found. */
  readonly id: string | undefined;
}

/** Inside a package, a name means one thing. */
export function keyOf({ scheme, owner, wanted }: Question): string {
  return owner === "" ? `${scheme}:${wanted.name}@${wanted.range}` : `${owner} ${wanted.name}`;
}

/** The `name@version` that the last revision chose, or else the one that `alone` gives. */
export function guess(
  context: Context,
  project: Project,
  question: Question,
  alone: () => string | undefined,
): string | undefined {
  const id = project.choices.get(keyOf(question)) ?? alone();
  context.deno.newGuesses.push({ ...question, project, id });
  return id;
}

/** Files the guesses of the import that was just resolved. Gives whether it had any, so that its answer may change. */
export function fileGuesses({ deno }: Context, importer: string): boolean {
  if (deno.newGuesses.length === 0) return false;
  deno.guesses.set(importer, (deno.guesses.get(importer) ?? []).concat(deno.newGuesses.splice(0)));
  return true;
}
