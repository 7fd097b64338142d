// How small whole applications are, beside other bundlers' output.
import { execFileSync } from "node:child_process";
import process from "node:process";
import * as bundler from "../../mod.ts";
import { applicationEntry, APPLICATIONS, requirePeer } from "./inputs.ts";
import { table } from "./measure.ts";
import { BUN } from "./runtimes.ts";
import { measure } from "./sizes.ts";

type Bundler = (entry: string) => Promise<string> | string;

const PRODUCTION = { "process.env.NODE_ENV": '"production"' };

function through(tool: Pick<bundler.Library, "build">): Bundler {
  return async (entry) => {
    const { outputFiles } = await tool.build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: "esm",
      jsx: "automatic",
      define: PRODUCTION,
      legalComments: "none",
      logLevel: "error",
      write: false,
    });
    return outputFiles![0].text;
  };
}

async function rolldown(input: string): Promise<string> {
  const { build } = requirePeer<{ build(options: object): Promise<{ output: { code: string }[] }> }>("rolldown");
  const { output } = await build({
    input,
    platform: "browser",
    logLevel: "silent",
    transform: { jsx: "react-jsx", define: PRODUCTION },
    output: { format: "esm", minify: true, comments: false },
    write: false,
  });
  return output[0].code;
}

function bun(entry: string): string {
  const flags = ["build", entry, "--minify", "--production", "--format=esm"];
  const env = { ...process.env, NODE_ENV: "production" };
  return execFileSync(BUN.words[0], flags, { env, encoding: "utf8", maxBuffer: Infinity });
}

export async function bundles({ rivals }: { readonly rivals: boolean }): Promise<void> {
  const bundlers: Record<string, Bundler> = {
    Ours: through(bundler),
    ...rivals ? { Rolldown: rolldown, Bun: bun } : {},
    esbuild: through(requirePeer("esbuild")),
  };
  const row = table("Minified applications, in bytes: raw / gzipped", ["", ...Object.keys(bundlers)]);
  for (const name of APPLICATIONS) {
    const entry = applicationEntry(name);
    const cells: string[] = [];
    for (const bundle of Object.values(bundlers)) cells.push(measure(await bundle(entry)).cell);
    row(name, ...cells);
  }
}
