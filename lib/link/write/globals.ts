// Externals that a script finds in global variables. In "iife" a function reads the variable in the place of `require`:
//
//   var global_React = () => React;
//   var import_react = __toESM(global_React());
//
// In "umd" the code goes on calling `require`, and the frame has one for when there is no module loader.
import { toVariableName } from "../../ast/identifiers.ts";
import type { OutputReference } from "../../linkage/plan.ts";
import type { Variable } from "../model.ts";
import { type Draft, sharedLocal } from "./draft.ts";
import type { Text } from "./text.ts";

export function globalOf({ settings }: Draft, path: string | OutputReference): readonly string[] | undefined {
  return typeof path === "string" ? settings.globals.get(path) : undefined;
}

function propertiesOf({ write }: Draft, object: Text, names: readonly string[]): Text {
  return names.reduce<Text>(write.property, object);
}

/** It stands at the top of the chunk, where no variable of a module can hide the global. */
export function globalReader(draft: Draft, path: string | OutputReference): Variable | null {
  const name = globalOf(draft, path);
  if (name === undefined || draft.settings.format !== "iife") return null;
  const { code, getter, key } = draft.write;
  const [first, ...rest] = name;
  const declare = (reader: Variable) => code`var ${reader} = ${getter(propertiesOf(draft, [key(first)], rest))};\n`;
  return sharedLocal(draft, toVariableName(`global_${name.at(-1)}`), declare, JSON.stringify(name));
}

/** The external called `path` among the properties of `root`. It is one of `paths`. */
export function globalLookup(draft: Draft, paths: readonly (string | OutputReference)[]): Text {
  const { code, string } = draft.write;
  const choices = paths.flatMap((path) => {
    const name = globalOf(draft, path);
    return name === undefined ? [] : code`path === ${string(path)} ? ${propertiesOf(draft, ["root"], name)} : `;
  });
  return code`${choices}root[path]`;
}
