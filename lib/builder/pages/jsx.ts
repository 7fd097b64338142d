// A project in JavaScript has no `tsconfig.json` to say whose JSX it is written in, but its dependencies show it.
import { join } from "../../host/path.ts";
import { toText } from "../../pipeline/bytes.ts";
import { readContents } from "../scan/loading.ts";
import type { Session } from "../session.ts";
import { foldersAround } from "./installing.ts";

const LIBRARIES: readonly string[] = ["react", "preact"];

function dependenciesIn(session: Session, path: string): object {
  try {
    const { dependencies, devDependencies } = JSON.parse(toText(readContents(session, path)));
    return { ...dependencies, ...devDependencies };
  } catch {
    // The resolver reports a `package.json` that is broken.
    return {};
  }
}

/** The library that the nearest `package.json` lists, unless the options have a word on JSX. */
export function jsxLibraryOf(session: Session, root: string): string | undefined {
  const { jsx, jsxFactory, jsxImportSource } = session.config.options;
  if (jsx || jsxFactory || jsxImportSource) return undefined;
  const folder = foldersAround(root).find((folder) => session.files.kindIn(folder, "package.json") === "file");
  const listed = folder === undefined ? {} : dependenciesIn(session, join(folder, "package.json"));
  return LIBRARIES.find((name) => Object.hasOwn(listed, name));
}
