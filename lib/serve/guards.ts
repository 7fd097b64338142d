// Who may read from the server. It holds the project's source, and any page in the user's browser can reach it.
import { interfaceAddresses } from "../host/http.ts";
import { starMatch } from "../resolve/wildcards.ts";

/** What a server that was asked for `host` and is bound to `address` answers to. */
export function hostsOf(host: string, address: string): string[] {
  if (address !== "0.0.0.0" && address !== "::") return [...new Set([address, host])];
  return interfaceAddresses().filter((candidate) => address === "::" || !candidate.includes(":"));
}

/** Any site can point a name of its own at this machine, and its requests then carry that name. */
export function isKnownHost(header: string | undefined, hosts: readonly string[]): boolean {
  const match = /^(?:\[([\da-f:.]+)\]|([^:[\]]+))(?::\d*)?$/.exec(header?.toLowerCase() ?? "");
  const name = match?.[1] ?? match?.[2];
  return name === "localhost" || hosts.some((host) => host.toLowerCase() === name);
}

function matchingOrigin(origin: string, allowed: readonly string[]): string | undefined {
  return allowed.find((pattern) => pattern === origin || starMatch(pattern, origin) !== null);
}

/** A browser leaves `Origin` out of some requests from the server's own pages, and never out of a read by another's. */
export function isAllowedOrigin(origin: string | undefined, host: string, allowed: readonly string[]): boolean {
  if (origin === undefined || matchingOrigin(origin, allowed) !== undefined) return true;
  return origin.replace(/^https?:\/\//, "").toLowerCase() === host.toLowerCase();
}

export function corsHeaders(origin: string | undefined, allowed: readonly string[]): Record<string, string> {
  if (allowed.length === 0) return {};
  const match = origin && matchingOrigin(origin, allowed);
  return match ? { "Access-Control-Allow-Origin": match === "*" ? "*" : origin, Vary: "Origin" } : { Vary: "Origin" };
}
