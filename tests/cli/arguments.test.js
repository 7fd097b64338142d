import assert from "node:assert/strict";
import fs from "node:fs";
import { readArguments } from "../../lib/cli/arguments.ts";
import { FLAGS } from "../../lib/cli/flags.ts";
import { planOf } from "../../lib/cli/plan.ts";
import { packagePath, projectPath } from "../support/run.js";
import { spawnSync } from "node:child_process";

function plan(line) {
  const given = readArguments(line.split(" "));
  assert.deepEqual(given.mistakes, []);
  return planOf(given);
}

function mistake(argument) {
  const [{ text, notes }] = readArguments([argument]).mistakes;
  return [text, ...notes.map((note) => note.text)].join("\n");
}

Deno.test("each kind of flag gives its option", () => {
  const { options } = plan(
    "a.js out=b.js --bundle --splitting=false --outdir=d=e --line-limit=80 --mangle-props=_$ --target=es2020,node18 " +
      "--conditions= --external:a --external:b --define:A=b=c --define:__proto__=1 --supported:arrow=false " +
      "--loader:.png=file --sourcemap --minify --minify-syntax=false --log-limit=0",
  );
  assert.deepEqual(options, {
    entryPoints: ["a.js", { in: "b.js", out: "out" }],
    bundle: true,
    splitting: false,
    outdir: "d=e",
    lineLimit: 80,
    mangleProps: /_$/,
    target: ["es2020", "node18"],
    conditions: [],
    external: ["a", "b"],
    define: { A: "b=c", ["__proto__"]: "1" },
    supported: { arrow: false },
    loader: { ".png": "file" },
    sourcemap: true,
    minifyWhitespace: true,
    minifyIdentifiers: true,
    minifySyntax: false,
    metafile: false,
    logLevel: "info",
    logLimit: 0,
  });
});

Deno.test("every flag in esbuild's help is ours, and each of ours is in the manual", () => {
  const help = spawnSync(packagePath(".bin/esbuild"), ["--help"], { encoding: "utf8" }).stdout;
  const names = Array.from(help.matchAll(/^ {2}--([a-z-]+)/gm), (match) => match[1]);
  assert.ok(names.length > 60);
  assert.deepEqual(names.filter((name) => !FLAGS.some((flag) => flag.name === name)), []);
  const manual = fs.readFileSync(projectPath("docs/cli.md"), "utf8");
  assert.deepEqual(FLAGS.filter(({ name }) => !manual.includes(`\`--${name}`)), []);
});

Deno.test("standard input is transformed, or bundled when asked", () => {
  assert.equal(plan("--loader=ts --sourcemap").kind, "transform");
  assert.equal(plan("--sourcemap").options.sourcemap, "inline");
  assert.deepEqual(plan("--bundle --loader=ts --sourcefile=a.ts").stdin, { loader: "ts", sourcefile: "a.ts" });
  assert.equal(plan("a.js --sourcemap").options.sourcemap, "inline");
  assert.equal(plan("--servedir=www").stdin, null);
});

Deno.test("watch and serve flags are read", () => {
  assert.deepEqual(plan("a.js --watch=forever --watch-delay=5").watch, { delay: 5, isForever: true });
  assert.equal(plan("a.js --watch=false").watch, null);
  assert.deepEqual(
    plan("--serve=[::1]:80 --servedir=d --serve-fallback=f --keyfile=k --certfile=c --cors-origin=a,b").serve,
    { host: "::1", port: 80, servedir: "d", fallback: "f", keyfile: "k", certfile: "c", cors: { origin: ["a", "b"] } },
  );
  const address = (text) => Object.values(plan(`--serve=${text}`).serve).slice(0, 2);
  assert.deepEqual([address("0"), address("localhost:1"), address(":2")], [[undefined, 0], ["localhost", 1], [
    undefined,
    2,
  ]]);
});

Deno.test("a slip gets a suggestion", () => {
  for (
    const [argument, expected] of [
      ["--minfy", /mean "--minify"/],
      ["-bundle", /mean "--bundle"/],
      ["-o", /mean "--outfile=FILE"/],
      ["--keepNames", /mean "--keep-names"/],
      ["--no-tree-shaking", /mean "--tree-shaking=false"/],
      ["--extrenal=fs", /mean "--external:fs"/],
      ["--define=a=b", /mean "--define:a=b"/],
      ["--format:esm", /mean "--format=esm"/],
      ["--outfile", /needs a value.*\n.*"--outfile=FILE"/],
      ["--drop:consol", /mean "console"/],
      ["--bundle=yes", /"true", "false"/],
      ["--define:a", /lacks "="/],
      ["--log-limit=-1", /whole number/],
      ["--mangle-props=(", /regular expression/],
      ["'--bundle'", /single quotes/],
      ["--zzzzzz", /--help/],
      ["--constructor", /no flag/],
      ["-", /no flag/],
    ]
  ) assert.match(mistake(argument), expected);
});

Deno.test("a flag that would do nothing is refused", () => {
  for (
    const [line, expected] of [
      ["--outfile=a.js", /needs an entry point/],
      ["--watch", /needs an entry point/],
      ["--loader:.js=ts", /is for files/],
      ["--sourcemap=external", /second file/],
      ["--loader=file", /second file/],
      ["a.js --loader=ts", /only for standard input/],
      ["a.js --banner=x", /which outputs/],
      ["a.js --metafile=m.json", /needs "--outfile"/],
      ["a.js --watch-delay=1", /needs "--watch"/],
      ["a.js --keyfile=k", /needs "--serve"/],
      ["a.js --analyze=a.js", /html/],
      ["a.js --serve=99999", /port/],
      ["a.js --serve=host", /port/],
    ]
  ) assert.throws(() => plan(line), expected);
});
