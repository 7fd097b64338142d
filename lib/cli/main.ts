// The command line. Each part is loaded only when a run needs it, since every run starts cold.
import { type Diagnostic, error, note, Refusal, refuse } from "../diagnostics/messages.ts";
import * as host from "../host/terminal.ts";
import { VERSION } from "../options/version.ts";
import { type Arguments, readArguments } from "./arguments.ts";
import { cacheOption, commonOptions, planOf, type TransformPlan } from "./plan.ts";

/** Does what the process's arguments ask, and ends it with 0 or, after any error, 1. */
export async function main(): Promise<never> {
  const words = host.commandLineArguments();
  const given = readArguments(words.length === 0 && host.isStdinTerminal() ? ["--help"] : words);
  try {
    await run(given);
  } catch (thrown) {
    // The API prints its own messages before it fails.
    const isPrinted = thrown instanceof Error && "errors" in thrown && "warnings" in thrown;
    if (!isPrinted) await printErrors(thrown instanceof Refusal ? thrown.messages : [unexpected(thrown)], given);
    return host.exit(1);
  }
  return host.exit(0);
}

async function run(given: Arguments): Promise<void> {
  if (given.cli.help) {
    const { helpText } = await import("./help.ts");
    return print(helpText(given.common.color === true));
  }
  if (given.cli.version) return print(`${VERSION}\n`);
  if (given.mistakes.length > 0) throw new Refusal(given.mistakes);
  if (given.cli.clearCache) {
    const { clearCache } = await import("./clear_cache.ts");
    const report = clearCache(cacheOption(given));
    if (/^(?:verbose|debug|info)$/.test(commonOptions(given).logLevel!)) host.writeStderr(report);
    if (given.entryPoints.length === 0 && !given.build.bundle) return;
  }
  const plan = planOf(given);
  if (plan.kind === "transform") return runTransform(plan);
  const { runBuild } = await import("./run_build.ts");
  return runBuild(plan);
}

async function runTransform({ options }: TransformPlan): Promise<void> {
  const [{ transformedCode }, input] = await Promise.all([import("./run_transform.ts"), host.readStdin()]);
  print(await transformedCode(input, options));
}

function print(text: string): void {
  try {
    host.writeStdout(text);
  } catch (thrown) {
    refuse(`Cannot write to standard output: ${(thrown as Error).message}`);
  }
}

/** A fault of ours or the runtime's, whose stack is what a bug report needs. */
function unexpected(thrown: unknown): Diagnostic {
  if (!(thrown instanceof Error)) return error(String(thrown));
  const isFault = thrown instanceof TypeError || thrown instanceof RangeError || thrown instanceof ReferenceError;
  return error(thrown.message, null, isFault ? [note(`This is a bug in the bundler:\n${thrown.stack}`)] : []);
}

async function printErrors(messages: readonly Diagnostic[], given: Arguments): Promise<void> {
  const [{ printMessages }, { logSettings }, { STANDARD_ERROR }] = await Promise.all([
    import("../diagnostics/outcome.ts"),
    import("../options/common.ts"),
    import("../host/screen.ts"),
  ]);
  printMessages(messages, logSettings(commonOptions(given)), STANDARD_ERROR);
}
