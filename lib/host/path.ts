// The one importer of `node:path`. `@std/path` has each of these under the same name and meaning.
export {
  basename,
  dirname,
  extname,
  isAbsolute,
  join,
  normalize,
  relative,
  resolve,
  sep as SEPARATOR,
} from "node:path";
