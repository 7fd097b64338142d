import { type Config, shownPath } from "./config.ts";
import type { Identity } from "./graph.ts";

const LONGEST_DATA_URL = 64;

/** How a module is named in the output's comments, in messages or in the metafile. */
export function nameOf(config: Config, identity: Identity, place: "code" | "log" | "metafile"): string {
  const { namespace, path, suffix, url } = identity;
  if (url !== "") return url;
  switch (namespace) {
    case "file":
      return shownPath(config, path, place) + suffix;
    case "":
      return path;
    case "dataurl":
      return `<${
        place !== "metafile" && path.length > LONGEST_DATA_URL ? path.slice(0, LONGEST_DATA_URL) + "..." : path
      }>`;
    default:
      return `${namespace}:${path}${suffix}`;
  }
}
