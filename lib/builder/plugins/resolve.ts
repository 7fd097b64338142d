// The `resolve` function that plugins are given.
import type { Diagnostic } from "../../diagnostics/messages.ts";
import { outcomeOf } from "../../diagnostics/outcome.ts";
import { resolve } from "../../host/path.ts";
import { ANYTHING, checkOptions, oneOf, recordOf, type Shapes, STRING } from "../../options/check.ts";
import { type Answer, notFound, resolvePath } from "../scan/resolving.ts";
import type { Session } from "../session.ts";
import type { ResolveOptions, ResolveResult } from "./types.ts";

const SHAPES: Shapes<ResolveOptions> = {
  pluginName: STRING,
  importer: STRING,
  namespace: STRING,
  resolveDir: STRING,
  kind: oneOf(
    "entry-point",
    "import-statement",
    "require-call",
    "dynamic-import",
    "require-resolve",
    "import-rule",
    "composes-from",
    "url-token",
  ),
  pluginData: ANYTHING,
  with: recordOf(STRING),
};

function describe(session: Session, answer: Answer): Omit<ResolveResult, "errors" | "warnings"> {
  const nothing = { path: "", external: false, sideEffects: false, namespace: "", suffix: "", pluginData: undefined };
  if (answer.kind === "external") {
    const { path, sideEffects, byPlugin } = answer;
    return {
      ...nothing,
      path: byPlugin?.path ?? path,
      suffix: byPlugin?.suffix ?? "",
      external: true,
      sideEffects,
      namespace: byPlugin?.namespace ?? "",
      pluginData: byPlugin?.pluginData,
    };
  }
  if (answer.kind !== "module") return nothing;
  const { path, namespace, suffix } = answer.identity;
  const sideEffects = answer.sideEffects ?? (namespace !== "file" || session.resolver.factsOf(path).sideEffects);
  return { path, external: false, sideEffects, namespace, suffix, pluginData: answer.pluginData };
}

export async function resolveForPlugin(
  session: Session,
  plugin: string,
  path: string,
  options: ResolveOptions,
): Promise<ResolveResult> {
  checkOptions(options, SHAPES, "in resolve()");
  if (typeof path !== "string") throw new Error("The path to resolve must be a string");
  if (options.kind === undefined) throw new Error(`resolve() needs a "kind", such as "import-statement"`);
  const { importer = "", namespace = "", kind, pluginData, pluginName = plugin } = options;
  const resolveDir = options.resolveDir ? resolve(session.config.workingDirectory, options.resolveDir) : "";

  const messages: Diagnostic[] = [];
  const question = { path, importer, namespace, resolveDir, kind, pluginData, with: options.with ?? {} };
  const answer = await resolvePath(session, question, messages);
  if (answer.kind === "missing") messages.push({ ...notFound(path, answer), pluginName });
  return { ...outcomeOf(messages), ...describe(session, answer) };
}
