// Import and export statements. Their parts never nest, so they go straight to the writer.
import { isIdentifierName } from "../ast/identifiers.ts";
import type * as ast from "../ast/nodes.ts";
import { declaredIdentifiers } from "../ast/patterns.ts";
import { ASSIGNMENT, SEQUENCE } from "./context.ts";
import { writePlainName, writeVariable } from "./identifiers.ts";
import { declaredNameOf, nameOf } from "./names/names.ts";
import type { Printer } from "./printer.ts";
import { writeUnbrokenString } from "./strings.ts";
import type { Writer } from "./writer.ts";

type WithSource = ast.ImportDeclaration | ast.ExportNamedDeclaration | ast.ExportAllDeclaration;

function textOf(name: ast.ModuleExportName): string {
  return name.type === "Identifier" ? name.name : name.value;
}

function writeOuterName(writer: Writer, text: string, offset: number): void {
  if (isIdentifierName(text)) writePlainName(writer, text, offset);
  else writeUnbrokenString(writer, text, offset);
}

/** A word with a space on each side for the reader. */
function writeBetween(writer: Writer, word: string): void {
  writer.space();
  writer.word(word, -1);
  writer.space();
}

function writeBraced<Item>(writer: Writer, items: readonly Item[], writeItem: (item: Item) => void): void {
  writer.token("{", -1);
  items.forEach((item, index) => {
    if (index > 0) writer.comma();
    else writer.space();
    writeItem(item);
  });
  if (items.length > 0) writer.space();
  writer.token("}", -1);
}

/** The path, and the attributes unless the target lacks their keyword. */
function writeSource({ writer, job }: Printer, { source, attributes, attributesKeyword }: WithSource): void {
  writeUnbrokenString(writer, source!.value, source!.start);
  const feature = attributesKeyword === "with" ? "import-attributes" : "import-assertions";
  if (attributes.length === 0 || job.settings.target.unsupported.has(feature)) return;
  writeBetween(writer, attributesKeyword);
  writeBraced(writer, attributes, ({ key, value }) => {
    writeOuterName(writer, textOf(key), key.start);
    writer.token(":", -1);
    writer.space();
    writeUnbrokenString(writer, value.value, value.start);
  });
}

function writeImportClauses({ writer, job: { names } }: Printer, specifiers: readonly ast.ImportClause[]): void {
  const named = specifiers.filter((specifier) => specifier.type === "ImportSpecifier");
  const others = specifiers.filter((specifier) => specifier.type !== "ImportSpecifier");
  others.forEach(({ type, local, start }, index) => {
    if (index > 0) writer.comma();
    if (type === "ImportNamespaceSpecifier") {
      writer.token("*", start);
      writeBetween(writer, "as");
    }
    writeVariable(writer, names, local);
  });
  if (named.length === 0 && others.length > 0) return;
  if (others.length > 0) writer.comma();
  writeBraced(writer, named, ({ imported, local }) => {
    if (textOf(imported) !== nameOf(names, local)) {
      writeOuterName(writer, textOf(imported), imported.start);
      writeBetween(writer, "as");
    }
    writeVariable(writer, names, local);
  });
}

export function printImport(printer: Printer, node: ast.ImportDeclaration): void {
  const { writer } = printer;
  printer.keyword(node.phase === null ? "import" : `import ${node.phase}`, node.start);
  if (node.specifiers.length > 0 || !(node.bare || printer.style.isTerse)) {
    writeImportClauses(printer, node.specifiers);
    writeBetween(writer, "from");
  }
  writeSource(printer, node);
  writer.endStatement();
}

function writeExportSpecifier({ writer, job }: Printer, local: ast.ModuleExportName, exported: string): void {
  const isVariable = local.type === "Identifier" && local.reference !== 0;
  if (isVariable) writeVariable(writer, job.names, local);
  else writeOuterName(writer, textOf(local), local.start);
  if ((isVariable ? nameOf(job.names, local) : textOf(local)) === exported) return;
  writeBetween(writer, "as");
  writeOuterName(writer, exported, -1);
}

function printExportedDeclaration(printer: Printer, node: ast.Span, declaration: ast.Declaration): void {
  const { writer, job: { names } } = printer;
  const declared = declaredIdentifiers(declaration);
  if (declared.every((id) => nameOf(names, id) === declaredNameOf(names, id))) {
    printer.keyword("export", node.start);
    printer.node(declaration, SEQUENCE);
    return;
  }
  // `export let Object` had to make way for the global: `let Object2; export { Object2 as Object }`.
  printer.node(declaration, SEQUENCE);
  printer.later(() => {
    writer.line();
    writer.word("export", node.start);
    writer.space();
    writeBraced(writer, declared, (id) => writeExportSpecifier(printer, id, declaredNameOf(names, id)));
    writer.endStatement();
  });
}

export function printNamedExport(printer: Printer, node: ast.ExportNamedDeclaration): void {
  const { writer } = printer;
  if (node.declaration !== null) return printExportedDeclaration(printer, node, node.declaration);
  printer.keyword("export", node.start);
  writeBraced(writer, node.specifiers, ({ local, exported }) => writeExportSpecifier(printer, local, textOf(exported)));
  if (node.source !== null) {
    writeBetween(writer, "from");
    writeSource(printer, node);
  }
  writer.endStatement();
}

export function printDefaultExport(printer: Printer, { declaration, start }: ast.ExportDefaultDeclaration): void {
  printer.keyword("export default", start);
  printer.begin("default-export");
  printer.node(declaration, ASSIGNMENT);
  if (declaration.type !== "FunctionDeclaration" && declaration.type !== "ClassDeclaration") printer.endStatement();
}

export function printExportAll(printer: Printer, node: ast.ExportAllDeclaration): void {
  const { writer } = printer;
  printer.keyword("export", node.start);
  writer.token("*", -1);
  if (node.exported !== null) {
    writeBetween(writer, "as");
    writeOuterName(writer, textOf(node.exported), node.exported.start);
  }
  writeBetween(writer, "from");
  writeSource(printer, node);
  writer.endStatement();
}
