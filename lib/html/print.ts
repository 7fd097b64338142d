// Writes a page again with new URLs, and with all else as it was.
import type { Span } from "../ast/nodes.ts";
import { escapeHtml } from "./escape.ts";
import type { Page, Reference, Replacement, Slot } from "./types.ts";
import { safeUrl } from "./urls.ts";

interface Edit extends Span {
  readonly text: string;
}

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

function editsOfSlot(page: Page, slot: Slot, replacements: readonly (Replacement | null)[]): Edit[] {
  if (slot.parts.every((part) => typeof part === "string" || replacements[part] === null)) return [];
  const value = slot.parts.map((part) => {
    if (typeof part === "string") return part;
    const replacement = replacements[part];
    return replacement === null ? page.references[part].url : safeUrl(replacement.url);
  }).join("");
  if (slot.attribute !== null) return [{ ...slot, text: `${slot.attribute}="${escapeHtml(value)}"` }];

  const [first] = slot.parts;
  if (typeof first === "string") return [{ ...slot, text: value }];
  return [insertion(page.references[first].element.afterName, ` src="${escapeHtml(value)}"`), { ...slot, text: "" }];
}

/** Links before the tag at `offset`, each on a line of its own if the tag is. */
function linksBefore(text: string, offset: number, relation: string, urls: readonly string[]): Edit[] {
  const indentation = /\r?\n[ \t]*$/.exec(text.slice(Math.max(offset - 200, 0), offset))?.[0] ?? "";
  return urls.map((url) => insertion(offset, `<link rel="${relation}" href="${escapeHtml(url)}">${indentation}`));
}

function editsOfElement(
  { text, endOfStyles }: Page,
  { role, element }: Reference,
  { isModule, mustBeClassic, stylesheets, chunks, isRebuilt }: Replacement,
): Edit[] {
  const { start, afterName, integrity, type } = element;
  const edits = [
    ...linksBefore(text, Math.min(start, endOfStyles ?? start), "stylesheet", stylesheets.map(safeUrl)),
    // These stay with the script, since an import map must come before them.
    ...linksBefore(text, start, "modulepreload", chunks),
  ];
  if (role === "script" && isModule) {
    edits.push(type === null ? insertion(afterName, ` type="module"`) : { ...type, text: `type="module"` });
  }
  if (role === "module" && mustBeClassic) edits.push({ ...type!, text: "defer" });
  if (integrity !== null && isRebuilt) edits.push({ ...integrity, text: "" });
  return edits;
}

/** `replacements` has an entry for each reference: null for one that stays as it is. */
export function printPage(page: Page, replacements: readonly (Replacement | null)[]): string {
  const edits = [
    ...page.references.flatMap((reference, index) =>
      replacements[index] ? editsOfElement(page, reference, replacements[index]) : []
    ),
    ...page.slots.flatMap((slot) => editsOfSlot(page, slot, replacements)),
  ].sort((first, second) => first.start - second.start || first.end - second.end);

  let text = "";
  let done = 0;
  for (const edit of edits) {
    text += page.text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return text + page.text.slice(done);
}
