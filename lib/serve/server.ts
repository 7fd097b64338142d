// The development server. Each request is answered from one finished build of the files as they are when it arrives.
import type { Site } from "../builder/site.ts";
import { formatMessage } from "../diagnostics/format.ts";
import { refuse } from "../diagnostics/messages.ts";
import { causeOf } from "../host/disk.ts";
import { hostAndPort, type HttpRequest, type HttpResponse, listen } from "../host/http.ts";
import { outputsByUrl } from "./contents.ts";
import { corsHeaders, hostsOf, isKnownHost } from "./guards.ts";
import type { HotServer } from "./hot.ts";
import { type LiveReload, startLiveReload } from "./live_reload.ts";
import { contentResponse, textResponse } from "./responses.ts";
import { type ServeSettings, serveSettings } from "./settings.ts";
import type { ServeOptions, ServeResult } from "./types.ts";
import { folderUrl, parseRoute, type Route } from "./urls.ts";

export interface RunningServer extends ServeResult {
  close(): Promise<void>;
}

interface Service {
  readonly site: Site;
  readonly settings: ServeSettings;
  readonly hosts: readonly string[];
  readonly liveReload: LiveReload;
  readonly hot: HotServer | null;
  readonly onRequest: ServeOptions["onRequest"];
}

const PLAIN_ERROR = { kind: "error", color: false, terminalWidth: 0, style: "default" } as const;

async function answer(service: Service, request: HttpRequest, route: Route | null): Promise<HttpResponse> {
  const { site, settings, hot } = service;
  if (!isKnownHost(route?.host ?? request.header("host"), service.hosts)) {
    return textResponse(403, 'The server does not answer to this host name. Its "host" option sets the name.\n');
  }
  if (route === null) return textResponse(400, "The path is malformed, or has a backslash\n");
  if (request.method !== "GET" && request.method !== "HEAD") return textResponse(404, "Only GET and HEAD are served\n");
  const wantsEvents = request.method === "GET" && request.header("accept")?.includes("text/event-stream");
  if (wantsEvents && route.steps.join("/") === "esbuild") return service.liveReload.response;
  const own = hot?.ownResponse(request, route);
  if (own) return own;

  const { files, errors } = await site.current();
  if (errors.length > 0) {
    const text = errors.map((error) => formatMessage(error, PLAIN_ERROR)).join("");
    return hot?.failureResponse(request, text) ?? textResponse(503, text);
  }
  const contents = { outputs: outputsByUrl(files, site.outdir, settings.outputPrefix), servedir: settings.servedir };
  if (hot === null) return contentResponse(request, route, contents, settings.fallback);
  return hot.withClient(
    contentResponse(request, hot.followDeepLink(request, route, contents), contents, settings.fallback),
  );
}

async function respond(service: Service, request: HttpRequest): Promise<HttpResponse> {
  const start = performance.now();
  const route = parseRoute(request.target);
  const response = await answer(service, request, route).catch((failure) => textResponse(500, `${causeOf(failure)}\n`));

  const { method, remoteAddress } = request;
  const path = route === null
    ? request.target
    : ["", ...route.steps, ...route.endsInSlash ? [""] : []].join("/") || "/";
  const timeInMS = Math.round(performance.now() - start);
  // The response neither waits for the callback nor suffers from its failure.
  Promise.resolve({ remoteAddress, method, path, status: response.status, timeInMS })
    .then(service.onRequest)
    .catch((failure) => service.site.log(`"onRequest" threw: ${causeOf(failure)}`));
  const cors = corsHeaders(request.header("origin"), service.settings.origins);
  return { ...response, headers: { "Cache-Control": "no-cache", ...cors, ...response.headers } };
}

/** Throws a `Refusal` for a bad option, or a port that cannot be had. */
export async function startServer(site: Site, options: ServeOptions): Promise<RunningServer> {
  const settings = serveSettings(site, options);
  const startHot = options.hot ? (await import("./hot.ts")).prepareHotServer(site, settings) : null;
  if (site.outdir === "" && (await site.current()).files.length > 0) {
    refuse('Serving an entry point needs "outdir" or "outfile", which gives its output a URL');
  }
  const { address, port, close } = await listen(settings.listening, (request) => respond(service, request));
  const hosts = hostsOf(settings.listening.host, address);
  const hot = startHot?.() ?? null;
  const liveReload = startLiveReload(site, settings.outputPrefix, hot === null);
  const service: Service = { site, settings, hosts, liveReload, hot, onRequest: options.onRequest };
  // From here on, nobody may be given a build that is not a hot one.
  if (hot !== null) await site.idle();

  const scheme = settings.listening.tls === null ? "http" : "https";
  const path = hot !== null && settings.servedir === null ? folderUrl(settings.outputPrefix) : "/";
  for (const host of hosts) site.log(`Serving at ${scheme}://${hostAndPort(host, port)}${path}`);
  return {
    port,
    hosts: [...hosts],
    close() {
      liveReload.stop();
      hot?.stop();
      return close();
    },
  };
}
