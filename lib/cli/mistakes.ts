// Says what is wrong with an argument, and what was probably meant.
import { type Diagnostic, error, note } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";
import { type Flag, FLAGS, takesColon, usageOf } from "./flags.ts";

/** What other tools call our flags. */
const HABITS: ReadonlyMap<string, string> = new Map([
  ["o", "--outfile=FILE"],
  ["output", "--outfile=FILE"],
  ["out", "--outfile=FILE"],
  ["d", "--outdir=DIR"],
  ["w", "--watch"],
  ["m", "--minify"],
  ["f", "--format=FORMAT"],
  ["v", "--version"],
  ["verbose", "--log-level=verbose"],
  ["quiet", "--log-level=error"],
  ["silent", "--log-level=silent"],
  ["port", "--serve=PORT"],
]);

function withHint(text: string, hint: string | undefined): Diagnostic {
  return error(text, null, [note(hint ? `Did you mean "${hint}"?` : `"--help" lists the flags.`)]);
}

function suggestion(name: string, value: string | undefined): string | undefined {
  const names = FLAGS.map((flag) => flag.name);
  const hyphenated = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replaceAll("_", "-");
  const negated = FLAGS.find((flag) => hyphenated === `no-${flag.name}` && flag.kind === "switch");
  if (negated !== undefined) return `--${negated.name}=false`;
  const habit = HABITS.get(name);
  if (habit !== undefined) return habit;
  const meant = names.includes(hyphenated) ? hyphenated : nearMiss(hyphenated, names);
  const flag = FLAGS.find((flag) => flag.name === meant);
  if (flag === undefined) return undefined;
  if (value !== undefined) return `--${flag.name}${takesColon(flag) ? ":" : "="}${value}`;
  return flag.kind === "optional" ? `--${flag.name}` : usageOf(flag);
}

/** For an argument that starts with a dash and names no flag. */
export function unknownFlag(argument: string, name: string, value: string | undefined): Diagnostic {
  return withHint(`There is no flag "${argument}"`, suggestion(name, value));
}

/** For a flag that has `=` in the place of `:`, or the reverse, or that lacks its value. */
export function wrongSeparator(argument: string, flag: Flag, value: string | undefined): Diagnostic {
  if (value === undefined) return withHint(`"${argument}" needs a value, with no space before it`, usageOf(flag));
  const [separator, reason] = takesColon(flag) ? [":", "can be given many times"] : ["=", "is given once"];
  return withHint(`"--${flag.name}" ${reason}, so it takes "${separator}"`, `--${flag.name}${separator}${value}`);
}

export function wrongChoice(argument: string, value: string, choices: readonly string[]): Diagnostic {
  const meant = nearMiss(value, choices);
  const notes = [note(`It takes ${choices.map((choice) => `"${choice}"`).join(", ")}.`)];
  if (meant !== undefined) notes.push(note(`Did you mean "${meant}"?`));
  return error(`"${value}" is not a valid value in "${argument}"`, null, notes);
}

export function quotedFlag(argument: string): Diagnostic {
  return error(`The flag ${argument} still has its single quotes`, null, [
    note("Some shells, such as that of Windows, remove only double quotes."),
  ]);
}
