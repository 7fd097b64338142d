// Finds the files that a page names.
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Tree, parse } from "parse5";
import type { Span } from "../ast/nodes.ts";
import { Log } from "../diagnostics/log.ts";
import { Refusal, type Source } from "../diagnostics/messages.ts";
import type { Page, Reference, Slot } from "./types.ts";
import { type FoundUrl, inSourceSet, inStyle, wholeValue } from "./urls.ts";

/** The attributes of each element that name an image, a font or the like. */
const ASSET_ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map(Object.entries({
  audio: ["src"],
  embed: ["src"],
  image: ["href", "xlink:href"],
  img: ["src", "srcset"],
  input: ["src"],
  object: ["data"],
  source: ["src", "srcset"],
  track: ["src"],
  use: ["href", "xlink:href"],
  video: ["src", "poster"],
}));

const CLASSIC_TYPE = /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/;

/** Each tag costs the parser a look at all open elements. */
const MOST_OPEN_ELEMENTS = 5000;

interface Findings {
  readonly references: Reference[];
  readonly slots: Slot[];
  readonly importMaps: Span[];
  endOfStyles: number | null;
}

function spanOf(location: { startOffset: number; endOffset: number } | null | undefined): Span | null {
  return location ? { start: location.startOffset, end: location.endOffset } : null;
}

function attributeOf(element: Tree.Element, name: string): string | undefined {
  return element.attrs.find((attribute) => (attribute.prefix ? `${attribute.prefix}:` : "") + attribute.name === name)
    ?.value;
}

function placeOf(element: Tree.Element): Reference["element"] {
  const { startOffset, attrs } = element.sourceCodeLocation!;
  const afterName = startOffset + "<".length + element.tagName.length;
  return { start: startOffset, afterName, integrity: spanOf(attrs?.integrity), type: spanOf(attrs?.type) };
}

function addSlot(
  { references, slots }: Findings,
  element: Tree.Element,
  slot: Omit<Slot, "parts">,
  value: string,
  urls: readonly FoundUrl[],
  role: Reference["role"],
): void {
  const parts: (string | number)[] = [];
  let done = 0;
  for (const { url, index, isImport } of urls) {
    const reference = {
      start: slot.start,
      end: slot.end,
      url,
      role: isImport ? "stylesheet" : role,
      inlineCode: null,
      element: placeOf(element),
    };
    parts.push(value.slice(done, index), references.push(reference) - 1);
    done = index + url.length;
  }
  if (urls.length > 0) slots.push({ ...slot, parts: [...parts, value.slice(done)] });
}

function addAttribute(findings: Findings, element: Tree.Element, attribute: string, role: Reference["role"]): void {
  const value = attributeOf(element, attribute);
  const span = spanOf(element.sourceCodeLocation?.attrs?.[attribute]);
  if (value === undefined || span === null) return;
  const split = attribute === "style" ? inStyle : attribute.endsWith("srcset") ? inSourceSet : wholeValue;
  addSlot(findings, element, { ...span, attribute }, value, split(value), role);
}

function roleOfLink(element: Tree.Element): Reference["role"] | null {
  const relations = (attributeOf(element, "rel") ?? "").toLowerCase().split(/\s+/);
  if (relations.includes("stylesheet")) return "stylesheet";
  if (relations.some((relation) => /icon|^manifest$|^apple-touch-/.test(relation))) return "asset";
  if (!relations.some((relation) => /^(?:module)?preload$|^prefetch$/.test(relation))) return null;
  return /^(?:font|image|audio|video|track|fetch)$/.test(attributeOf(element, "as") ?? "") ? "asset" : "preload";
}

function addScript(findings: Findings, element: Tree.Element, text: string): void {
  const type = (attributeOf(element, "type") ?? "").trim().toLowerCase();
  const role = type === "module" ? "module" : CLASSIC_TYPE.test(type) ? "script" : null;
  const span = spanOf(element.childNodes[0]?.sourceCodeLocation);
  if (type === "importmap" && span !== null) findings.importMaps.push(span);
  if (role === null) return;
  if (attributeOf(element, "src") !== undefined) return addAttribute(findings, element, "src", role);

  if (role !== "module" || span === null || !/\b(?:import|from)\b/.test(text.slice(span.start, span.end))) return;
  // White space in place of all that comes before keeps the lines and columns of the page.
  const inlineCode = text.slice(0, span.start).replace(/[^\r\n]/g, " ") + text.slice(span.start, span.end);
  const index = findings.references.push({ ...span, url: "", role, inlineCode, element: placeOf(element) }) - 1;
  findings.slots.push({ ...span, attribute: null, parts: [index] });
}

function addElement(findings: Findings, element: Tree.Element, text: string): void {
  const { tagName } = element;
  addAttribute(findings, element, "style", "asset");
  for (const attribute of ASSET_ATTRIBUTES.get(tagName) ?? []) addAttribute(findings, element, attribute, "asset");
  if (tagName === "script") addScript(findings, element, text);

  const role = tagName === "link" ? roleOfLink(element) : null;
  if (role !== null) {
    for (const attribute of ["href", "imagesrcset"]) {
      addAttribute(findings, element, attribute, role);
    }
  }

  const { startOffset, endTag } = element.sourceCodeLocation!;
  if (tagName === "head") findings.endOfStyles = endTag?.startOffset ?? null;
  if ((role === "stylesheet" || tagName === "style") && startOffset > (findings.endOfStyles ?? Infinity)) {
    findings.endOfStyles = null;
  }

  const span = tagName === "style" ? spanOf(element.childNodes[0]?.sourceCodeLocation) : null;
  if (span === null) return;
  const css = text.slice(span.start, span.end);
  addSlot(findings, element, { ...span, attribute: null }, css, inStyle(css), "asset");
}

function treeOf(source: Source): Tree.Document {
  let depth = 0;
  const onItemPush = (element: Tree.ParentNode): void => {
    if (++depth <= MOST_OPEN_ELEMENTS) return;
    const log = new Log(source);
    const span = spanOf(element.sourceCodeLocation) ?? { start: 0, end: 0 };
    log.error(span, `This is nested too deeply: more than ${MOST_OPEN_ELEMENTS} elements are open here`);
    throw new Refusal(log.messages);
  };
  const treeAdapter = { ...defaultTreeAdapter, onItemPush, onItemPop: () => void depth-- };
  // With scripting off, what is inside <noscript> is parsed as elements.
  return parse(source.text, { sourceCodeLocationInfo: true, scriptingEnabled: false, treeAdapter });
}

export function parsePage(source: Source): Page {
  const { text } = source;
  const findings: Findings = { references: [], slots: [], importMaps: [], endOfStyles: null };
  const pending: Tree.Node[] = [treeOf(source)];
  // The parser repairs misnested tags by copying elements, and a copy has its original's place.
  const seen = new Set<number>();
  while (pending.length > 0) {
    const node = pending.pop()!;
    const start = node.sourceCodeLocation?.startOffset;
    if ("tagName" in node && start !== undefined && !seen.has(start)) {
      seen.add(start);
      addElement(findings, node, text);
    }
    const children = "content" in node ? node.content.childNodes : "childNodes" in node ? node.childNodes : [];
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
  return { text, ...findings };
}
