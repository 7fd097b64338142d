// A build script with two plugins: deno run -A examples/plugin/build.ts
import { build, type Plugin, rewrite } from "../../mod.ts";

/** As in esbuild: a module that exists only in the build. */
const about: Plugin = {
  name: "about",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^about$/ }, ({ path }) => ({ path, namespace: "about" }));
    onLoad({ filter: /./, namespace: "about" }, () => ({ contents: `{ "name": "demo" }`, loader: "json" }));
  },
};

/** Beyond esbuild: changes the tree. The global `__LINE__` becomes the number of its line. */
const lineNumbers: Plugin = {
  name: "line numbers",
  setup({ onTransform }) {
    onTransform({ filter: /\.ts$/ }, ({ snapshot }) =>
      rewrite(snapshot, (node) => {
        if (
          node.type !== "Identifier" || node.name !== "__LINE__" || snapshot.bindingOf(node)?.kind !== "global"
        ) return node;
        return { type: "Literal", value: snapshot.source.slice(0, node.start).split("\n").length };
      }));
  },
};

await build({
  stdin: {
    contents: `import { name } from "about";\nconsole.log(name, __LINE__);`,
    sourcefile: "app.ts",
    loader: "ts",
  },
  bundle: true,
  minify: true,
  plugins: [about, lineNumbers],
});
