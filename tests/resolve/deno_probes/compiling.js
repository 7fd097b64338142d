// The kind of module that a file is, and its compiler options.
import { app, inFolder, jsrPackage, pass } from "./parts.js";

const SCRIPT = "globalThis.seen = typeof this;";
const SEES = (specifier) => `import "${specifier}"; console.log(globalThis.seen);`;
const FIELDS = 'class A { id?: number } export default "id" in new A();';
const ASSIGNS = { compilerOptions: { useDefineForClassFields: false } };
const DECORATES = "let count; const mark = (...all) => { count = all.length; }; @mark class A {} export default count;";
const LEGACY = { compilerOptions: { experimentalDecorators: true } };
const VIEW = { "view.js": 'export const jsx = () => "automatic", jsxDEV = () => "development";' };
const VIEWS = { "view/jsx-runtime": "./view.js", "view/jsx-dev-runtime": "./view.js" };
const CLASSIC = 'const React = { createElement: () => "classic" }; export default <b />;';

export const COMPILING = {
  "a script is a module": { files: { "deno.json": {}, "main.ts": SEES("./a.js"), "a.js": SCRIPT } },
  "a downloaded script is a module": { files: { "deno.json": {}, "main.ts": SEES("WEB/script.js") } },
  "a script beside an untyped package.json": {
    files: { "deno.json": {}, "package.json": {}, "main.ts": SEES("./a.js"), "a.js": SCRIPT },
  },
  "a script outside the folder": {
    cwd: "app",
    files: { "app/deno.json": {}, "app/main.ts": SEES("../a.js"), "a.js": SCRIPT },
  },
  "what .cjs requires": {
    files: app({}, ["./a.cjs"], { "a.cjs": 'module.exports = require("./b.js");', "b.js": "module.exports = 2;" }),
  },
  "the default of CommonJS": {
    files: app({}, ["./b.ts"], {
      "b.ts": 'import a from "./a.cjs"; export default typeof a;',
      "a.cjs": "exports.__esModule = true; exports.default = 1;",
    }),
  },
  "target": { files: app({ compilerOptions: { target: "es2020" } }, ["./a.ts"], { "a.ts": FIELDS }) },
  "useDefineForClassFields": { files: app(ASSIGNS, ["./a.ts", "jsr:@scope/fields"], { "a.ts": FIELDS }) },
  "target in tsconfig.json": {
    files: app({}, ["./a.ts"], { "a.ts": FIELDS, "tsconfig.json": { compilerOptions: { target: "es2020" } } }),
  },
  "decorators in tsconfig.json": { files: app({}, ["./a.ts"], { "a.ts": DECORATES, "tsconfig.json": LEGACY }) },
  "decorators in tsconfig.json, beside other options": {
    files: app({ compilerOptions: { strict: true } }, ["./a.ts"], { "a.ts": DECORATES, "tsconfig.json": LEGACY }),
  },
  "decorators in a nested deno.json": {
    files: app({}, ["./in/a.ts"], { "in/a.ts": DECORATES, "in/deno.json": LEGACY }),
  },
  "decorators over a nested deno.json": {
    files: app(LEGACY, ["./in/a.ts"], { "in/a.ts": DECORATES, "in/deno.json": {} }),
  },
  "decorators outside the folder": {
    cwd: "app",
    files: { ...inFolder("app", app(LEGACY, ["../a.ts"])), "a.ts": DECORATES },
  },
  "decorators in a member": {
    files: app({ workspace: ["one"] }, ["@w/one", "./a.ts"], {
      ...jsrPackage("one", "@w/one", DECORATES, LEGACY),
      "a.ts": DECORATES,
    }),
  },
  "decorators in a link": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["@w/one"])),
      ...jsrPackage("one", "@w/one", DECORATES, LEGACY),
    },
  },
  "decorators over a link": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"], ...LEGACY }, ["@w/one"])),
      ...jsrPackage("one", "@w/one", DECORATES),
    },
  },
  "verbatimModuleSyntax": {
    files: app({ compilerOptions: { verbatimModuleSyntax: true } }, ["./a.ts"], {
      "a.ts": 'import b from "./b.ts"; export default 1;',
      "b.ts": 'console.log("b"); export default 2;',
    }),
  },
  "importsNotUsedAsValues": {
    files: app({ compilerOptions: { importsNotUsedAsValues: "preserve" } }, ["./a.ts"], {
      "a.ts": 'import b from "./b.ts"; export default 1;',
      "b.ts": 'console.log("b"); export default 2;',
    }),
  },
  "preserveValueImports": {
    files: app({ compilerOptions: { preserveValueImports: true } }, ["./a.ts"], {
      "a.ts": 'import b from "./b.ts"; export default 1;',
      "b.ts": 'console.log("b"); export default 2;',
    }),
  },
  "@jsxImportSource": {
    files: app({ imports: VIEWS }, ["./a.tsx"], { ...VIEW, "a.tsx": `/** @jsxImportSource view */\n${CLASSIC}` }),
  },
  "@jsxImportSource under jsx: react": {
    files: app({ imports: VIEWS, compilerOptions: { jsx: "react" } }, ["./a.tsx"], {
      ...VIEW,
      "a.tsx": `/** @jsxImportSource view */\n${CLASSIC}`,
    }),
  },
  "@jsxImportSource with @jsxRuntime classic": {
    files: app({ imports: VIEWS }, ["./a.tsx"], {
      ...VIEW,
      "a.tsx": `/** @jsxRuntime classic */\n/** @jsxImportSource view */\n${CLASSIC}`,
    }),
  },
  "react-jsxdev": {
    files: app({ imports: VIEWS, compilerOptions: { jsx: "react-jsxdev", jsxImportSource: "view" } }, ["./a.tsx"], {
      ...VIEW,
      "a.tsx": CLASSIC,
    }),
  },
  "type commonjs with a root package.json": {
    files: app({}, ["./old/a.js"], {
      "package.json": {},
      "old/package.json": { type: "commonjs" },
      "old/a.js": "module.exports = 1;",
    }),
  },
  "JSX in a link": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["@w/one"])),
      ...jsrPackage("one", "@w/one", pass("./a.tsx"), {
        imports: VIEWS,
        compilerOptions: { jsx: "react-jsx", jsxImportSource: "view" },
      }),
      ...inFolder("one", { ...VIEW, "a.tsx": CLASSIC }),
    },
  },
  "a member's tsconfig.json": {
    files: app({ workspace: ["one"], compilerOptions: { strict: true } }, ["@w/one"], {
      ...jsrPackage("one", "@w/one", DECORATES),
      "one/tsconfig.json": LEGACY,
    }),
  },
  "the root's tsconfig.json under a member's options": {
    files: app({ workspace: ["one"] }, ["@w/one"], {
      ...jsrPackage("one", "@w/one", DECORATES, { compilerOptions: { strict: true } }),
      "tsconfig.json": LEGACY,
    }),
  },
  "empty compilerOptions": {
    files: app({ compilerOptions: {} }, ["./a.ts"], { "a.ts": DECORATES, "tsconfig.json": LEGACY }),
  },
  "decorators in a download": { files: app(LEGACY, ["jsr:@scope/marks"]) },
};
