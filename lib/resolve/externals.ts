// Imports that stay in the output as they are.
import type { Context, Found, Search } from "./context.ts";
import { pathOf, type Place } from "./folders.ts";
import { isRequire } from "./specifiers.ts";
import { matchesStars } from "./wildcards.ts";

/** Node's modules that may be imported without `node:`. Newer ones, such as `node:test`, always need it. */
const NODE_MODULES: ReadonlySet<string> = new Set(
  `_http_agent _http_client _http_common _http_incoming _http_outgoing _http_server _stream_duplex _stream_passthrough
  _stream_readable _stream_transform _stream_wrap _stream_writable _tls_common _tls_wrap assert assert/strict
  async_hooks buffer child_process cluster console constants crypto dgram diagnostics_channel dns dns/promises domain
  events fs fs/promises http http2 https inspector inspector/promises module net os path path/posix path/win32
  perf_hooks process punycode querystring readline readline/promises repl stream stream/consumers stream/promises
  stream/web string_decoder sys timers timers/promises tls trace_events tty url util util/types v8 vm wasi
  worker_threads zlib`.split(/\s+/),
);

export function isBuiltIn(specifier: string): boolean {
  return NODE_MODULES.has(specifier) || specifier === "bun" || /^(?:node|bun):/.test(specifier);
}

export function external(path: string): Found {
  return { kind: "external", path, isFile: false, sideEffects: true };
}

/** A module of the runtime's own. An unused import of one can be dropped. */
export function asBuiltIn({ context: { settings }, kind }: Search, specifier: string): Found | null {
  if (settings.platform !== "node" || !isBuiltIn(specifier)) return null;
  const isPlain = specifier.startsWith("node:") && settings.lacksNodePrefix?.[isRequire(kind) ? "require" : "import"];
  const path = isPlain ? specifier.slice("node:".length) : specifier;
  return { kind: "external", path, isFile: false, sideEffects: false };
}

/** Whether the `external` option names a specifier. It never applies to an entry point. */
export function isMarkedExternal({ context, kind }: Search, specifier: string): boolean {
  return kind !== "entry-point" && context.rules.externalSpecifiers.some((pattern) => matchesStars(pattern, specifier));
}

export function asExternalFile({ context, kind }: Search, place: Place): Found | null {
  if (context.rules.externalPaths.length === 0 || kind === "entry-point") return null;
  const path = pathOf(place);
  if (!context.rules.externalPaths.some((pattern) => matchesStars(pattern, path))) return null;
  return { kind: "external", path, isFile: true, sideEffects: true };
}

/** In a URL, "a.db" and "./a.db" are the same, so a pattern may have either. */
export function isExternalFile({ rules }: Context, url: string, path: string): boolean {
  const bare = url.replace(/^\.\//, "");
  return rules.externalSpecifiers.some((pattern) =>
    matchesStars(pattern, bare) || matchesStars(pattern, `./${bare}`)
  ) ||
    rules.externalPaths.some((pattern) => matchesStars(pattern, path));
}

/** A URL that the browser fetches or understands by itself, such as `url(#gradient)`. */
export function isExternalUrl({ kind }: Search, specifier: string): boolean {
  return /^(?:https?:\/\/|\/\/|data:)/i.test(specifier) || (kind === "url-token" && specifier.startsWith("#"));
}
