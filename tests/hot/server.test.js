import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { SourceMapConsumer } from "source-map-js";
import { context } from "../../mod.ts";
import { request } from "../serve/support.js";
import { projectPath } from "../support/run.js";
import { developed, site } from "./support.js";

const FILES = {
  "main.js": `export function App() {\n  throw new Error("here");\n}\nif (import.meta.hot) import.meta.hot.accept();`,
  "public/robots.txt": "public",
  "secret.txt": "secret",
  ".env": "KEY=secret",
};

Deno.test("a hot server gives outputs, public files and the page for deep links, and writes nothing", async () => {
  const folder = site(FILES);
  await using server = await developed(folder, { write: false });
  const get = (path, accept = "*/*") => request(server.port, path, { headers: { accept } });
  const { text: page } = await get("/");
  assert.match(page, /src="\/main\.js\.js"[^]*src="\/_hot\/client\.js/);
  assert.equal((await get("/robots.txt")).text, "public");
  for (const path of ["/users/7", "/users/a.b", "/secret.txt"]) assert.equal((await get(path, "text/html")).text, page);
  for (const path of ["/secret.txt", "/.env", "/main.js", "/_hot/../../secret.txt", "/_hot/update-1.js"]) {
    assert.equal((await get(path)).status, 404, path);
  }
  assert.equal(folder.exists("out"), false);
});

Deno.test("the update channel checks the host and the origin", async () => {
  await using server = await developed(site(FILES), {}, { cors: { origin: "https://*.example.com" } });
  const statusFor = async (headers) => {
    const response = await fetch(`${server.url}/_hot/events`, { headers });
    await response.body.cancel();
    return response.status;
  };
  assert.equal(await statusFor({}), 200);
  assert.equal(await statusFor({ origin: server.url }), 200);
  assert.equal(await statusFor({ origin: "https://app.example.com" }), 200);
  for (const origin of ["https://example.org", "http://127.0.0.1:1", "null"]) {
    assert.equal(await statusFor({ origin }), 403, origin);
  }
  assert.equal((await request(server.port, "/_hot/events", { headers: { host: "example.org" } })).status, 403);
});

Deno.test("the project's modules have source maps, and a wrong import fails as in a build", async () => {
  await using server = await developed(site(FILES));
  const [code, map] = await Promise.all(["", ".map"].map((end) => request(server.port, `/_hot/modules.js${end}`)));
  const lines = code.text.split("\n");
  const index = lines.findIndex((line) => line.includes("throw"));
  const place = { line: index + 1, column: lines[index].indexOf("throw") };
  const { source, line, column } = new SourceMapConsumer(JSON.parse(map.text)).originalPositionFor(place);
  assert.deepEqual([source, line, column], ["../../main.js", 2, 2]);

  server.folder.write({ "main.js": `import { b } from "./a.js"; b();`, "a.js": "export let a;" });
  assert.match((await request(server.port, "/main.js.js")).text, /"a\.js" has no export named "b"/);
});

Deno.test("a publicPath from the root is where a hot server has the page", async () => {
  await using server = await developed(site(FILES), { publicPath: "/app" });
  assert.match((await request(server.port, "/app/deep")).text, /"\/app\/main\.js\.js"[^]*"\/app\/_hot\/client/);
  assert.equal((await request(server.port, "/app/_hot/client.js")).status, 200);
  assert.equal((await request(server.port, "/app/robots.txt")).text, "public");
});

Deno.test("a hot server builds pages that have no modules, and gives a metafile", async () => {
  await using server = await developed(site({ ...FILES, "old.js": "var old;" }), { metafile: true });
  assert.deepEqual(Object.keys((await server.rebuild()).metafile.outputs["out/_hot/modules.js"].inputs), ["main.js"]);
  for (const page of [`<script src="old.js"></script>`, "<p>Only text</p>"]) {
    server.folder.write({ "index.html": page });
    const { status, text } = await request(server.port, "/");
    assert.deepEqual([status, text.includes("client.js")], [200, true], text);
  }
});

Deno.test("a normal build has no trace of hot code", async () => {
  using folder = site(FILES, ["react-refresh"]);
  assert.doesNotMatch(Object.values(await folder.outputs({ minify: true })).join(), /hot|accept|refresh/i);
});

Deno.test("a build that cannot be a hot one is refused", async () => {
  using folder = site(FILES);
  for (const [options, message] of [[{ minify: true }, /minified/], [{ bundle: false }, /"bundle"/]]) {
    const builder = await context(folder.options(options));
    await assert.rejects(builder.serve({ hot: true, port: 0 }), message);
    await builder.dispose();
  }
});

Deno.test("--dev needs no other flag, and outlives its standard input", async () => {
  using folder = site(FILES);
  const words = ["run", "-A", projectPath("cli.ts"), "index.html", "--dev", "--serve=0"];
  const child = spawn(Deno.execPath(), words, { cwd: folder.root, stdio: ["ignore", "ignore", "pipe"] });
  try {
    const [line] = await once(child.stderr, "data");
    const port = Number(/http:\/\/127\.0\.0\.1:(\d+)\//.exec(line)[1]);
    assert.match((await request(port, "/deep/link")).text, /_hot\/client\.js/);
    assert.match((await request(port, "/_hot/modules.js.map")).text, /"\.\.\/main\.js"/);
  } finally {
    child.kill();
    await once(child, "close");
  }
});
