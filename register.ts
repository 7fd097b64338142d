/**
 * Lets Node run TypeScript and JSX: `node --import @x/bundler/register app.tsx`.
 *
 * @module
 */
import { install } from "./lib/register/install.ts";
import type { ImportHooks } from "./lib/register/types.ts";

export type { HookContext, ImportHooks, NextHook, ResolvedModule } from "./lib/register/types.ts";

const hooks = install(import.meta.url);

/** Node calls this once, when it starts the hooks' thread. */
export const initialize: ImportHooks["initialize"] = hooks.initialize;

/** Node calls this to find a module. */
export const resolve: ImportHooks["resolve"] = hooks.resolve;

/** Node calls this to get a module's code. */
export const load: ImportHooks["load"] = hooks.load;
