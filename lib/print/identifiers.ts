import type { Identifier, MemberExpression, PrivateIdentifier } from "../ast/nodes.ts";
import { MEMBER } from "./context.ts";
import { nameOf, type Names, originalNameOf, originalPropertyOf } from "./names/names.ts";
import { writeString } from "./strings.ts";
import { NO_HOLE } from "./template/holes.ts";
import { hasAstralCharacter, type Writer } from "./writer.ts";

/** An identifier under its final name. One that names no variable is written as it is. */
export function writeVariable(writer: Writer, names: Names, node: Identifier, context = 0): void {
  const { output } = writer;
  const name = nameOf(names, node);
  // `let[0] = 1` would be a declaration.
  const wraps = name === "let" && node.reference !== 0 &&
    (writer.start === "statement" || writer.start === "loop-head");
  if (wraps) writer.token("(", node.start);
  writer.separate();
  if (output.hasMap) output.mark(node.start, originalNameOf(names, node));
  const start = output.length;
  writer.name(name, node.start);
  if (names.holes !== null) names.holes.markVariable(writer, node, start, context);
  if (wraps) writer.token(")", -1);
}

export function writePrivateName(writer: Writer, names: Names, node: PrivateIdentifier): void {
  const name = names.privateNames.get(node.name);
  writer.output.mark(node.start, name === node.name ? "" : `#${node.name}`);
  writer.output.ascii("#");
  writer.name(name, node.start);
}

export function writeLabel(writer: Writer, names: Names, node: Identifier): void {
  const name = names.labels.get(node.name);
  writer.separate();
  writer.output.mark(node.start, name === node.name ? "" : node.name);
  writer.name(name, node.start);
}

/** Whether a property's name can be written without quotes, given that it is an identifier. */
export function isWritable({ style }: Writer, name: string): boolean {
  return style.codePointEscapes || !hasAstralCharacter(name);
}

/** The name of a property or an export, which is never renamed here. */
export function writePlainName(writer: Writer, name: string, offset: number, original = ""): void {
  if (!isWritable(writer, name)) return writeString(writer, name, offset, false);
  writer.separate();
  writer.output.mark(offset, original);
  writer.name(name, offset);
}

export function writeDotName(writer: Writer, names: Names, node: Identifier | PrivateIdentifier): void {
  // `?.` is one token.
  if (writer.style.lineLimit > 0 && writer.output.byteBefore() !== 63) writer.breakLongLine();
  writer.output.byte(46);
  if (node.type === "PrivateIdentifier") return writePrivateName(writer, names, node);
  writer.output.mark(node.start, originalPropertyOf(names, node, node.name));
  writer.name(node.name, node.start);
}

/** Writes `node` if it is `a.b` or `this.b`, and says whether it did. */
export function writeShortMember(writer: Writer, names: Names, node: MemberExpression, context: number): boolean {
  if (node.computed || node.optional) return false;
  const { object } = node;
  const property = node.property as Identifier | PrivateIdentifier;
  if (!isWritable(writer, property.name)) return false;
  const { type } = object;
  if (type === "ThisExpression") {
    writer.word("this", object.start);
    writeDotName(writer, names, property);
  }
  if (type !== "Identifier") return type === "ThisExpression";
  const hole = names.holes === null ? NO_HOLE : names.holes.ofMember(node);
  if (hole !== NO_HOLE) {
    writer.separate();
    names.holes!.open(writer, hole, node.start, context);
  }
  writeVariable(writer, names, object, MEMBER);
  writeDotName(writer, names, property);
  if (hole !== NO_HOLE) names.holes!.close(writer);
  return true;
}
