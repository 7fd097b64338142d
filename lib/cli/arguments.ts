// Reads the command line into values, sorted by who reads them.
import { type Diagnostic, error, note, Refusal, refuse } from "../diagnostics/messages.ts";
import { choicesOf, type Flag, FLAGS, type Reader, takesColon, usageOf } from "./flags.ts";
import { quotedFlag, unknownFlag, wrongChoice, wrongSeparator } from "./mistakes.ts";

/** Values by their options' names. Each has the type that its flag's kind gives. */
export type Values = Record<string, unknown>;

export interface Arguments extends Readonly<Record<Reader, Values>> {
  readonly entryPoints: (string | { in: string; out: string })[];
  /** The flags that were understood, each as it was written. */
  readonly given: Map<Flag, string>;
  /** One for each argument that was not. */
  readonly mistakes: Diagnostic[];
}

export function readArguments(words: readonly string[]): Arguments {
  const result: Arguments = {
    common: {},
    build: {},
    stdin: {},
    serve: {},
    cli: {},
    entryPoints: [],
    given: new Map(),
    mistakes: [],
  };
  for (const word of words) {
    try {
      if (word.startsWith("'--")) throw new Refusal([quotedFlag(word)]);
      if (word.startsWith("-")) readFlag(word === "-h" ? "--help" : word, result);
      else result.entryPoints.push(readEntryPoint(word));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      result.mistakes.push(thrown.messages[0]);
    }
  }
  return result;
}

function readEntryPoint(word: string): Arguments["entryPoints"][number] {
  const equals = word.indexOf("=");
  return equals === -1 ? word : { out: word.slice(0, equals), in: word.slice(equals + 1) };
}

function readFlag(argument: string, result: Arguments): void {
  const [, dashes, name, separator, text] = /^(-+)([^:=]*)(?:([:=])(.*))?$/s.exec(argument)!;
  const namesakes = dashes === "--" ? FLAGS.filter((flag) => flag.name === name) : [];
  if (namesakes.length === 0) throw new Refusal([unknownFlag(argument, name, text)]);
  const flag = namesakes.find((flag) =>
    separator === undefined
      ? flag.kind === "switch" || flag.kind === "optional"
      : takesColon(flag) === (separator === ":")
  );
  if (flag === undefined) throw new Refusal([wrongSeparator(argument, namesakes[0], text)]);

  const values = result[flag.reader];
  const option = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  values[option] = text === undefined ? true : valueOf(flag, argument, text, values[option]);
  // Later flags win, so `--minify --minify-syntax=false` turns two of the three on.
  if (name === "minify") {
    values.minifyWhitespace = values.minifyIdentifiers = values.minifySyntax = values.minify;
    delete values.minify;
  }
  result.given.set(flag, argument);
}

function checked(text: string, argument: string, choices: readonly string[] | null): string {
  if (choices === null || choices.includes(text)) return text;
  throw new Refusal([wrongChoice(argument, text, choices)]);
}

function readSwitch(text: string, argument: string): boolean {
  return checked(text, argument, ["true", "false"]) === "true";
}

function readPattern(text: string, argument: string): RegExp {
  try {
    return new RegExp(text);
  } catch (thrown) {
    refuse(`"${argument}" is not a valid regular expression`, [note((thrown as Error).message)]);
  }
}

/** `earlier` is what the same flag has given so far. */
function valueOf(flag: Flag, argument: string, text: string, earlier: unknown): unknown {
  const choices = choicesOf(flag);
  switch (flag.kind) {
    case "switch":
      return readSwitch(text, argument);
    case "text":
    case "optional":
      return checked(text, argument, choices);
    case "count":
      return /^\d{1,15}$/.test(text) ? Number(text) : refuse(`"${argument}" needs a whole number, 0 or more`);
    case "pattern":
      return readPattern(text, argument);
    case "list":
      return text === "" ? [] : text.split(",").map((item) => checked(item, argument, choices));
    case "repeated":
      return [...earlier as string[] ?? [], checked(text, argument, choices)];
    case "map":
    case "list-map":
    case "switch-map": {
      const equals = text.indexOf("=");
      if (equals === -1) {
        throw new Refusal([error(`"${argument}" lacks "="`, null, [note(`It is written "${usageOf(flag)}".`)])]);
      }
      const [key, value] = [text.slice(0, equals), text.slice(equals + 1)];
      const values = earlier as Values ?? {};
      if (flag.kind !== "list-map") {
        return { ...values, [key]: flag.kind === "map" ? value : readSwitch(value, argument) };
      }
      return { ...values, [key]: [...Object.hasOwn(values, key) ? values[key] as string[] : [], ...value.split(",")] };
    }
  }
}
