import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { project } from "../support/project.js";
import { projectPath, spawn } from "../support/run.js";
import { served } from "./support.js";

const SITE = {
  "in.js": "log(1)",
  "www/index.html": "home",
  "www/about/index.html": "about",
  "www/files/a.txt": "0123456789",
};
const inWww = (files = SITE, options = {}) => served(files, { servedir: "www", ...options }, { outdir: "www/js" });

Deno.test("serves fresh output from memory, and the errors while the build fails", async () => {
  await using site = await served({ "in.js": "log(1)" });
  const first = await site.get("/in.js?query");
  assert.deepEqual([first.status, first.headers["content-type"]], [200, "text/javascript; charset=utf-8"]);
  site.folder.write({ "in.js": 'import "<b>"' });
  const failed = await site.get("/in.js");
  assert.deepEqual([failed.status, failed.headers["content-type"]], [503, "text/plain; charset=utf-8"]);
  assert.match(failed.text, /Could not resolve/);
  site.folder.write({ "in.js": "log(2)" });
  assert.match((await site.get("/in.js")).text, /log\(2\)/);
  assert.equal((await site.get("/other.js")).status, 404);
  assert.equal((await site.get("/in.js", { method: "POST" })).status, 404);
  assert.equal((await site.get("/favicon.ico")).status, 200);
  assert.ok(!site.folder.exists("out"));
});

Deno.test("lays the output over servedir, with index pages and redirects that stay on the host", async () => {
  await using site = await inWww({ ...SITE, "www/js/in.js": "stale", "www/é #%.txt": "odd" });
  assert.match((await site.get("/js/in.js")).text, /log\(1\)/);
  assert.equal((await site.get("/")).text, "home");
  assert.equal((await site.get("/about/")).text, "about");
  assert.equal((await site.get(`/${encodeURIComponent("é #%.txt")}`)).text, "odd");
  for (const path of ["/about", "//about", "///about", "/%2Fabout", "//example.com/../about"]) {
    const { status, headers } = await site.get(`${path}?a=1`);
    assert.deepEqual([status, headers.location], [302, "/about/?a=1"], path);
  }
});

Deno.test("a fallback that names an output is answered from memory", async () => {
  await using site = await inWww({ ...SITE, "www/js/in.js": "stale" }, { fallback: "www/js/in.js" });
  assert.match((await site.get("/users/1")).text, /log\(1\)/);
});

Deno.test("the fallback answers for all that is not a file or an index page", async () => {
  await using site = await inWww({ ...SITE, "app.html": "app" }, { fallback: "app.html" });
  for (
    const [path, expected] of Object.entries({
      "/users/1": "app",
      "/files/": "app",
      "/about/": "about",
      "/files/a.txt": "0123456789",
    })
  ) {
    const { status, text } = await site.get(path);
    assert.deepEqual([status, text], [200, expected]);
  }
});

Deno.test("a listing shows outputs and files, and names stay text", async () => {
  const name = `<img src=x onerror="alert('1')">&`;
  await using site = await inWww({ "in.js": "", [`www/js/${name}/${name}`]: "named" });
  const { text } = await site.get("/js/");
  assert.match(text, /href="\/js\/in\.js"/);
  const inner = await site.get(`/js/${encodeURIComponent(name)}/`);
  assert.doesNotMatch(text + inner.text, /<img|onerror="/);
  const link = [...inner.text.matchAll(/href="([^"]*)"/g)].at(-1)[1].replaceAll("&#39;", "'");
  assert.equal((await site.get(link)).text, "named");
});

Deno.test("HEAD and ranges, for small files and for streamed ones", async () => {
  await using site = await inWww({ ...SITE, "www/large.mp4": "x".repeat(9_000_000) + "end" });
  const head = await site.get("/files/a.txt", { method: "HEAD" });
  assert.deepEqual([head.status, head.headers["content-length"], head.text], [200, "10", ""]);
  const ranges = {
    "bytes=2-4": [206, "bytes 2-4/10", "234"],
    "bytes=7-": [206, "bytes 7-9/10", "789"],
    "bytes=-2": [206, "bytes 8-9/10", "89"],
    "bytes=8-99": [206, "bytes 8-9/10", "89"],
    "bytes=4-2": [200, undefined, "0123456789"],
    "bytes=0-1,3-4": [200, undefined, "0123456789"],
    "bytes=10-": [416, "bytes */10", "The range is outside the file\n"],
  };
  for (const [range, expected] of Object.entries(ranges)) {
    const { status, headers, text } = await site.get("/files/a.txt", { headers: { range } });
    assert.deepEqual([status, headers["content-range"], text], expected, range);
  }
  assert.equal((await site.get("/large.mp4", { headers: { range: "bytes=-4" } })).text, "xend");
  assert.equal((await site.get("/large.mp4")).text.length, 9_000_003);
});

Deno.test("nothing outside servedir is served, by any spelling or link", async () => {
  await using site = await inWww({ ...SITE, "private.txt": "PRIVATE", "www-next/index.html": "PRIVATE" });
  const links = {
    "www/file": "../private.txt",
    "www/folder": "../www-next",
    "www/files/index.html": "../../private.txt",
    "www/inside": "files/a.txt",
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, site.folder.path(name));
  const spellings = [
    "/../",
    "/%2e%2e/",
    "/..%2f",
    "/%252e%252e/",
    "/..\\",
    "/..%5c",
    "/files/../../",
    "/folder/../",
    "/%00/../",
    "/%c0%ae%c0%ae/",
  ];
  const paths = [
    ...spellings.map((start) => `${start}private.txt`),
    "/file",
    "/folder/",
    "/folder/index.html",
    "/../www-next/",
    `/${site.folder.path("private.txt")}`,
  ];
  for (const path of paths) assert.match(String((await site.get(path)).status), /^40[04]$/, path);
  assert.doesNotMatch((await site.get("/files/")).text, /PRIVATE|index\.html/);
  assert.equal((await site.get("/inside")).text, "0123456789");
});

Deno.test("binds loopback, refuses an unknown Host, and sends no CORS header unasked", async () => {
  await using site = await inWww();
  assert.deepEqual(site.hosts, ["127.0.0.1"]);
  const statuses = {
    localhost: 200,
    [`LOCALHOST:${site.port}`]: 200,
    "example.com": 403,
    "localhost.example.com": 403,
    "localhost:1@example.com": 403,
  };
  for (const [host, status] of Object.entries(statuses)) {
    assert.equal((await site.get("/", { headers: { host } })).status, status, host);
  }
  assert.equal(
    (await site.get("/esbuild", { headers: { host: "example.com", accept: "text/event-stream" } })).status,
    403,
  );
  assert.equal(
    (await site.get("/", { headers: { origin: "https://example.com" } })).headers["access-control-allow-origin"],
    undefined,
  );
});

Deno.test("cors allows the listed origins", async () => {
  const allowed = async (site, origin) =>
    (await site.get("/", { headers: { origin } })).headers["access-control-allow-origin"];
  await using some = await inWww(SITE, { cors: { origin: ["https://a.test", "https://*.b.test"] } });
  for (const origin of ["https://a.test", "https://x.b.test"]) assert.equal(await allowed(some, origin), origin);
  for (const origin of ["https://a.test.c.test", "https://xb.test", "null"]) {
    assert.equal(await allowed(some, origin), undefined);
  }
  await using all = await inWww(SITE, { cors: { origin: "*" } });
  assert.equal(await allowed(all, "https://a.test"), "*");
});

Deno.test("onRequest hears of each request, and may throw", async () => {
  const heard = [];
  await using site = await inWww(SITE, { onRequest: (args) => heard.push(args) && assert.fail() });
  assert.equal((await site.get("/about/?x")).status, 200);
  await site.get("/no%20such", { method: "HEAD" });
  assert.deepEqual(heard.map(({ method, path, status }) => [method, path, status]), [["GET", "/about/", 200], [
    "HEAD",
    "/no such",
    404,
  ]]);
  assert.match(heard[0].remoteAddress, /^127\.0\.0\.1:\d+$/);
  assert.ok(heard[0].timeInMS >= 0);
});

Deno.test("bad options are refused with the cause", async () => {
  await using taken = await inWww();
  const refusals = [
    [{ port: taken.port }, /port is in use/],
    [{ port: 70000 }, /65535/],
    [{ servedir: "www" }, /must be inside "servedir"/],
    [{ keyfile: "in.js" }, /needs both/],
    [{ keyfile: "in.js", certfile: "in.js" }, /PEM/],
    [{ cors: { origin: "*.*" } }, /only one/],
    [{ servdir: "www" }, /servdir/],
  ];
  for (const [options, cause] of refusals) await assert.rejects(served(SITE, options), cause);
  await assert.rejects(served(SITE, {}, { outdir: undefined }), /needs "outdir"/);
});

for (
  const [name, serveOptions, buildOptions, base] of [
    ["without servedir", {}, {}, "/"],
    ["under servedir", { servedir: "." }, {}, "/out/"],
    ["with a public path", {}, { publicPath: "https://cdn.test/v1" }, "https://cdn.test/v1/"],
    ["with a public path for servedir", { servedir: "." }, { publicPath: "/site" }, "/site/out/"],
    ["with a public path for the output folder", { servedir: "." }, { publicPath: "/site/out" }, "/site/out/"],
  ]
) {
  Deno.test(`live reload names what changed, ${name}`, async () => {
    await using site = await served({ "in.js": "log(1)", "a.css": "a { color: red }" }, serveOptions, buildOptions);
    await site.get("/");
    const response = await fetch(`http://127.0.0.1:${site.port}/esbuild`, { headers: { accept: "text/event-stream" } });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (const source of ["log(1) ", "log(", 'import "./a.css"', "log(3)"]) {
      site.folder.write({ "in.js": source });
      await site.builder.rebuild().catch(() => {});
    }
    let text = "";
    while (text.split("\n\n").length < 3) text += (await reader.read()).value;
    await reader.cancel();
    assert.deepEqual(Array.from(text.matchAll(/^event: change\ndata: (.*)$/gm), (match) => JSON.parse(match[1])), [
      { added: [`${base}in.css`], removed: [], updated: [`${base}in.js`] },
      { added: [], removed: [`${base}in.css`], updated: [`${base}in.js`] },
    ]);
  });
}

Deno.test("100 clients get no stale or torn response through rebuilds", async () => {
  const source = (version) => `log(${version}, "${"x".repeat(100_000)}", ${version});`;
  await using site = await served({ "in.js": source(0) });
  await site.builder.watch();
  let version = 0;
  const client = async (_, index) => {
    for (let round = 0; round < 6; round++) {
      if (index % 10 === round) site.folder.write({ "in.js": source(++version) });
      const oldestAllowed = version;
      const [, first, padding, last] = /log\((\d+), "(x*)", (\d+)\);\n$/.exec((await site.get("/in.js")).text);
      assert.ok(Number(first) >= oldestAllowed, `got version ${first} after ${oldestAllowed} was saved`);
      assert.deepEqual([last, padding.length], [first, 100_000]);
    }
  };
  await Promise.all(Array.from({ length: 100 }, client));
  assert.equal(version, 60);
});

const ON_ANY_RUNTIME = `
  import fs from "node:fs";
  import https from "node:https";
  import { context } from ${JSON.stringify(projectPath("mod.ts"))};
  const builder = await context({ entryPoints: ["in.js"], outdir: "out", write: false, logLevel: "silent" });
  const { port } = await builder.serve({ port: 0, keyfile: "key.pem", certfile: "cert.pem" });
  const get = (path, headers) => new Promise((resolve, reject) =>
    https.get({ host: "127.0.0.1", port, path, headers, ca: fs.readFileSync("cert.pem", "utf8") }, resolve).on("error", reject));
  const first = (response, pattern) => new Promise((resolve) =>
    response.on("error", () => {}).on("data", (chunk) => pattern.test(chunk) && resolve(pattern.exec(chunk)[0])));
  console.log(await first(await get("/in.js", { range: "bytes=0-5" }), /.+/));
  const events = await get("/esbuild", { accept: "text/event-stream" });
  await builder.watch();
  fs.writeFileSync("in.js", "log(2)");
  console.log(await first(events, /"updated.*/));
  // The event stream is still open, and the process must end all the same.
  await builder.dispose();`;

Deno.test("HTTPS, watch and live reload work on Deno, Bun and Node", async () => {
  using folder = project({ "script.js": ON_ANY_RUNTIME });
  const certificate = "-subj /CN=localhost -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE";
  const command =
    `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem ${certificate}`;
  execFileSync("openssl", command.split(" "), { cwd: folder.root, stdio: "ignore" });
  await folder.build({ platform: "node", outExtension: { ".js": ".mjs" } });
  for (const [runtime, ...start] of [["deno", "run", "-A"], ["bun"], ["node"]]) {
    folder.write({ "in.js": "log(1)" });
    const { status, stdout, stderr } = spawn(runtime, [...start, "out/script.mjs"], {
      cwd: folder.root,
      timeout: 30_000,
    });
    assert.deepEqual([status, stdout], [0, 'log(1)\n"updated":["/in.js"]}\n'], `${runtime}: ${stderr}`);
  }
});

Deno.test("a target may be a whole URL, whose host is the one that counts", async () => {
  await using site = await served({ "in.js": "log(1)" });
  const origin = `http://127.0.0.1:${site.port}`;
  assert.match((await site.get(`${origin}/in.js?query`)).text, /log\(1\)/);
  assert.match((await site.get(origin)).text, /in\.js/);
  assert.equal((await site.get("http://other.test/in.js")).status, 403);
  assert.equal((await site.get(`${origin}/in.js`, { headers: { host: "other.test" } })).status, 200);
});

Deno.test("a file with no known extension gets the type that its first bytes show", async () => {
  const files = {
    "about": ["\ufeff\n<!DOCTYPE html>\n<p>About", "text/html; charset=utf-8"],
    "release-1.2": ["<h1>News</h1>", "text/html; charset=utf-8"],
    "LICENSE": ["Free", "text/plain; charset=utf-8"],
    "data": ["\0\x01", "application/octet-stream"],
    "page.txt": ["<html>", "text/plain; charset=utf-8"],
  };
  await using site = await served({ "in.js": "" }, { servedir: "." });
  for (const [name, [contents, type]] of Object.entries(files)) {
    site.folder.write({ [name]: contents });
    assert.equal((await site.get(`/${name}`)).headers["content-type"], type, name);
  }
});
