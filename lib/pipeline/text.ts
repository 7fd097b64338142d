// Gives output as text, where there are no files.
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Source } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import { printProgram } from "../print/program.ts";
import type { InputMap } from "../sourcemap/types.ts";
import { assemble, jsonBytes, type Layout, withLinks } from "./assemble.ts";
import { toText } from "./bytes.ts";

/** Printed code. */
export interface PrintResult {
  /** The output. */
  code: string;
  /** The source map's JSON; "" when there is none, or when it is only inline. */
  map: string;
  /** The licence comments, when `legalComments` is "external". */
  legalComments: string | undefined;
}

export type Body = Omit<Layout, "banner" | "footer">;

/** Prints a module that is not linked. The hashbang is left to the layout, which puts it above the banner. */
export function printAlone(snapshot: Snapshot, settings: Settings, inputMap: InputMap | null): Body {
  const piece = printProgram(snapshot.hashbang === "" ? snapshot : { ...snapshot, hashbang: "" }, settings, inputMap);
  return { language: "js", hashbang: snapshot.hashbang, pieces: [{ module: 0, piece }] };
}

/** `sources` has the source of each module that the pieces name. */
export function asText(
  body: Body,
  sources: readonly Source[],
  settings: Settings,
  { banner = "", footer = "" }: { banner?: string; footer?: string },
): PrintResult {
  const assembled = assemble({ ...body, banner, footer }, settings, (module, { path, content, isIgnored }) => {
    const text = path === null ? sources[module].text : content;
    return {
      name: path ?? sources[module].path,
      content: text === null || !settings.sourcesContent ? null : jsonBytes(text),
      isIgnored,
    };
  });
  return {
    code: toText(withLinks(assembled, "", settings)),
    map: assembled.map === null || settings.sourcemap === "inline" ? "" : toText(assembled.map.joined()),
    legalComments: settings.legalComments === "external" ? assembled.legalComments : undefined,
  };
}
