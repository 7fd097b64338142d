import assert from "node:assert/strict";
import { ADD } from "../libraries/binaries.js";
import { browserTest } from "../support/chromium.js";
import { developed, PAGE, site, visit } from "./support.js";

const CASES = {
  async "an edit runs the modules up to the one that accepts it, and no others"(browser) {
    await using server = await developed(site({
      "main.js": `import "./view.js"; import "./other.js"; log("main");`,
      "other.js": `log("other");`,
      "text.js": `export const text = await "one";`,
      "view.js": `
        import { text } from "./text.js";
        export const shown = text;
        log("view", text, import.meta.hot.data.turn ??= 0);
        import.meta.hot.dispose((data) => log("dispose", data.turn++));
        import.meta.hot.accept((next) => log("accepted", shown, next.shown));`,
    }));
    const tab = await visit(browser, server);
    await tab.logs("other", "view one 0", "main");
    server.edit("text.js", "one", "two");
    await tab.logs("dispose 0", "view two 1", "accepted one two");
    server.edit("text.js", `await "two"`, `"three"`);
    await tab.logs("dispose 1", "view three 2", "accepted two three");
    assert.equal(tab.loads, 1);
    await tab.reloadsAfter(() => server.edit("other.js", "other", "another"));
    await tab.logs("view three 0", "another", "main");
  },

  async "an importer accepts its imports, also those that pass their update on"(browser) {
    await using server = await developed(site({
      "main.js": `
        import { a } from "./a";
        import "./b.js";
        import "./c.js";
        import.meta.hot.accept(["./a.js", "./b.js"], (list) => log(a, JSON.stringify(list)));
        import.meta.hot.accept("./c.js", ({ c }) => log("c", c));`,
      "a.js": `export const a = 1;`,
      "b.js": `export const b = 1;`,
      "c.js": `export const c = 1; log("c runs"); import.meta.hot.accept(() => import.meta.hot.invalidate());`,
    }));
    const tab = await visit(browser, server);
    await tab.logs("c runs");
    server.edit("a.js", "1", "2");
    await tab.logs(`1 [{"a":2},null]`);
    server.edit("c.js", "1", "3");
    await tab.logs("c runs", "c 3");
    assert.equal(tab.loads, 1);
  },

  async "modules come and go, and an edit that throws can be mended"(browser) {
    await using server = await developed(site({
      "main.js": `import "./old.js"; log("main"); import.meta.hot.accept();`,
      "old.js": `import.meta.hot.dispose(() => log("disposed")); import.meta.hot.prune(() => log("pruned"));`,
      "new.js": `log("new");`,
    }));
    const tab = await visit(browser, server);
    await tab.logs("main");
    server.edit("main.js", "old", "new");
    await tab.logs("disposed", "pruned", "new", "main");
    server.edit("new.js", `log("new");`, `log("throws"); throw new Error("oops");`);
    await tab.logs("throws");
    server.folder.write({ "new.js": `log("mended");` });
    await tab.logs("mended", "main");
    assert.deepEqual([tab.loads, tab.errors], [1, ["oops"]]);
  },

  async "the page reloads only for a package's export that it lacks, or a package that changes"(browser) {
    await using server = await developed(site({
      "main.js": `import { a, b } from "icons"; import { c } from "whole"; log(a, b, c); import.meta.hot.accept();`,
      "node_modules/icons/package.json": `{ "sideEffects": false }`,
      "node_modules/icons/index.js": `export const a = "a", b = "b", z = "z";`,
      "node_modules/whole/index.js": `export const c = "c", d = "d";`,
    }));
    const tab = await visit(browser, server);
    await tab.logs("a b c");
    server.edit("main.js", /a, b(.*)\{ c \}/, "b as a, b$1{ d as c }");
    await tab.logs("b b d");
    assert.equal(tab.loads, 1);
    await tab.reloadsAfter(() => server.edit("main.js", "b as a", "z as a"));
    await tab.logs("z b d");
    await tab.reloadsAfter(() => server.edit("node_modules/whole/index.js", `"d"`, `"e"`));
    await tab.logs("z b e");
  },

  async "stylesheets are swapped in place"(browser) {
    await using server = await developed(site({
      "index.html": `<link rel="stylesheet" href="/linked.css">${PAGE}`,
      "linked.css": `main { width: 1px }`,
      "main.js": `
        import names from "./a.module.css";
        document.querySelector("main").className = names.box;
        globalThis.loadLazy = () => import("./lazy.js");`,
      "a.module.css": `.box { height: 1px }`,
      "lazy.js": `import "./lazy.css"; log(getComputedStyle(document.body).order);`,
      "lazy.css": `body { order: 1 }`,
      "more.css": `main { order: 7 }`,
    }));
    const tab = await visit(browser, server, "/a/deep/link");
    await tab.hasStyle("main", "height", "1px");
    await tab.hasStyle("body", "order", "0");
    await tab.page.evaluate("loadLazy().then(() => {})");
    await tab.logs("1");
    for (const size of [2, 3]) {
      for (const name of ["linked.css", "a.module.css", "lazy.css"]) server.edit(name, /\d/, size);
      await tab.hasStyle("main", "width", `${size}px`);
      await tab.hasStyle("main", "height", `${size}px`);
      await tab.hasStyle("body", "order", `${size}`);
    }
    server.edit("main.js", "import names", `import "./more.css"; import names`);
    await tab.hasStyle("main", "order", "7");
    assert.equal(tab.loads, 1);
  },

  async "workers, assets, patterns and classic scripts work, and an edit of the page reloads it"(browser) {
    await using server = await developed(site({
      "index.html": `<script src="classic.js"></script>${PAGE}`,
      "classic.js": `var classic = "classic";`,
      "main.js": `
        import url from "./a.svg";
        import raw from "./a.svg?raw";
        import css from "./a.css?inline";
        import { Shared } from "./shared.js";
        const { page } = await Object.values(import.meta.glob("./pages/*.js"))[0]();
        log(classic, raw, await (await fetch(url)).text(), css.includes("red"), page, Shared(), import.meta.env.MODE);
        new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => log(data);`,
      "a.svg": "<svg/>",
      "a.css": "a { color: red }",
      "pages/a.js": `export const page = "page";`,
      "shared.js": `export function Shared() { return "shared"; }`,
      "worker.js": `import { Shared } from "./shared.js"; postMessage("worker " + Shared());`,
    }));
    const tab = await visit(browser, server, "/deep/link");
    await tab.logs("classic <svg/> <svg/> true page shared development", "worker shared");
    await tab.reloadsAfter(() => server.edit("worker.js", "worker ", "edited "));
    await tab.logs("classic <svg/> <svg/> true page shared development", "edited shared");
    await tab.reloadsAfter(() => server.edit("index.html", "<main>", "<main>Edited"));
    await tab.shows("Edited");
  },

  async "WebAssembly is imported in both phases"(browser) {
    await using server = await developed(site({
      "main.js": `import { add } from "./a.wasm"; import source module from "./a.wasm";
        log(add(1, 2), module.constructor.name, module === await import.source("./a.wasm"));`,
      "a.wasm": ADD,
    }));
    await (await visit(browser, server)).logs("3 Module true");
  },

  async "a failed build shows its code frame as text, until the next good save"(browser) {
    await using server = await developed(site({ "main.js": `log("one"); import.meta.hot.accept();` }));
    const tab = await visit(browser, server);
    await tab.logs("one");
    const good = server.folder.read("main.js");
    server.folder.write({ "main.js": `"<img src=x onerror=log(1)>" oops` });
    const overlay = tab.page.getByRole("alertdialog");
    assert.match(await overlay.innerText(), /main\.js:1:\d+[^]*"<img src=x onerror=log\(1\)>" oops/);
    assert.equal(await overlay.locator("img").count(), 0);

    const late = await visit(browser, server);
    await late.shows("The build failed");
    await late.reloadsAfter(() => server.folder.write({ "main.js": good }));
    await late.logs("one");
    await overlay.waitFor({ state: "detached" });
    server.edit("main.js", "one", "two");
    await tab.logs("two");
    assert.equal(tab.loads, 1);
  },

  async "a page comes back after a restart, and a hidden one catches up"(browser) {
    await using server = await developed(site({ "main.js": `log("one"); import.meta.hot.accept();` }));
    const tab = await visit(browser, server);
    await tab.logs("one");
    await server.stop();
    server.edit("main.js", "one", "two");
    await tab.reloadsAfter(() => server.start(server.port));
    await tab.logs("two");

    const setHidden = (value) =>
      tab.page.evaluate((value) => {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, value);
    await setHidden(true);
    server.edit("main.js", "two", "three");
    await server.rebuild();
    await setHidden(false);
    await tab.logs("three");
    assert.equal(tab.loads, 2);
  },
};

browserTest("hot updates", async (browser, context) => {
  for (const [name, run] of Object.entries(CASES)) await context.step(name, () => run(browser));
});
