// The event stream at `/esbuild`, which tells pages of the outputs that each build changed.
import type { Site, SiteBuild } from "../builder/site.ts";
import type { Feed, HttpResponse } from "../host/http.ts";
import { outputsByUrl } from "./contents.ts";

export interface LiveReload {
  readonly response: HttpResponse;
  stop(): void;
}

/** From an output's URL to its hash. */
type Hashes = ReadonlyMap<string, string>;

/** A proxy drops a connection that stays silent. */
const KEEP_ALIVE_INTERVAL = 30_000;

function changeEvent(before: Hashes, after: Hashes): string | null {
  const urls = [...after.keys()].sort();
  const added = urls.filter((url) => !before.has(url));
  const removed = [...before.keys()].filter((url) => !after.has(url)).sort();
  const updated = urls.filter((url) => before.has(url) && before.get(url) !== after.get(url));
  if (added.length + removed.length + updated.length === 0) return null;
  return `event: change\ndata: ${JSON.stringify({ added, removed, updated })}\n\n`;
}

export function startLiveReload(site: Site, outputPrefix: readonly string[]): LiveReload {
  const clients = new Set<(text: string) => void>();
  const base = site.publicPath.endsWith("/") ? site.publicPath : `${site.publicPath}/`;
  // A public path stands for the root of the server, unless it names the output folder's place there itself.
  const prefix = `/${base}`.endsWith(`/${outputPrefix.join("/")}/`) ? [] : outputPrefix;
  let hashes: Hashes | null = null;

  function hashesOf({ files }: SiteBuild): Hashes {
    const outputs = outputsByUrl(files, site.outdir, prefix);
    return new Map(Array.from(outputs, ([url, file]) => [base + url, file.hash]));
  }

  function broadcast(text: string | null): void {
    if (text !== null) clients.forEach((send) => send(text));
  }

  const unsubscribe = site.subscribe((build) => {
    const before = hashes;
    // After a failure, pages keep what they have. After the first build, they have nothing older to replace.
    hashes = build.errors.length > 0 ? before ?? new Map() : hashesOf(build);
    if (before !== null) broadcast(changeEvent(before, hashes));
  });
  site.current().then((build) => hashes ??= hashesOf(build));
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
