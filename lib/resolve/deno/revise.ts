// Chooses versions for a whole program, where no lock file does, and tells whether the guesses were right.
import type { Context } from "../context.ts";
import { type Guess, keyOf } from "./guesses.ts";
import { chooseJsrVersions } from "./jsr.ts";
import { chooseNpmVersions } from "./npm_choices.ts";
import type { Project } from "./project.ts";

function reviseProject(context: Context, project: Project, guesses: readonly Guess[]): boolean {
  const under = (scheme: string) => guesses.filter((guess) => guess.scheme === scheme);
  const choices = [
    ...chooseJsrVersions(context, project, under("jsr")),
    ...chooseNpmVersions(context, project, under("npm")),
  ];
  const hadChoices = new Set(project.choices.keys());
  project.choices.clear();
  for (const [key, id] of choices) project.choices.set(key, id);
  return guesses.some((guess) => {
    const id = project.choices.get(keyOf(guess));
    return id === undefined ? hadChoices.has(keyOf(guess)) : id !== guess.id;
  });
}

/** `importers` gives the program's files, nearest to the entry points first. True when a guess was wrong. */
export function reviseGuesses(context: Context, importers: () => readonly string[]): boolean {
  const { guesses: byImporter } = context.deno;
  if (byImporter.size === 0) return false;
  const paths = [...new Set(["", ...importers()])];
  // Deno reads all the local files before any that it downloads.
  const isRemote = (path: string) => Number(context.deno.remoteModules.has(path));
  const guesses = paths.sort((left, right) => isRemote(left) - isRemote(right)).flatMap((path) =>
    byImporter.get(path) ?? []
  );
  const projects = [...new Set(guesses.map(({ project }) => project))];
  return projects
    .map((project) => reviseProject(context, project, guesses.filter((guess) => guess.project === project)))
    .includes(true);
}
