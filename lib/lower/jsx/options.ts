// A file's `@jsx` comments, which win over its settings.
import type { Range } from "../../diagnostics/log.ts";
import { splitName } from "../../options/names.ts";
import type { DefinedValue, JsxSettings } from "../../options/settings.ts";
import type { Module } from "../module.ts";

/** Whether `React.createElement` would be called with no `React` in sight. */
function lacksFactory({ settings, snapshot }: Module): boolean {
  const { jsx: { mode, factory }, define, inject } = settings;
  const roots = [...define.map(({ path }) => path[0]), ...inject.map(({ name }) => name.split(".")[0])];
  return mode === "transform" && factory.kind === "name" && factory.path[0] === "React" && !roots.includes("React") &&
    snapshot.pragmas.jsx === undefined && !snapshot.bindings.symbols.some(({ name }) => name === "React");
}

/** Such a module could only fail, so on a page it gets the runtime of the project's own library. */
function givenSettings(module: Module): JsxSettings {
  const { jsx, page } = module.settings;
  if (page?.jsxLibrary === undefined || !lacksFactory(module)) return jsx;
  return { ...jsx, mode: "automatic", importSource: page.jsxLibrary };
}

export function jsxSettingsOf(module: Module): JsxSettings {
  const { jsx, jsxFrag, jsxRuntime, jsxImportSource } = module.snapshot.pragmas;
  const given = givenSettings(module);
  const ignore = (pragma: string, reason: string): void =>
    module.warn("unsupported-jsx-comment", rangeOf(module, pragma), `"${pragma}" is ignored: ${reason}`);

  let isAutomatic = given.mode === "automatic";
  if (jsxRuntime === "automatic" || jsxRuntime === "classic") isAutomatic = jsxRuntime === "automatic";
  else if (jsxRuntime !== undefined) ignore("@jsxRuntime", 'it must be "classic" or "automatic"');
  if (jsxImportSource !== undefined && given.commentIsAutomatic) isAutomatic = true;
  if (jsxImportSource !== undefined && !isAutomatic && given.mode !== "preserve") {
    ignore("@jsxImportSource", 'it needs the automatic runtime, which "@jsxRuntime automatic" turns on');
  }

  function nameFrom(pragma: string, text: string | undefined, fallback: DefinedValue): DefinedValue {
    if (text === undefined) return fallback;
    const path = splitName(text);
    if (isAutomatic) ignore(pragma, "the automatic runtime imports its own functions");
    else if (path !== null) return { kind: "name", path };
    else if (pragma === "@jsxFrag" && text === "null") return { kind: "primitive", value: null };
    else if (pragma === "@jsxFrag" && /^(["'])[^"'\\]*\1$/.test(text)) {
      return { kind: "primitive", value: text.slice(1, -1) };
    } else ignore(pragma, `${JSON.stringify(text)} is not a name such as h or React.createElement`);
    return fallback;
  }

  return {
    ...given,
    mode: given.mode === "preserve" ? "preserve" : isAutomatic ? "automatic" : "transform",
    factory: nameFrom("@jsx", jsx, given.factory),
    fragment: nameFrom("@jsxFrag", jsxFrag, given.fragment),
    importSource: jsxImportSource ?? given.importSource,
  };
}

function rangeOf(module: Module, pragma: string): Range {
  const start = module.snapshot.source.text.search(new RegExp(`${pragma}\\s`));
  return { start, end: start + pragma.length };
}
