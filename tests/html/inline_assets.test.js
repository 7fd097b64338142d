import assert from "node:assert/strict";
import { join } from "node:path";
import { build } from "../../mod.ts";
import { script, SVG } from "./support.js";

Deno.test("an inlined asset has the media type of its extension", async () => {
  const root = await Deno.makeTempDir();
  try {
    const files = {
      "index.html": script("/main.js"),
      "main.js": `import image from "./a.svg?inline"; import font from "./a.ttf?inline"; console.log(image, font);`,
      "a.svg": SVG,
      "a.ttf": "\0\x01",
    };
    for (const [name, text] of Object.entries(files)) await Deno.writeTextFile(join(root, name), text);
    const options = { absWorkingDir: root, entryPoints: ["index.html"], bundle: true, outdir: "dist", write: false };
    const { text } = (await build(options)).outputFiles.find(({ path }) => path.endsWith(".js"));
    assert.match(text, /data:image\/svg\+xml[,;]/);
    assert.match(text, /data:font\/ttf[,;]/);
  } finally {
    await Deno.remove(root, { recursive: true });
  }
});
