// The defaults of a build that has a page among its entry points. No other build sees them.
import { fileNameOf } from "./loaders.ts";
import type { Loader, PlainBuildOptions } from "./types.ts";

const IMAGES = "apng avif bmp cur gif ico jfif jpeg jpg jxl pjp pjpeg png svg webp";
const FONTS = "eot otf ttf woff woff2";
const MEDIA = "aac flac m4a mov mp3 mp4 ogg ogv opus vtt wav webm";
const DOCUMENTS = "pdf webmanifest";

/** Cameras write their extensions in capitals. */
function assetLoaders(): Record<string, Loader> {
  const extensions = [IMAGES, FONTS, MEDIA, DOCUMENTS].join(" ").split(" ");
  return Object.fromEntries(extensions.flatMap((name) => [[`.${name}`, "file"], [`.${name.toUpperCase()}`, "file"]]));
}

/** No browser has the first, and too few have the second. */
const LOWERED_BY_DEFAULT = { decorators: false, using: false };

export function withPageDefaults(options: PlainBuildOptions): PlainBuildOptions {
  const chosenLoaders = Object.entries(options.loader ?? {}).filter(([, loader]) => loader !== "default");
  // The scripts of a page share their modules, as they do in a browser, and that takes ES modules and splitting.
  const format = options.format ?? "esm";
  return {
    ...options,
    format,
    splitting: options.splitting ?? (format === "esm" && Boolean(options.outdir)),
    supported: options.target?.length ? options.supported : { ...LOWERED_BY_DEFAULT, ...options.supported },
    loader: { ...assetLoaders(), ...Object.fromEntries(chosenLoaders) },
  };
}

const PLUGINS: ReadonlyMap<string, string> = new Map([
  [".sass", "esbuild-sass-plugin"],
  [".scss", "esbuild-sass-plugin"],
  [".svelte", "esbuild-svelte"],
  [".mdx", "@mdx-js/esbuild"],
  [".less", ""],
  [".styl", ""],
  [".vue", ""],
]);

/** What to use for a language that no loader can compile. */
export function adviceOnExtension(extension: string): string | undefined {
  const plugin = PLUGINS.get(extension);
  if (plugin === undefined) return undefined;
  return `It needs a plugin that compiles it. Those for esbuild work${plugin && `, such as ${plugin}`}.`;
}

/** Such a file may hold secrets, so nothing copies its text to an output. */
export function isEnvironmentFile(path: string): boolean {
  return /^\.env(?:\.|$)/i.test(fileNameOf(path));
}
