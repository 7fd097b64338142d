// JSX that is kept as it is. It has no escapes, so its names and text are UTF-8 whatever the charset.
import type * as ast from "../ast/nodes.ts";
import { ASSIGNMENT, bindsLooser, JSX_NAME, LEFT_HAND_SIDE, SEQUENCE } from "./context.ts";
import { nameOf, type Names, originalNameOf } from "./names/names.ts";
import type { Printer } from "./printer.ts";
import type { Writer } from "./writer.ts";

function writeName(writer: Writer, names: Names, name: ast.JSXElementName): void {
  const { output } = writer;
  if (name.type === "JSXNamespacedName") {
    output.mark(name.start);
    output.text(`${name.namespace.name}:${name.name.name}`);
    return;
  }
  const properties: string[] = [];
  let root = name;
  for (; root.type === "JSXMemberExpression"; root = root.object) properties.push(root.property.name);
  const start = output.length;
  output.mark(root.start, originalNameOf(names, root));
  output.text(nameOf(names, root));
  names.holes?.markVariable(writer, root, start, JSX_NAME);
  for (const property of properties.reverse()) output.text(`.${property}`);
}

/** The source between the quotes keeps its entities and line breaks, which the next tool may treat in its own way. */
function writeAttributeString({ output }: Writer, { value, raw, start }: ast.StringLiteral): void {
  output.mark(start);
  output.text(raw !== "" ? raw : `"${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`);
}

export function printAttribute(printer: Printer, { name, value }: ast.JSXAttribute): void {
  writeName(printer.writer, printer.job.names, name);
  if (value === null) return;
  printer.text("=");
  if (value.type === "Literal") writeAttributeString(printer.writer, value);
  else printer.node(value, SEQUENCE);
}

export function printBraced(printer: Printer, opening: string, node: ast.Span, expression: ast.Node): void {
  printer.text(opening, node.start);
  if (expression.type !== "JSXEmptyExpression") printer.node(expression, ASSIGNMENT);
  printer.text("}");
}

export function printText({ writer: { output } }: Printer, { raw, value, start }: ast.JSXText): void {
  output.mark(start);
  output.text(raw !== "" ? raw : value.replace(/[&<>{}]/g, (character) => `&#${character.charCodeAt(0)};`));
}

export function printElement(printer: Printer, node: ast.JSXElement | ast.JSXFragment, context: number): void {
  const { writer, job: { names } } = printer;
  const opening = node.type === "JSXElement" ? node.openingElement : null;
  // TypeScript's parser takes no dot or call after an element.
  const wraps = bindsLooser(LEFT_HAND_SIDE - 1, context);
  if (wraps) printer.text("(");
  // `a < <b/>` must not become a shift.
  if (writer.output.byteBefore() === 60) printer.text(" ");
  printer.text("<", node.start);
  if (opening !== null) {
    writeName(writer, names, opening.name);
    for (const attribute of opening.attributes) {
      printer.text(" ");
      printer.node(attribute, SEQUENCE);
    }
  }
  if (opening !== null && opening.selfClosing && node.children.length === 0) {
    printer.space();
    printer.text("/>");
  } else {
    printer.text(">");
    for (const child of node.children) printer.node(child, SEQUENCE);
    printer.text("</");
    // The closing tag must match, whatever has become of the opening one.
    if (opening !== null) printer.later(() => writeName(writer, names, opening.name));
    printer.text(">");
  }
  if (wraps) printer.text(")");
}
