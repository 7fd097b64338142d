// The options of `serve`, checked, with every path made absolute.
import type { Site } from "../builder/site.ts";
import { decodeText } from "../diagnostics/decode.ts";
import { refuse } from "../diagnostics/messages.ts";
import { statusOrNull } from "../host/disk.ts";
import { createFileView } from "../host/file_view.ts";
import { readFile } from "../host/files.ts";
import type { ListenOptions } from "../host/http.ts";
import { resolve } from "../host/path.ts";
import {
  BOOLEAN,
  checkOptions,
  COUNT,
  either,
  FUNCTION,
  listOf,
  OBJECT,
  type Shapes,
  STRING,
} from "../options/check.ts";
import type { ServeOptions } from "./types.ts";
import { parseRoute, stepsInside } from "./urls.ts";

export interface ServeSettings {
  readonly listening: ListenOptions;
  readonly servedir: string | null;
  /** The steps of the URL at which the output folder is served. */
  readonly outputPrefix: readonly string[];
  readonly fallback: string | null;
  readonly origins: readonly string[];
}

const SHAPES: Shapes<ServeOptions> = {
  port: COUNT,
  host: STRING,
  servedir: STRING,
  keyfile: STRING,
  certfile: STRING,
  fallback: STRING,
  cors: OBJECT,
  hot: BOOLEAN,
  onRequest: FUNCTION,
};

const DEFAULT_PORTS = [8000, 8001, 8002, 8003, 8004, 8005, 8006, 8007, 8008, 8009, 0];

function listeningOf({ port, host, keyfile, certfile }: ServeOptions, directory: string): ListenOptions {
  if (port !== undefined && port > 65535) refuse(`The port ${port} is above the highest, 65535`);
  if (!keyfile !== !certfile) refuse('HTTPS needs both "keyfile" and "certfile"');
  const read = (path: string) => decodeText(readFile(resolve(directory, path)), path).text;
  return {
    host: host?.replace(/^\[(.*)\]$/, "$1") || "127.0.0.1",
    ports: port === undefined ? DEFAULT_PORTS : [port],
    tls: keyfile && certfile ? { key: read(keyfile), cert: read(certfile) } : null,
  };
}

function outputPrefixOf(outdir: string, servedir: string | null): string[] {
  if (servedir === null || outdir === "") return [];
  const { realPath } = createFileView({ tracking: false });
  return stepsInside(servedir, outdir) ?? stepsInside(realPath(servedir), realPath(outdir)) ??
    refuse(`The output folder "${outdir}" must be inside "servedir", which is "${servedir}"`);
}

/** A hot server has a page's files where the page will look for them. */
function publicSteps({ publicPath }: Site): readonly string[] {
  return /^\/(?!\/)/.test(publicPath) ? parseRoute(publicPath)?.steps ?? [] : [];
}

function originsOf({ cors = {} }: ServeOptions): string[] {
  checkOptions(cors, { origin: either(STRING, listOf(STRING)) }, 'in "cors"');
  const origins = [cors.origin ?? []].flat();
  const invalid = origins.find((origin) => origin.indexOf("*") !== origin.lastIndexOf("*"));
  if (invalid !== undefined) refuse(`The origin "${invalid}" may have only one "*"`);
  return origins;
}

export function serveSettings(site: Site, options: ServeOptions): ServeSettings {
  checkOptions(options, SHAPES, "in serve()");
  const absolute = (path: string | undefined) => path ? resolve(site.workingDirectory, path) : null;
  const servedir = absolute(options.servedir);
  // One that does not exist yet may be made by the first build.
  if (servedir !== null && statusOrNull(servedir)?.type === "file") refuse(`"servedir" is a file: "${servedir}"`);
  return {
    listening: listeningOf(options, site.workingDirectory),
    servedir,
    outputPrefix: options.hot && servedir === null ? publicSteps(site) : outputPrefixOf(site.outdir, servedir),
    fallback: absolute(options.fallback),
    origins: originsOf(options),
  };
}
