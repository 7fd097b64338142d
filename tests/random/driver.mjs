// Runs the programs that a JSON file lists, one after another in one Node process, and prints what each logged.
import fs from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { PATCHED } from "./families/built_ins.js";

const require = createRequire(import.meta.url);
const { now } = Date;
const PATIENCE_IN_MILLISECONDS = 20_000;

let trace, gates, tasks, stamps;

// What programs may call. One thing happens at a time, so a trace does not depend on how fast files are read.
Object.assign(globalThis, {
  /** Adds a line to the trace, and gives its first argument. */
  log(...values) {
    trace.push(values.map(String).join(" "));
    return values[0];
  },
  /** Where `globals` finds an external. */
  Host: { path: require("node:path") },
  /** Gives its argument, which no bundler can know. */
  opaque: (value) => value,
  /** A promise for the result of `task`, which runs when nothing else does. */
  gate: (task) => new Promise((open) => gates.push({ task, open })),
  /** Runs `task` after the entries and the earlier tasks have ended. */
  later: (task) => void tasks.push(task),
  /** A function of a number whose results differ from those of every earlier one. */
  stamped() {
    const stamp = ++stamps * 1000;
    return (value) => stamp + value;
  },
});

process.on("unhandledRejection", (error) => trace.push(`unhandled ${error?.name ?? error}`));

function resetGlobals() {
  [trace, gates, tasks, stamps] = [[], [], [], 0];
  globalThis.shared = 0;
  for (const place of PATCHED) {
    const path = place.split(".");
    const owner = path.slice(0, -1).reduce((object, key) => object[key], globalThis);
    Object.defineProperty(owner, path.at(-1), { value: globalThis.stamped(), writable: true, configurable: true });
  }
}

function logExports(exports) {
  if (Object(exports) !== exports) return;
  const show = (key) => `${key}=${Object(exports[key]) === exports[key] ? typeof exports[key] : exports[key]}`;
  trace.push(`exports ${Object.keys(exports).sort().map(show)}`);
}

/** Runs `task` to its end, and opens the gates one by one, in an order that depends only on the trace. */
async function drive(task) {
  const deadline = now() + PATIENCE_IN_MILLISECONDS;
  let isDone = false;
  Promise.try(task).catch((error) => trace.push(`failed ${error?.name ?? error}`)).then(() => isDone = true);
  do {
    await nextTurn();
    const [gate] = gates.splice(trace.length % gates.length, 1);
    if (gate) {
      const result = Promise.try(gate.task ?? (() => {}));
      await Promise.allSettled([result]);
      gate.open(result);
      await nextTurn();
    }
    if (now() > deadline) return void trace.push("never ends");
  } while (!isDone || gates.length > 0);
}

async function run({ files, showsExports }) {
  resetGlobals();
  for (const file of files) {
    await drive(async () => {
      const exports = file.endsWith(".cjs") ? require(file) : await import(pathToFileURL(file));
      if (showsExports) logExports(exports);
    });
  }
  while (tasks.length > 0) await drive(async () => logExports(await tasks.shift()()));
  return trace;
}

const traces = [];
for (const program of JSON.parse(fs.readFileSync(process.argv[2], "utf8"))) traces.push(await run(program));
console.log(JSON.stringify(traces));
