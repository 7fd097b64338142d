import assert from "node:assert/strict";
import { browserTest } from "../support/chromium.js";
import { developed, PAGE, site, visit } from "./support.js";

const FILES = {
  "index.html": PAGE.replace("main.js", "main.jsx"),
  "main.jsx": `
    import { createRoot } from "react-dom/client";
    import App from "./app.jsx";
    createRoot(document.querySelector("main")).render(<App />);`,
  "app.jsx": `
    import { Plain, Wrapped, Made } from "./counters.jsx";
    import { Mixed, label } from "./mixed.jsx";
    export default function App() { return <><Plain /><Wrapped /><Made /><Mixed /><p>{label()}</p></>; }`,
  "count.js": `
    import { useState } from "react";
    export function useCount() { const [count, setCount] = useState(0); return [count, () => setCount(count + 1)]; }`,
  "counters.jsx": `
    import React, { memo } from "react";
    import { useCount } from "./count.js";
    export const Plain = () => {
      const [count, raise] = useCount();
      return <button onClick={raise}>plain {count}</button>;
    };
    export const Wrapped = memo(() => {
      const [count, setCount] = React.useState(10);
      return <button onClick={() => setCount(count + 1)}>wrapped {count}</button>;
    });
    function make(text) {
      return function Inner() {
        const [count, raise] = useCount();
        return <button onClick={raise}>{text} {count}</button>;
      };
    }
    export const Made = make("made");`,
  "mixed.jsx": `
    export const label = () => "label one";
    export function Mixed() { return null; }`,
};

const OPTIONS = { jsx: "automatic" };

browserTest("React components keep their state until their hooks change", async (browser) => {
  await using server = await developed(site(FILES, ["react", "react-dom", "react-refresh"]), OPTIONS);
  const tab = await visit(browser, server);
  const showsAll = (...texts) => Promise.all(texts.map(tab.shows));
  for (const text of ["plain 0", "wrapped 10", "made 0"]) await tab.page.getByText(text).click();

  server.edit("counters.jsx", />plain([^]*)>wrapped([^]*)"made"/, `>simple$1>held$2"built"`);
  await showsAll("simple 1", "held 11", "built 1");
  server.edit("mixed.jsx", "one", "two");
  await showsAll("label two", "simple 1");
  server.edit("counters.jsx", "useState(10)", "useState(20)");
  await showsAll("held 20", "simple 1");
  await tab.page.getByText("held 20").click();
  server.edit("count.js", /useState \}([^]*)const/, "useRef, useState }$1useRef(); const");
  await showsAll("simple 0", "built 0", "held 21");
  assert.deepEqual(tab.errors, []);

  server.edit("mixed.jsx", "return null", "return missing");
  await tab.page.locator("button").first().waitFor({ state: "detached" });
  server.edit("mixed.jsx", "return missing", `return "mended"`);
  await showsAll("mended", "simple 0");

  await tab.page.getByText("simple 0").click();
  server.edit("counters.jsx", ">simple", ">{/* @refresh reset */}fresh");
  await tab.shows("fresh 0");
  assert.equal(tab.loads, 1);
});

browserTest("a component in the entry point is swapped, and any other edit there reloads", async (browser) => {
  const main = `
    import { useState } from "react";
    import { createRoot } from "react-dom/client";
    let clicks = 0;
    const step = 2;
    function Start() { log("start"); }
    const Label = ({ count }) => <p>count {count}</p>;
    function App() {
      const [count, setCount] = useState(0);
      return <div onClick={() => { clicks++; setCount(count + step); }}><Label count={count} /></div>;
    }
    globalThis.readClicks = () => clicks;
    Start();
    createRoot(document.querySelector("main")).render(<App />);`;
  const folder = site({ ...FILES, "main.jsx": main }, ["react", "react-dom", "react-refresh"]);
  await using server = await developed(folder, OPTIONS);
  const tab = await visit(browser, server);
  await tab.page.getByText("count 0").click();
  server.edit("main.jsx", "<p>count", "<p>total");
  await tab.page.getByText("total 2").click();
  server.edit(
    "main.jsx",
    /function App([^]*)<\/div>/,
    "function Added() { return `step ${step}`; }\nfunction App$1<Added /></div>",
  );
  await Promise.all(["total 4", "step 2"].map(tab.shows));
  assert.deepEqual([await tab.page.evaluate("readClicks()"), tab.loads], [2, 1]);
  await tab.logs("start");

  await tab.reloadsAfter(() => server.edit("main.jsx", "step = 2", "step = 3"));
  await tab.shows("step 3");
  await tab.reloadsAfter(() => server.edit("main.jsx", `"start"`, `"again"`));
  await tab.logs("again");
});

browserTest("without react-refresh, the build says how to add it and an edit reloads", async (browser) => {
  const warnings = [];
  const plugin = {
    name: "listener",
    setup: (build) => build.onEnd((result) => void warnings.push(...result.warnings)),
  };
  await using server = await developed(site(FILES, ["react", "react-dom"]), { ...OPTIONS, plugins: [plugin] });
  const tab = await visit(browser, server);
  await tab.page.getByText("plain 0").click();
  await tab.reloadsAfter(() => server.edit("counters.jsx", ">plain", ">simple"));
  await tab.shows("simple 0");
  assert.deepEqual(new Set(warnings.map(({ id }) => id)), new Set(["missing-react-refresh"]));
  assert.match(warnings[0].notes[0].text, /npm install .*react-refresh/);
});
