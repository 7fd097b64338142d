/**
 * Lets Node run TypeScript and JSX: `node --import @x/bundler/register app.tsx`.
 *
 * @module
 */
import { type ImportHooks, install } from "./lib/register/hooks.ts";

export type { HookContext, ImportHooks, NextHook, ResolvedModule } from "./lib/register/hooks.ts";

const hooks = install(import.meta.url);

/** Node calls this to find a module. */
export const resolve: ImportHooks["resolve"] = hooks.resolve;

/** Node calls this to get a module's code. */
export const load: ImportHooks["load"] = hooks.load;
