import { Log } from "../../diagnostics/log.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import type { Stylesheet } from "../ast/rules.ts";
import type { CssModule } from "../types.ts";

/** A module that this engine compiled. */
export interface Module extends CssModule {
  readonly compiled: Stylesheet;
}

/** Messages about any of the modules. */
export interface Logs {
  of(module: number): Log;
  messages(): Diagnostic[];
}

export function createLogs(modules: readonly Module[]): Logs {
  const logs = new Map<number, Log>();
  return {
    of(module) {
      if (!logs.has(module)) logs.set(module, new Log(modules[module].compiled.source));
      return logs.get(module)!;
    },
    messages: () => [...logs.values()].flatMap((log) => log.messages),
  };
}

/** The stylesheet that an import record names, if it names one in the bundle. */
export function importedModule(module: Module, record: number): number | undefined {
  const resolution = module.resolutions[record];
  return resolution?.kind === "module" ? resolution.module : undefined;
}
