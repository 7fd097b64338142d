// Member accesses, calls, `new` and `import()`.
import type * as ast from "../ast/nodes.ts";
import { ASSIGNMENT, bindsLooser, CALLED, IN_CHAIN, LEFT_HAND_SIDE, MEMBER, NO_CALL, SEQUENCE } from "./context.ts";
import { isWritable, writeShortMember } from "./identifiers.ts";
import { numberIn } from "./literals.ts";
import type { Printer } from "./printer.ts";
import { refuseAt } from "./refusal.ts";
import { writeString, writeUnbrokenString } from "./strings.ts";
import { NO_HOLE } from "./template/holes.ts";

const PURE = "/* @__PURE__ */ ";

export function printWrapped(printer: Printer, node: ast.Node): void {
  printer.text("(");
  printer.node(node, SEQUENCE);
  printer.text(")");
}

/** Whether a dot after `node` would be read as its decimal point. */
function isBareInteger(printer: Printer, { value }: ast.Literal): boolean {
  return typeof value === "number" && value >= 0 && Number.isFinite(value) && !Object.is(value, -0) &&
    /^\d+$/.test(numberIn(printer.style, value));
}

/** Prints what stands for `node` until the linker fills the hole. */
export function printInHole(printer: Printer, hole: number, node: ast.Span, context: number, print: () => void): void {
  const { writer, job: { names: { holes } } } = printer;
  printer.later(() => holes!.open(writer, hole, node.start, context));
  print();
  printer.later(() => holes!.close(writer));
}

export function printMember(printer: Printer, node: ast.MemberExpression, context: number): void {
  const { names } = printer.job;
  if (writeShortMember(printer.writer, names, node, context)) return;
  const hole = names.holes === null ? NO_HOLE : names.holes.ofMember(node);
  if (hole === NO_HOLE) return printLongMember(printer, node, context);
  printer.writer.separate();
  printInHole(printer, hole, node, context, () => printLongMember(printer, node, context));
}

function printLongMember(printer: Printer, node: ast.MemberExpression, context: number): void {
  const { object, property, optional } = node;
  const { type } = object;
  const isFunctionOrClass = type === "FunctionExpression" || type === "ClassExpression";
  if (isFunctionOrClass && printer.job.settings.target.unsupported.has("function-or-class-property-access")) {
    printWrapped(printer, object);
  } else {
    printer.node(object, MEMBER | (context & (NO_CALL | IN_CHAIN)));
  }

  const name = property as ast.Identifier | ast.PrivateIdentifier;
  if (!node.computed && (isWritable(printer.writer, name.name) || name.type === "PrivateIdentifier")) {
    if (optional) printer.text("?");
    else if (type === "Literal" && isBareInteger(printer, object)) printer.text(".");
    printer.dot(name);
    return;
  }
  printer.text(optional ? "?.[" : "[");
  if (node.computed) printer.node(property, SEQUENCE);
  else printer.later(() => writeString(printer.writer, name.name, name.start, false));
  printer.text("]");
}

export function printChain(printer: Printer, node: ast.ChainExpression, context: number): void {
  const wraps = bindsLooser(LEFT_HAND_SIDE, context);
  if (wraps) printer.text("(");
  const { expression } = node;
  if (expression.type === "CallExpression" && expression.pure && !printer.style.isCompact) {
    printAnnotation(printer, PURE);
  }
  printer.node(expression, IN_CHAIN);
  if (wraps) printer.text(")");
}

/** Prints a comment that is meant for the next tool. What follows is still the first token of what it starts. */
export function printAnnotation({ writer }: Printer, comment: string): void {
  const { start } = writer;
  writer.output.ascii(comment);
  if (start !== null) writer.begin(start);
}

/** Other tools read the comments in `new URL()` and `new Worker()`, as they do those in `import()`. */
function printCommentsBefore(printer: Printer, argument: ast.Node, previous: ast.Node): void {
  const { comments } = printer.job;
  if (!comments.hasHints || previous.end <= 0) return;
  printer.later(() => comments.writeHints(printer.writer, { start: previous.end, end: argument.start + 1 }));
}

/** Other tools look for a path in the text, so it is on one line. */
function printPath(printer: Printer, path: ast.Node, hole: number): void {
  const print = (): void => {
    if (path.type !== "Literal" || typeof path.value !== "string") return printer.node(path, ASSIGNMENT);
    printer.later(() => writeUnbrokenString(printer.writer, path.value as string, path.start));
  };
  if (hole === NO_HOLE) print();
  else printInHole(printer, hole, path, ASSIGNMENT, print);
}

/** `pathHole` is that of the first argument. */
export function printArguments(
  printer: Printer,
  node: ast.CallExpression | ast.NewExpression,
  pathHole = NO_HOLE,
): void {
  const items = node.arguments;
  printer.text("(");
  for (let index = 0; index < items.length; index++) {
    if (index > 0) printer.comma();
    if (node.type === "NewExpression") printCommentsBefore(printer, items[index], items[index - 1] ?? node.callee);
    if (pathHole === NO_HOLE || index > 0) printer.node(items[index], ASSIGNMENT);
    else printPath(printer, items[index], pathHole);
  }
  printer.text(")");
}

export function printCall(printer: Printer, node: ast.CallExpression, context: number): void {
  const { callee } = node;
  const { isCompact } = printer.style;
  const isAnnotated = node.pure && !isCompact && (context & IN_CHAIN) === 0;
  // Without parentheses, the comment in `(/* @__PURE__ */ a()).b()` would be taken for the outer call's.
  const wraps = (context & NO_CALL) !== 0 || (isAnnotated && bindsLooser(LEFT_HAND_SIDE, context));
  if (wraps) printer.text("(");
  if (isAnnotated) printAnnotation(printer, PURE);
  // Engines take parentheses as a hint to compile a function at once.
  if (!isCompact && callee.type === "FunctionExpression") printWrapped(printer, callee);
  else printer.node(callee, MEMBER | CALLED | (context & IN_CHAIN));
  if (node.optional) printer.text("?.");
  printArguments(printer, node);
  if (wraps) printer.text(")");
}

export function printNew(printer: Printer, node: ast.NewExpression, context: number, pathHole = NO_HOLE): void {
  const { isCompact } = printer.style;
  const isFollowed = bindsLooser(LEFT_HAND_SIDE, context);
  const isAnnotated = node.pure && !isCompact;
  if (isAnnotated && isFollowed) printer.text("(");
  if (isAnnotated) printAnnotation(printer, PURE);
  printer.keyword("new", node.start);
  printer.node(node.callee, MEMBER | NO_CALL);
  if (!isCompact || isFollowed || node.arguments.length > 0) printArguments(printer, node, pathHole);
  if (isAnnotated && isFollowed) printer.text(")");
}

/** The second argument of `import()`, unless the target has no such thing. */
function importOptions(printer: Printer, { options }: ast.ImportExpression): ast.Expression | null {
  const { unsupported, description } = printer.job.settings.target;
  if (options === null || !unsupported.has("import-attributes") || !unsupported.has("import-assertions")) {
    return options;
  }
  if (options.type === "ObjectExpression") return null;
  const text = `The target (${description}) has no second argument to import(), and this one cannot be dropped`;
  return refuseAt(printer.job.snapshot.source, options, text);
}

export function printImportCall(
  printer: Printer,
  node: ast.ImportExpression,
  context: number,
  pathHole = NO_HOLE,
): void {
  const wraps = (context & NO_CALL) !== 0;
  if (wraps) printer.text("(");
  printer.word(node.phase === null ? "import(" : `import.${node.phase}(`, node.start);
  printer.job.comments.writeHints(printer.writer, node);
  printPath(printer, node.source, pathHole);
  const options = importOptions(printer, node);
  if (options !== null) {
    printer.comma();
    printer.node(options, ASSIGNMENT);
  }
  printer.text(wraps ? "))" : ")");
}
