// The one importer of `node:path`. `@std/path` has each of these under the same name and meaning.
import { basename, dirname, extname, isAbsolute, join, normalize, relative, resolve } from "node:path";

export { basename, dirname, extname, isAbsolute, join, normalize, relative, resolve };

/** Worked out, since the two libraries have different names for it. */
export const SEPARATOR: string = normalize("/");
