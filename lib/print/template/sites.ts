// Prints `require()`, `import()`, `new URL()` and `import.meta` as holes, with the source's text in them.
import * as b from "../../ast/builders.ts";
import { hasSideEffects } from "../../semantics/effects.ts";
import type { CallExpression, Expression, ImportExpression, NewExpression, Node } from "../../ast/nodes.ts";
import { importMetaKey, isImportMeta, type Load, loadOf, siteKey, siteOf } from "../../linkage/sites.ts";
import * as holes from "../../linkage/template.ts";
import { printArguments, printCall, printImportCall, printInHole, printMember, printNew } from "../calls.ts";
import { ASSIGNMENT, NO_CALL } from "../context.ts";
import type { Printer } from "../printer.ts";
import { type Holes, NO_HOLE } from "./holes.ts";

type Loading = CallExpression | NewExpression | ImportExpression;

function withPath(node: Loading, path: Expression): Loading {
  if (node.type === "ImportExpression") return { ...node, source: path };
  return { ...node, arguments: [path, ...node.arguments.slice(1)] };
}

/** The path of `node`, which also evaluates the options if that can be observed: `[path, options][0]`. */
function pathAlone({ job: { settings, names } }: Printer, { source, options }: ImportExpression): Expression {
  const context = { bindings: names.holes!.table, ignoreAnnotations: settings.ignoreAnnotations };
  if (options === null || !hasSideEffects(options, context)) return source;
  return b.member(b.array([source, options]), b.literal(0), true);
}

/** An `import()` without the options that the target lacks. */
function fitImport(printer: Printer, node: ImportExpression, load: Load | null): ImportExpression {
  const { unsupported } = printer.job.settings.target;
  const isLacking = (load?.attributesKeyword === "assert" || unsupported.has("import-attributes")) &&
    (load?.attributesKeyword === "with" || unsupported.has("import-assertions"));
  return isLacking && node.options !== null ? { ...node, source: pathAlone(printer, node), options: null } : node;
}

/** A call whose callee is a hole. */
function printCallOfHole(printer: Printer, hole: number, node: Node, context: number, printRest: () => void): void {
  const wraps = (context & NO_CALL) !== 0;
  if (wraps) printer.text("(");
  printer.writer.separate();
  printInHole(printer, hole, node, 0, () => printer.word("require", node.start));
  printRest();
  if (wraps) printer.text(")");
}

/** An `import()` of a path that is not known. Where the target has none, a helper takes `require` and the path. */
function printUnknownImport(printer: Printer, node: ImportExpression, load: Load | null, context: number): void {
  if (!printer.job.settings.target.unsupported.has("dynamic-import")) {
    return printImportCall(printer, fitImport(printer, node, load), context);
  }
  printCallOfHole(printer, holes.IMPORT_FALLBACK_HOLE, node, context, () => {
    printer.text("(");
    printInHole(printer, holes.REQUIRE_HOLE, node, 0, () => printer.word("require"));
    printer.comma();
    printer.node(pathAlone(printer, node), ASSIGNMENT);
    printer.text(")");
  });
}

function printKnownLoad(printer: Printer, node: Loading, load: Load, hole: number, context: number): void {
  if (node.type === "NewExpression") return printNew(printer, node, context, hole + 1);
  printer.writer.separate();
  printInHole(printer, hole, node, context, () => {
    if (node.type === "CallExpression") printCall(printer, node, context);
    else printImportCall(printer, fitImport(printer, node, load), context, hole + 1);
  });
}

function printLoad(printer: Printer, found: Holes, node: Loading, context: number): boolean {
  const load = loadOf(node, found.table);
  if (load === null && node.type !== "ImportExpression") return false;
  const argument = load?.argument;
  if (argument?.type === "ConditionalExpression") {
    // Each path gets a call of its own: `a ? require("b") : require("c")`.
    const [consequent, alternate] = [withPath(node, argument.consequent), withPath(node, argument.alternate)];
    printer.node(b.conditional(argument.test, consequent, alternate, node.start, node.end), context);
    return true;
  }
  const site = load && siteOf(load, argument!, printer.job.settings.bundle);
  const hole = site === null ? NO_HOLE : found.sites.get(siteKey(site)) ?? NO_HOLE;
  if (hole !== NO_HOLE && site!.isGlob) {
    printCallOfHole(printer, hole, node, context, () => printArguments(printer, b.call(argument!, [argument!])));
  } else if (hole !== NO_HOLE) {
    printKnownLoad(printer, node, load!, hole, context);
  } else if (node.type === "ImportExpression") {
    printUnknownImport(printer, node, load, context);
  } else if (load!.kind === "require-call") {
    // The `module` of a wrapper has no `require`.
    printCallOfHole(printer, holes.REQUIRE_HOLE, node, context, () => printArguments(printer, node));
  } else return false;
  return true;
}

/** Prints `node` if it is a site or is about `import.meta`, and says whether it did. */
export function printSite(printer: Printer, found: Holes, node: Node, context: number): boolean {
  if (node.type === "CallExpression" || node.type === "NewExpression" || node.type === "ImportExpression") {
    return printLoad(printer, found, node, context);
  }
  if (isImportMeta(node)) {
    const hole = found.keyedMetas.has(node) ? holes.KEYED_IMPORT_META_HOLE : holes.IMPORT_META_HOLE;
    printer.writer.separate();
    printInHole(printer, hole, node, context, () => printer.word("import.meta", node.start));
    return true;
  }
  const key = importMetaKey(node);
  if (key === null || node.type !== "MemberExpression") return false;
  found.keyedMetas.add(node.object);
  if (key !== "url" && key !== "main") return false;
  const hole = key === "url" ? holes.OWN_URL_HOLE : holes.IS_MAIN_HOLE;
  printer.writer.separate();
  printInHole(printer, hole, node, context, () => printMember(printer, node, context));
  return true;
}
