// The event stream at `/esbuild`, which tells pages of the outputs that each build changed.
import type { OutputFile } from "../builder/results.ts";
import type { Site, SiteBuild } from "../builder/site.ts";
import type { Feed, HttpResponse } from "../host/http.ts";
import { outputsByUrl } from "./contents.ts";

export interface LiveReload {
  readonly response: HttpResponse;
  stop(): void;
}

/** By URL. */
type Outputs = ReadonlyMap<string, OutputFile>;

/** A proxy drops a connection that stays silent. */
export const KEEP_ALIVE_INTERVAL = 30_000;

function changeEvent(before: Outputs, after: Outputs): string | null {
  const urls = [...after.keys()].sort();
  const added = urls.filter((url) => !before.has(url));
  const removed = [...before.keys()].filter((url) => !after.has(url)).sort();
  const updated = urls.filter((url) => before.has(url) && before.get(url)!.hash !== after.get(url)!.hash);
  if (added.length + removed.length + updated.length === 0) return null;
  return `event: change\ndata: ${JSON.stringify({ added, removed, updated })}\n\n`;
}

/** Without `buildsAtOnce`, the first build that anybody asks for is the one that changes are counted from. */
export function startLiveReload(site: Site, outputPrefix: readonly string[], buildsAtOnce: boolean): LiveReload {
  const clients = new Set<(text: string) => void>();
  const base = site.publicPath.endsWith("/") ? site.publicPath : `${site.publicPath}/`;
  // A public path stands for the root of the server, unless it names the output folder's place there itself.
  const prefix = `/${base}`.endsWith(`/${outputPrefix.join("/")}/`) ? [] : outputPrefix;
  let latest: Outputs | null = null;

  function outputsOf({ files }: SiteBuild): Outputs {
    const outputs = outputsByUrl(files, site.outdir, prefix);
    return new Map(Array.from(outputs, ([url, file]) => [base + url, file]));
  }

  function broadcast(text: string | null): void {
    if (text !== null) clients.forEach((send) => send(text));
  }

  const unsubscribe = site.subscribe((build) => {
    const before = latest;
    // After a failure, pages keep what they have. After the first build, they have nothing older to replace.
    latest = build.errors.length > 0 ? before ?? new Map() : outputsOf(build);
    // Hashes take time, so they wait for somebody to listen.
    if (before !== null && clients.size > 0) broadcast(changeEvent(before, latest));
  });
  if (buildsAtOnce) site.current().then((build) => latest ??= outputsOf(build));
  const timer = setInterval(broadcast, KEEP_ALIVE_INTERVAL, ":\n\n");

  const feed: Feed = (send) => {
    clients.add(send);
    send("retry: 500\n");
    return () => clients.delete(send);
  };
  return {
    response: { status: 200, headers: { "Content-Type": "text/event-stream" }, body: feed },
    stop() {
      unsubscribe();
      clearInterval(timer);
    },
  };
}
