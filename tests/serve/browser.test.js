import assert from "node:assert/strict";
import { browserTest } from "../support/chromium.js";
import { packagePath } from "../support/run.js";
import { served } from "./support.js";

const lazyPart = (text) =>
  `import styles from "./part.module.css";
  export default () => <h1 className={styles.title}>${text}</h1>;`;

const PAGE = {
  "app.tsx": `import { lazy, Suspense } from "react";
    import { createRoot } from "react-dom/client";
    const Part = lazy(() => import("./part"));
    const events = new EventSource("/esbuild");
    events.addEventListener("change", () => location.reload());
    events.onopen = () => createRoot(document.querySelector("main")!).render(<Suspense><Part /></Suspense>);`,
  "part.tsx": lazyPart("First"),
  "part.module.css": ".title { color: rgb(1, 2, 3) }",
  "www/index.html":
    '<link rel="stylesheet" href="js/app.css"><main></main><script type="module" src="js/app.js"></script>',
};

browserTest(
  "a served React page with CSS modules and a lazy chunk renders, and reloads after an edit",
  async (browser) => {
    const options = { outdir: "www/js", splitting: true, jsx: "automatic", nodePaths: [packagePath("")] };
    await using site = await served(PAGE, { servedir: "www" }, options);
    await site.builder.watch();
    const page = await browser.newPage();
    const requested = [];
    page.on("request", (request) => requested.push(request.url()));
    await page.goto(`http://127.0.0.1:${site.port}/`);
    const colorOf = (text) => page.getByText(text).evaluate((element) => getComputedStyle(element).color);
    assert.equal(await colorOf("First"), "rgb(1, 2, 3)");
    assert.ok(requested.some((url) => /\/js\/part-\w+\.js$/.test(url)), requested.join());

    site.folder.write({ "part.module.css": ".title { color: rgb(4, 5, 6) }", "part.tsx": lazyPart("Second") });
    assert.equal(await colorOf("Second"), "rgb(4, 5, 6)");
  },
);
