import assert from "node:assert/strict";
import { context } from "../../mod.ts";
import { project } from "../support/project.js";
import { linkPackages } from "../support/starters.js";

export const PAGE = `<!doctype html><body><main></main><script type="module" src="/main.js"></script></body>`;

/** A project of `files`, with a page that runs `main.js` unless they bring their own. */
export function site(files, packages = []) {
  const folder = project({ "index.html": PAGE, ...files });
  linkPackages(folder, packages);
  return folder;
}

/** Watches and serves a project with hot updates, and removes it afterwards. Declare it with `await using`. */
export async function developed(folder, buildOptions = {}, serveOptions = {}) {
  let builder;
  const server = {
    folder,
    async start(port = 0) {
      builder = await context(folder.options({ sourcemap: true, ...buildOptions }));
      await builder.watch();
      server.port = (await builder.serve({ hot: true, port, ...serveOptions })).port;
      server.url = `http://127.0.0.1:${server.port}`;
    },
    stop: () => builder.dispose(),
    rebuild: () => builder.rebuild(),
    edit(name, from, to) {
      const text = folder.read(name);
      assert.notEqual(text.replace(from, to), text, `${name} has no ${from}`);
      folder.write({ [name]: text.replace(from, to) });
    },
    [Symbol.asyncDispose]: () => server.stop().finally(folder[Symbol.dispose]),
  };
  await server.start();
  return server;
}

/** Opens a page of the server. Its scripts may call `log`. */
export async function visit(browser, server, path = "/") {
  const page = await browser.newPage();
  page.setDefaultTimeout(15_000);
  // A starter's stylesheet may name a font elsewhere.
  await page.route((url) => url.hostname !== "127.0.0.1", (route) => route.abort());
  const tab = {
    page,
    loads: 0,
    errors: [],
    /** Waits for as many lines as are expected, and forgets them. */
    async logs(...expected) {
      await page.waitForFunction((count) => globalThis.logged.length >= count, expected.length).catch(() => {});
      assert.deepEqual(await page.evaluate(() => globalThis.logged.splice(0)), expected, tab.errors.join("\n"));
    },
    shows: (text) => page.getByText(text).first().waitFor(),
    hasStyle: (selector, name, value) =>
      page.waitForFunction(
        ([selector, name, value]) => getComputedStyle(document.querySelector(selector))[name] === value,
        [selector, name, value],
      ),
    /** Does `action`, and waits for the reload that it must cause. */
    reloadsAfter: (action) => Promise.all([page.waitForEvent("load"), action()]),
  };
  page.on("load", () => tab.loads++).on("pageerror", (error) => tab.errors.push(error.message));
  await page.addInitScript(() => {
    globalThis.logged = [];
    globalThis.log = (...values) => globalThis.logged.push(values.join(" "));
  });
  await page.goto(server.url + path);
  return tab;
}
