import { helperSource } from "../../runtime/helpers.ts";
import { HOT_CONTEXT } from "./context.ts";
import { REFRESH } from "./refresh.ts";
import { REGISTRY } from "./registry.ts";
import { UPDATES } from "./updates.ts";

/** An expression for the place where the client finds the runtime, if the page has one. */
export const RUNTIME_PLACE = 'globalThis[Symbol.for("@x/bundler hot runtime")]';

const START = `
let hasFailedToStart = false;

/** Runs one script of the page. */
export async function start(id, build) {
  if (packages === undefined) {
    packages = build.packages;
    addDefinitions(build.definitions);
    ${RUNTIME_PLACE} = { update, reload, emit };
    if (build.refreshId !== null) startRefresh(build.refreshId);
  }
  roots.add(id);
  try {
    const view = viewOf(link(id), true);
    await evaluate(view);
    return view;
  } catch (error) {
    hasFailedToStart = true;
    throw error;
  }
}
`;

const HELPERS = helperSource(["__lazy", "__lazyAsync", "__toESM", "__toCommonJS"], "");

/** The module that runs a hot build's code in the page. It opens no connection: that is the client's job. */
export const RUNTIME: string = HELPERS + REGISTRY + HOT_CONTEXT + UPDATES + REFRESH + START;
