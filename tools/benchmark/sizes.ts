// How small the output is, beside other minifiers'.
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import * as bundler from "../../mod.ts";
import { packagePath, requirePeer } from "./inputs.ts";
import { median, table, times } from "./measure.ts";

type Minifier = (text: string, isModule: boolean) => Promise<string> | string;

const LIBRARIES: Readonly<Record<string, string>> = {
  "React DOM": "react-dom/cjs/react-dom-client.production.js",
  lodash: "lodash/lodash.js",
  three: "three/build/three.core.js",
  echarts: "echarts/dist/echarts.js",
  "typescript.js": "typescript/lib/typescript.js",
};

const STYLESHEET_ROUNDS = 21;

export function measure(code: string): { cell: string; gzip: number } {
  const bytes = new TextEncoder().encode(code);
  const gzip = gzipSync(bytes, { level: 9 }).length;
  return { cell: `${bytes.length.toLocaleString("en")} / ${gzip.toLocaleString("en")}`, gzip };
}

function through(tool: Pick<bundler.Library, "transform">, loader: "js" | "css"): Minifier {
  return async (text) =>
    (await tool.transform(text, { loader, minify: true, legalComments: "none", logLevel: "error" })).code;
}

export async function sizes({ rivals }: { readonly rivals: boolean }): Promise<void> {
  const oxc = requirePeer<{ minifySync(name: string, text: string, options: object): { code: string } }>("oxc-minify");
  const terser = requirePeer<{ minify(text: string, options: object): Promise<{ code: string }> }>("terser");
  const minifiers: Record<string, Minifier> = {
    Ours: through(bundler, "js"),
    esbuild: through(requirePeer("esbuild"), "js"),
  };
  if (rivals) {
    minifiers["oxc-minify"] = (text, module) =>
      oxc.minifySync(module ? "input.mjs" : "input.js", text, { module }).code;
    minifiers.terser = async (text, module) =>
      (await terser.minify(text, { module, format: { comments: false } })).code;
  }
  const row = table("Minified JavaScript, in bytes: raw / gzipped", ["", ...Object.keys(minifiers)]);
  const products = Object.keys(minifiers).map(() => 1);
  for (const [name, path] of Object.entries(LIBRARIES)) {
    const text = fs.readFileSync(packagePath(path), "utf8");
    const results: ReturnType<typeof measure>[] = [];
    for (const minify of Object.values(minifiers)) results.push(measure(await minify(text, /^export /m.test(text))));
    results.forEach(({ gzip }, index) => products[index] *= gzip / results[1].gzip);
    row(name, ...results.map(({ cell }) => cell));
  }
  row(
    "Gzipped, to esbuild's (geometric mean)",
    ...products.map((product) => `${(100 * product ** (1 / Object.keys(LIBRARIES).length)).toFixed(1)}%`),
  );
}

export async function css(): Promise<void> {
  const { picoCss, tailwindCss } = await import(new URL("../../tests/support/stylesheets.js", import.meta.url).href);
  const lightning = requirePeer<{ transform(options: object): { code: Uint8Array } }>("lightningcss");
  const minifiers: Minifier[] = [
    through(bundler, "css"),
    through(requirePeer("esbuild"), "css"),
    (text) =>
      new TextDecoder().decode(
        lightning.transform({ filename: "input.css", code: new TextEncoder().encode(text), minify: true }).code,
      ),
  ];
  const row = table("Minified CSS: raw / gzipped bytes, and the time of a warm call", [
    "",
    "Ours",
    "esbuild",
    "Lightning CSS",
    "Time, to esbuild's",
  ]);
  for (const [name, text] of [["Tailwind", await tailwindCss()], ["Pico CSS", picoCss()]]) {
    const samples: number[][] = minifiers.map(() => []);
    const outputs: string[] = [];
    for (let round = 0; round < STYLESHEET_ROUNDS; round++) {
      for (const [index, minify] of minifiers.entries()) {
        const start = performance.now();
        outputs[index] = await minify(text, false);
        samples[index].push(performance.now() - start);
      }
    }
    const medians = samples.map(median);
    row(
      name,
      ...outputs.map((code, index) => `${measure(code).cell}, ${medians[index].toFixed(1)} ms`),
      times(medians[0] / medians[1]),
    );
  }
}
