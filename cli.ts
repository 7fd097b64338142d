/**
 * The command line: `deno run -A cli.ts app.ts --bundle --outfile=out.js`. `--help` lists the flags.
 *
 * @module
 */
import { main } from "./lib/cli/main.ts";

await main();
