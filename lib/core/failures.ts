import { type Diagnostic, hasErrors, Refusal } from "../diagnostics/messages.ts";
import { applyOverrides, failure, outcomeOf } from "../diagnostics/outcome.ts";
import { logSettings } from "../options/common.ts";
import type { TransformOptions } from "../options/types.ts";

/** Runs a stage for a user, who gets a refusal as a failure with `errors` and `warnings`. */
export function forUser<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Refusal ? failure(action, outcomeOf(thrown.messages)) : thrown;
  }
}

export function refuseErrors(found: readonly Diagnostic[], options: TransformOptions): void {
  const messages = applyOverrides(found, logSettings(options));
  if (hasErrors(messages)) throw new Refusal(messages);
}
