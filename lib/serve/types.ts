/** The options of a context's `serve`. Paths are relative to the build's working directory. */
export interface ServeOptions {
  /** By default the first free one from 8000 to 8009, or else any. 0 is any. */
  port?: number;
  /** By default "127.0.0.1", which only this machine can reach. "0.0.0.0" is every interface. */
  host?: string;
  /** A folder of static files, which must hold the output folder. */
  servedir?: string;
  /** With `certfile`, turns on HTTPS. */
  keyfile?: string;
  /** With `keyfile`, turns on HTTPS. */
  certfile?: string;
  /** A file to answer with where no other is found. */
  fallback?: string;
  /** Lets pages from other origins read the responses. */
  cors?: CORSOptions;
  /** Updates open pages after each build, in place where it can. The builds are then for this server alone. */
  hot?: boolean;
  /** Hears of each request. */
  onRequest?: (args: ServeOnRequestArgs) => void;
}

/** Which other origins may read from the server. */
export interface CORSOptions {
  /** Each may have one `*`, as in "https://*.example.com". */
  origin?: string | string[];
}

/** A request that has been answered. */
export interface ServeOnRequestArgs {
  /** The client's address and port. */
  remoteAddress: string;
  /** Such as "GET". */
  method: string;
  /** Decoded, without the query. */
  path: string;
  /** The HTTP status. */
  status: number;
  /** How long the response took to make, not to send. */
  timeInMS: number;
}

/** Where a server listens. */
export interface ServeResult {
  /** The port. */
  port: number;
  /** The names and addresses that it answers to, besides "localhost". */
  hosts: string[];
}
