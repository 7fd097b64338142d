// `import("./locales/" + name + ".json")` becomes a call of a module that knows every file that could be meant:
//
//   var files = { "./locales/en.json": function () { return import("./locales/en.json"); } };
//   export default function (path) { … files[path]() … }
import type { ImportRecord } from "../../linkage/summary.ts";

export function globModuleCode({ kind, attributes }: ImportRecord, paths: readonly string[]): string {
  const isImport = kind === "dynamic-import";
  const options = Object.keys(attributes).length > 0 ? `, { with: ${JSON.stringify(attributes)} }` : "";
  const entries = paths.map((path) => JSON.stringify(path)).map((path) =>
    `${path}: function () { return ${isImport ? `import(${path}${options})` : `require(${path})`}; }`
  );
  const failure = `new Error("This module is not in the bundle: " + path)`;
  return `var files = {${entries.join(",\n")}};
    export default function (path) {
      if (Object.prototype.hasOwnProperty.call(files, path)) return files[path]();
      ${isImport ? `return Promise.reject(${failure})` : `throw ${failure}`};
    }`;
}
