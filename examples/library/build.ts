// Builds one library in three formats. Run it in the library's folder: deno run -A build.ts
import { build, type BuildOptions } from "../../mod.ts";

const common: BuildOptions = {
  entryPoints: ["src/index.ts"],
  bundle: true,
  packages: "external",
  target: "es2020",
  sourcemap: true,
};

await Promise.all([
  // One file for each module, so that a bundler can leave out those that an application does not use.
  build({ ...common, format: "esm", preserveModules: true, outdir: "dist/esm" }),
  build({ ...common, format: "cjs", platform: "node", outfile: "dist/cjs/index.cjs" }),
  // For a <script> that follows React's.
  build({
    ...common,
    format: "umd",
    globalName: "Durations",
    globals: { react: "React" },
    minify: true,
    outfile: "dist/durations.umd.cjs",
  }),
]);
