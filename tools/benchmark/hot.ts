// From saving a file to seeing the change in Chromium, with `--dev` and with Vite.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { chromiumPath, launchChromium } from "../../tests/support/chromium.js";
import { applicationEntry, packagePath } from "./inputs.ts";
import { median, table, times } from "./measure.ts";
import { DENO, NODE, type Runtime } from "./runtimes.ts";

interface Scene {
  readonly name: string;
  readonly folder: string;
  /** The file that is edited, and the text in it that the page shows. */
  readonly file: string;
  readonly text: string;
}

/** What is used of Playwright's page. */
interface Page {
  goto(url: string, options: { timeout: number }): Promise<unknown>;
  addInitScript(script: string): Promise<unknown>;
  waitForFunction(script: string, argument: null, options: object): Promise<{ jsonValue(): Promise<unknown> }>;
}

const WARM_UP_EDITS = 3;
const TIMED_EDITS = 15;
const PAUSE = 500;
const PATIENCE = 300_000;

/** The page notes the time itself, so that the driver's round trips are not counted. */
const STOPWATCH = `globalThis.seen = {};
  new MutationObserver(() => {
    const mark = /Edit\\d+/.exec(document.body?.textContent ?? "");
    if (mark !== null) seen[mark[0]] ??= Date.now();
  }).observe(document, { subtree: true, childList: true, characterData: true });`;

/** It lies among the applications, and so finds their packages. */
function reactStarter(applications: string, name: string): string {
  const folder = join(applications, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(packagePath("create-vite/template-react-ts"), folder, { recursive: true });
  return folder;
}

function scenes(): Scene[] {
  const entry = applicationEntry("dashboard.tsx");
  const source = fs.readFileSync(entry, "utf8");
  const [starter, split, whole] = ["starter", "split", "whole"].map((name) => reactStarter(dirname(entry), name));
  const cut = source.indexOf("\ncreateRoot(");
  const imports = source.match(/^import [^;]*;/gm)!.join("\n");
  fs.writeFileSync(join(split, "src/App.tsx"), `${source.slice(0, cut)}\nexport { Sales };\n`);
  fs.writeFileSync(join(split, "src/main.tsx"), `${imports}\nimport { Sales } from "./App.tsx";${source.slice(cut)}`);
  fs.writeFileSync(join(whole, "src/main.tsx"), source);
  return [
    { name: "The React starter", folder: starter, file: "src/App.tsx", text: "Get started" },
    { name: "The dashboard, with its component in a module", folder: split, file: "src/App.tsx", text: "Clear" },
    { name: "The dashboard as one file", folder: whole, file: "src/main.tsx", text: "Clear" },
  ];
}

function urlPrintedBy(streams: readonly NodeJS.ReadableStream[]): Promise<string> {
  return new Promise((found, fail) => {
    let printed = "";
    for (const stream of streams) {
      stream.on("end", () => fail(new Error(`The server has stopped:\n${printed}`))).on("data", (bytes) => {
        printed += stripVTControlCharacters(String(bytes));
        const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed);
        if (url !== null) found(url[0]);
      });
    }
  });
}

async function timeEdit(page: Page, save: (mark: string) => void, mark: string): Promise<number> {
  const start = Date.now();
  save(mark);
  const seen = await page.waitForFunction(`globalThis.seen?.${mark}`, null, { polling: 250, timeout: PATIENCE });
  return await seen.jsonValue() as number - start;
}

/** The median, in milliseconds. */
async function saveToRender({ folder, file, text }: Scene, [program, ...words]: readonly string[]): Promise<number> {
  const path = join(folder, file);
  const source = fs.readFileSync(path, "utf8");
  const save = (mark: string): void => fs.writeFileSync(path, source.replace(text, `${mark}.`));
  save("Edit0");
  const server = spawn(program, words, { cwd: folder });
  const closed = once(server, "close");
  const browser = await launchChromium();
  try {
    const page: Page = await browser.newPage();
    await page.addInitScript(STOPWATCH);
    await page.goto(await urlPrintedBy([server.stdout, server.stderr]), { timeout: PATIENCE });
    await timeEdit(page, () => {}, "Edit0");
    const samples: number[] = [];
    for (let edit = 1; edit <= WARM_UP_EDITS + TIMED_EDITS; edit++) {
      await sleep(PAUSE);
      samples.push(await timeEdit(page, save, `Edit${edit}`));
    }
    return median(samples.slice(WARM_UP_EDITS));
  } finally {
    await browser.close();
    server.kill();
    await closed;
    fs.writeFileSync(path, source);
  }
}

function development({ words, entry }: Runtime): string[] {
  return [...words, entry("cli"), "index.html", "--dev", "--serve=0"];
}

export async function hot(): Promise<void> {
  if (!chromiumPath) return console.log("\nFrom save to render is not measured, since Chromium is not on PATH.");
  const row = table("From save to render", ["", "Ours, Deno", "Ours, Node", "Vite", "Ratio, Deno"]);
  for (const scene of scenes()) {
    const vite = [packagePath(".bin/node"), join(scene.folder, "../node_modules/vite/bin/vite.js"), "--host=127.0.0.1"];
    const figures: number[] = [];
    for (const words of [development(DENO), development(NODE), vite]) figures.push(await saveToRender(scene, words));
    row(scene.name, ...figures.map((figure) => `${figure.toFixed(0)} ms`), times(figures[0] / figures[2]));
  }
}
