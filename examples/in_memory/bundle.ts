// Bundles modules that are only strings. It imports core.ts alone, so it runs in a browser too.
import { link, mangle, parse, print } from "../../core.ts";

const FILES: Record<string, string> = {
  "main.ts": `import { area } from "./shapes/circle.ts"; console.log("area", area(2).toFixed(2));`,
  "shapes/circle.ts": `export const area = (radius: number) => Math.PI * radius ** 2;
    export const circumference = (radius: number) => 2 * Math.PI * radius;`,
};

const modules = Object.entries(FILES).map(([sourcefile, text]) =>
  mangle(parse(text, { sourcefile, loader: "ts", format: "iife" }))
);
const { chunks } = link(modules, { entryPoints: ["main.ts"], format: "iife", minifyWhitespace: true });
const { code } = print(chunks[0]);

console.log(code);
new Function(code)();
