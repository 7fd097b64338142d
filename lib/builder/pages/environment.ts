// `import.meta.env`. Modules learn of it only through `define`, and only the public names get that far.
import { decodeText } from "../../diagnostics/decode.ts";
import { Log } from "../../diagnostics/log.ts";
import { type Diagnostic, diagnostic, note } from "../../diagnostics/messages.ts";
import { join } from "../../host/path.ts";
import type { DefinedValue, Definition } from "../../options/settings.ts";
import { shownPath } from "../config.ts";
import { readContents } from "../scan/loading.ts";
import type { Session } from "../session.ts";
import { type Assignment, parseDotenv } from "./dotenv.ts";

const PUBLIC_PREFIXES: readonly string[] = ["PUBLIC_", "VITE_"];
const ENV: readonly string[] = ["import", "meta", "env"];
/** `\$`, `${NAME}`, `${NAME:-default}` or `$NAME`. */
const VARIABLE = /\\\$|\$\{(\w+)(?::-([^{}]*))?\}|\$([A-Za-z_]\w*)/g;

function isPublic(name: string): boolean {
  return PUBLIC_PREFIXES.some((prefix) => name.startsWith(prefix));
}

function definitionOf({ config }: Session, path: readonly string[]): DefinedValue | undefined {
  return config.settings.define.find((definition) => definition.path.join(".") === path.join("."))?.value;
}

/** The one place where the mode is decided. It picks the `.env` files too. */
function modeOf(session: Session): string {
  const chosen = definitionOf(session, [...ENV, "MODE"]);
  if (chosen?.kind === "primitive" && typeof chosen.value === "string") return chosen.value;
  return session.isDevelopment ? "development" : "production";
}

/** A message shows no line of the file, since any line may hold a secret. */
function warnAt(log: Log, offset: number, text: string, advice: string): void {
  const location = { ...log.locate({ start: offset, end: offset }), lineText: "" };
  log.messages.push(diagnostic("warning", "env-file", text, location, [note(advice)]));
}

function expand({ name, value, isLiteral, start }: Assignment, known: ReadonlyMap<string, string>, log: Log): string {
  if (isLiteral) return value;
  return value.replace(VARIABLE, (whole, braced?: string, fallback?: string, bare?: string) => {
    const other = braced ?? bare;
    if (other === undefined) return "$";
    if (isPublic(other)) return known.get(other) || (fallback ?? "");
    const text = `"${name}" is public and names a variable that is not, which is left unexpanded`;
    warnAt(log, start, text, `Give that variable a public prefix too, or write "\\$" for a dollar sign.`);
    return whole;
  });
}

/** A later file overrides an earlier one, and the variables of the process override all. */
function publicVariables(session: Session, root: string, mode: string, messages: Diagnostic[]): Map<string, string> {
  const ofProcess = new Map(PUBLIC_PREFIXES.flatMap(session.files.variablesStartingWith));
  const variables = new Map(ofProcess);
  for (const name of new Set([".env", ".env.local", `.env.${mode}`, `.env.${mode}.local`])) {
    const path = join(root, name);
    if (session.files.kind(path) !== "file") continue;
    const shown = shownPath(session.config, path, "log");
    const log = new Log({ path: shown, text: decodeText(readContents(session, path), shown).text });
    const { assignments, strayLines } = parseDotenv(log.source.text);
    for (const start of strayLines) warnAt(log, start, "This line is ignored", "A line has the form NAME=value.");
    for (const assignment of assignments.filter(({ name }) => isPublic(name) && !ofProcess.has(name))) {
      variables.set(assignment.name, expand(assignment, variables, log));
    }
    for (const message of log.messages) messages.push(message);
  }
  return variables;
}

/** The members that `define` gives, as far as JSON can hold them. */
function definedMembers({ config }: Session): [string, unknown][] {
  return config.settings.define.flatMap(({ path, value }): [string, unknown][] => {
    if (path.slice(0, -1).join(".") !== ENV.join(".") || value.kind === "name") return [];
    if (value.kind === "compound") return [[path.at(-1)!, JSON.parse(value.json)]];
    return typeof value.value === "bigint" ? [] : [[path.at(-1)!, value.value]];
  });
}

function definitionsOfEnv(session: Session, root: string, messages: Diagnostic[]): Definition[] {
  const mode = modeOf(session);
  const isDevelopment = session.isDevelopment || mode === "development";
  const members = {
    BASE_URL: (session.config.options.publicPath ?? "").replace(/\/?$/, "/"),
    DEV: isDevelopment,
    MODE: mode,
    PROD: !isDevelopment,
    SSR: false,
    ...Object.fromEntries(publicVariables(session, root, mode, messages)),
  };
  const json = JSON.stringify({ ...members, ...Object.fromEntries(definedMembers(session)) });
  return [
    ...Object.entries(members).map(([name, value]): Definition => ({
      path: [...ENV, name],
      value: { kind: "primitive", value },
    })),
    { path: ENV, value: { kind: "compound", json } },
  ];
}

/** The user's own definitions come first, and the first that matches stands. */
export function environmentDefinitions(session: Session, root: string, messages: Diagnostic[]): Definition[] {
  const definitions = [...session.config.settings.define];
  if (definitionOf(session, ["import", "meta"]) !== undefined) return definitions;
  if (!session.isDevelopment) {
    definitions.push({ path: ["import", "meta", "hot"], value: { kind: "primitive", value: undefined } });
  }
  const isReplaced = definitionOf(session, ENV) !== undefined;
  return isReplaced ? definitions : [...definitions, ...definitionsOfEnv(session, root, messages)];
}
