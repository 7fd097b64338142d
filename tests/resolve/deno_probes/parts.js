// What the probes are made of. In a probe, "WEB" stands for the registry's origin.
export const word = (text) => `export default "${text}";`;
export const pass = (specifier) => `export { default } from "${specifier}";`;
export const show = (...specifiers) =>
  specifiers.map((specifier, index) => `import v${index} from "${specifier}"; console.log(v${index});`).join("\n");
/** A project whose `main.ts` prints these modules. */
export const app = (config, specifiers, files = {}) => ({
  "deno.json": config,
  "main.ts": show(...specifiers),
  ...files,
});
export const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([key, text]) => [`${name}/${key}`, text]));
export const jsrPackage = (folder, name, code, more = {}) =>
  inFolder(folder, { "deno.json": { name, version: "1.0.0", exports: "./mod.ts", ...more }, "mod.ts": code });
export const npmPackage = (folder, name, code, more = {}) =>
  inFolder(folder, {
    "package.json": { name, version: "1.0.0", type: "module", main: "npm.js", ...more },
    "npm.js": code,
  });
export const mapsLog = (text, more = {}) => ({
  "deno.json": { imports: { log: "./log.ts" }, ...more },
  "log.ts": word(text),
});
export const LEAVES = ["npm:leaf@1.0.0", "npm:leaf@1.2.0", "npm:leaf@2.0.0"];
export const UNLOCKED = { lock: false };
export const NO_FOLDER = { nodeModulesDir: "none" };
export const AUTO = { nodeModulesDir: "auto" };
