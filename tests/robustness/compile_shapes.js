// Compiles every shape at the depth in the first argument. Prints what fails, and then the number of shapes.
import process from "node:process";
import { transform } from "../../mod.ts";
import { expand, modesOf, SHAPES } from "./shapes.js";

for (const [loader, shapes] of Object.entries(SHAPES)) {
  for (const shape of shapes) {
    const source = expand(shape, Number(process.argv[2]));
    for (const [mode, options] of Object.entries(modesOf(loader))) {
      const problem = await transform(source, { ...options, loader, logLevel: "silent" })
        .then(({ code }) => code.includes("kept") ? null : "its innermost part is lost", ({ stack }) => stack);
      if (problem !== null) console.log(`${shape}, ${mode}: ${problem}`);
    }
  }
}
console.log(`${Object.values(SHAPES).flat().length} shapes`);
