// What a server with hot updates answers that another does not: the client and its events, pages that load the client,
// and deep links.
import type { Site } from "../builder/site.ts";
import type { HttpRequest, HttpResponse } from "../host/http.ts";
import { CLIENT } from "../hot/browser/client.ts";
import { HotBuild } from "../hot/build.ts";
import { checkHotOptions, makeHot } from "../hot/start.ts";
import { escapeHtml } from "../html/escape.ts";
import { concatenate, toBytes } from "../pipeline/bytes.ts";
import { type Contents, fileAt } from "./contents.ts";
import { isAllowedOrigin } from "./guards.ts";
import { HotChannel } from "./hot_channel.ts";
import { textResponse } from "./responses.ts";
import type { ServeSettings } from "./settings.ts";
import { folderUrl, type Route } from "./urls.ts";

export interface HotServer {
  /** Null for a request that is for the build's outputs. */
  ownResponse(request: HttpRequest, route: Route): HttpResponse | null;
  /** What stands for a page while the build fails. Null for a request for anything else. */
  failureResponse(request: HttpRequest, text: string): HttpResponse | null;
  /** The route of the page that answers a deep link, or else the route itself. */
  followDeepLink(request: HttpRequest, route: Route, contents: Contents): Route;
  withClient(response: HttpResponse): HttpResponse;
  stop(): void;
}

const HTML = "text/html; charset=utf-8";

function scriptResponse(body: Uint8Array): HttpResponse {
  const headers = { "Content-Type": "text/javascript; charset=utf-8", "X-Content-Type-Options": "nosniff" };
  return { status: 200, headers, body };
}

function asksForPage(request: HttpRequest): boolean {
  return request.header("accept")?.includes("text/html") ?? false;
}

/** A missing script or image stays missing. Otherwise it is the nearest `index.html`, or the build's first page. */
function followDeepLink(request: HttpRequest, route: Route, contents: Contents): Route {
  const { steps } = route;
  const has = (candidate: readonly string[]): boolean => fileAt(contents, candidate) !== null;
  const takesAnything = (request.header("accept") ?? "*/*") === "*/*";
  const isPageLike = asksForPage(request) || (takesAnything && !steps.at(-1)?.includes("."));
  if (!isPageLike || has(steps) || has([...steps, "index.html"])) return route;
  const candidates = [
    [...steps.slice(0, -1), `${steps.at(-1)}.html`],
    ...steps.map((_, index) => [...steps.slice(0, steps.length - 1 - index), "index.html"]),
    ...[...contents.outputs.keys()].filter((url) => /\.html?$/i.test(url)).map((url) => url.split("/")),
  ];
  return { ...route, steps: candidates.find(has) ?? steps };
}

/** Throws a `Refusal` if the build cannot be a hot one. What it gives starts the hot builds. */
export function prepareHotServer(site: Site, settings: ServeSettings): () => HotServer {
  checkHotOptions(site.session);
  return () => {
    const hot = new HotBuild(site.session);
    site.reconfigure(() => makeHot(site.session, hot, folderUrl(settings.outputPrefix)));
    return hotServer(new HotChannel(site, hot, settings.outputPrefix), settings);
  };
}

function hotServer(channel: HotChannel, settings: ServeSettings): HotServer {
  // At the end it cannot come before an import map. It is `async`, so that it does not wait for the page's scripts.
  const clientTag = (version: string): string =>
    `<script type="module" async src="${escapeHtml(channel.folder)}client.js?version=${version}"></script>\n`;

  function ownResponse(request: HttpRequest, { steps, query, host }: Route): HttpResponse | null {
    if (folderUrl(steps.slice(0, -1)) !== channel.folder) return null;
    if (!isAllowedOrigin(request.header("origin"), host ?? request.header("host")!, settings.origins)) {
      return textResponse(403, 'Pages of other origins get no hot code, unless the "cors" option names them.\n');
    }
    const name = steps.at(-1)!;
    if (name === "client.js") return scriptResponse(toBytes(CLIENT));
    if (name === "events" && request.method === "GET") {
      const body = channel.feed(new URLSearchParams(query).get("version") ?? "");
      return { status: 200, headers: { "Content-Type": "text/event-stream" }, body };
    }
    const script = channel.script(name);
    return script && scriptResponse(script);
  }

  return {
    ownResponse,
    followDeepLink: (request, route, contents) =>
      settings.fallback === null ? followDeepLink(request, route, contents) : route,
    failureResponse(request, text) {
      if (!asksForPage(request)) return null;
      const page = `<!doctype html>\n<title>The build failed</title>\n<noscript><pre>${
        escapeHtml(text)
      }</pre></noscript>`;
      return { status: 503, headers: { "Content-Type": HTML }, body: toBytes(`${page}\n${clientTag("")}`) };
    },
    withClient(response) {
      const { status, headers, body } = response;
      const isPage = status === 200 && headers["Content-Type"]?.startsWith("text/html") && body instanceof Uint8Array;
      return isPage ? { ...response, body: concatenate([body, clientTag(channel.version)]) } : response;
    },
    stop: () => channel.stop(),
  };
}
