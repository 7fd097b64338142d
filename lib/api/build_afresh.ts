import { createRun, runBuild } from "../builder/build.ts";
import { resultOrThrow } from "../builder/context.ts";
import type { Head } from "../builder/replay.ts";
import type { BuildResult } from "../builder/results.ts";
import { start } from "../algorithms/steps.ts";
import { closeSession, openSession } from "./open.ts";
import type { BuildOptions } from "./types.ts";

/** A build that is not taken whole from the cache. Its metafile knows the bytes behind each size. */
export async function buildAfresh(options: BuildOptions, head?: Head): Promise<BuildResult> {
  const session = await openSession(options, { isSynchronous: false, isIncremental: false, head });
  try {
    return resultOrThrow(await start(runBuild(createRun(session))));
  } finally {
    closeSession(session);
  }
}
