import { Log, type Range } from "../diagnostics/log.ts";
import { Refusal, type Source } from "../diagnostics/messages.ts";

/** Stops printing at something that the target cannot hold. */
export function refuseAt(source: Source, range: Range, text: string): never {
  const log = new Log(source);
  log.error(range, text);
  throw new Refusal(log.messages);
}
