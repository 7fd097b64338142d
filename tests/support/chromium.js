// Starts the Chromium that is installed on this machine, for tests that need a real browser.
import fs from "node:fs";
import path from "node:path";
import process from "node:process";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** These keep it off the network: it loads only what a test gives it. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The browser that `CHROMIUM` names, or the one on PATH. Undefined if there is none. */
export const chromiumPath = process.env.CHROMIUM ||
  (process.env.PATH ?? "").split(path.delimiter)
    .flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
    .find((candidate) => fs.existsSync(candidate));

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: chromiumPath, headless: true, args: FLAGS });
}

/** Declares a test that gets `(browser, context)`. Without Chromium it is skipped, and its name says why. */
export function browserTest(name, body) {
  Deno.test({
    name: chromiumPath ? name : `${name} (skipped: no chromium on PATH)`,
    ignore: !chromiumPath,
    // Playwright keeps timers and pipes of its own until the process ends.
    sanitizeOps: false,
    sanitizeResources: false,
    async fn(context) {
      const browser = await launchChromium();
      try {
        await body(browser, context);
      } finally {
        await browser.close();
      }
    },
  });
}

const MEDIA_TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };

/** Loads `index.html` from `files`, an object of paths and contents. Every request is answered from it, with no server. */
export async function loadFiles(page, files) {
  await page.unrouteAll();
  await page.route("**/*", (route) => {
    const name = decodeURIComponent(new URL(route.request().url()).pathname.slice(1));
    if (!Object.hasOwn(files, name)) return route.fulfill({ status: 404 });
    return route.fulfill({
      body: files[name],
      contentType: `${MEDIA_TYPES[path.extname(name)] ?? "text/plain"}; charset=utf-8`,
    });
  });
  await page.goto("http://localhost/index.html");
}
