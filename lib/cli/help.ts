import { paint } from "../diagnostics/format.ts";
import { LOADER } from "../options/common.ts";
import { type Flag, SECTIONS, usageOf } from "./flags.ts";

const USAGE = `  bundler [flags] [entry points]

  An entry point is a path, a quoted pattern such as "src/*.ts", or OUT=IN to name
  its output. With none, the input is standard input. With no --outfile or --outdir,
  the output is standard output. Any switch also takes =true or =false.`;

const EXAMPLES = `  bundler app.tsx --bundle --minify --sourcemap --outfile=dist/app.js
  bundler server.ts --bundle --platform=node --packages=external --outdir=dist
  bundler app.ts --bundle --outdir=public/js --watch --servedir=public
  bundler --loader=ts --target=es2017 < input.ts > output.js`;

const HELP_COLUMN = 30;
const WIDTH = 90;

function describe(flag: Flag): string {
  const usage = `  ${usageOf(flag)}`;
  if (usage.length + 2 <= HELP_COLUMN) return usage.padEnd(HELP_COLUMN) + flag.help;
  return `${usage}\n${" ".repeat(HELP_COLUMN)}${flag.help}`;
}

function wrapped(text: string): string {
  return text.replace(new RegExp(`(.{1,${WIDTH - 2}})(?: |$)`, "g"), "  $1\n").trimEnd();
}

export function helpText(color: boolean): string {
  const parts = [
    ["Usage", USAGE],
    ...SECTIONS.map(({ title, flags }) => [title, flags.map(describe).join("\n")]),
    ["Loaders", wrapped(LOADER.words!.join(", "))],
    ["Examples", EXAMPLES],
  ];
  return parts.map(([title, body]) => `${paint(`${title}:`, "bold", color)}\n${body}\n`).join("\n");
}
