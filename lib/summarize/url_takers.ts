// Knows the functions that start a worker from a URL, and those that write to one. They go by name, since they reach a
// module in many ways: as globals, by `import`, by `require()` or through a wrapper.
import type { CallExpression, NewExpression, Node } from "../ast/nodes.ts";
import { entriesOf, stringValue } from "../linkage/sites.ts";

export type Purpose = "worker" | "classic-worker" | "written";

/** What is known of the module that a call is in. */
export interface Surroundings {
  /** What a variable or a member is called. For an import or in a pattern, that is the name that it asks for. */
  nameOf(node: Node): string;
  /** The expressions that a variable is given, or else the node itself. */
  valuesOf(node: Node): readonly Node[];
  /** Whether it is a global of the web, as opposed to something of the same name in Node. */
  isWebGlobal(node: Node): boolean;
}

/** These change what their first argument names. Each may also end in "Sync". */
const WRITES_FIRST: ReadonlySet<string> = new Set(
  ("writeFile writeTextFile appendFile createWriteStream mkdir mkdtemp rm rmdir unlink truncate rename " +
    "outputFile outputJson writeJson ensureFile ensureDir emptyDir").split(" "),
);
const WRITES_SECOND: ReadonlySet<string> = new Set(["copyFile", "cp", "rename", "link", "symlink"]);
/** Names that are too common to mean anything alone. */
const WRITING_METHODS: ReadonlySet<string> = new Set(["Deno.create", "Deno.remove", "Bun.write"]);
const WRITING_OPTIONS: ReadonlySet<string> = new Set(["write", "append", "create", "createNew", "truncate"]);

/** Whether the second argument of `open` is Node's flags, or Deno's options, for writing. */
function opensToWrite(mode: Node | undefined): boolean {
  if (mode === undefined) return false;
  return /^(?:[wa][xs]?\+?|rs?\+)$/.test(stringValue(mode) ?? "") ||
    (entriesOf(mode) ?? []).some(([key, value]) => WRITING_OPTIONS.has(key) && !isFalse(value));
}

/** `false`, also as the minifier writes it. */
function isFalse(node: Node): boolean {
  if (node.type === "Literal") return node.value === false;
  return node.type === "UnaryExpression" && node.operator === "!" && node.argument.type === "Literal" &&
    node.argument.value === 1;
}

/** A worker is classic unless its options say otherwise, or may. */
function workerKind(options: Node | undefined, around: Surroundings): Purpose {
  const isClassic = (value: Node): boolean =>
    entriesOf(value)?.every(([key, type]) => key !== "type" || stringValue(type) === "classic") ?? false;
  return options === undefined || around.valuesOf(options).every(isClassic) ? "classic-worker" : "worker";
}

function receiverNames(callee: Node, around: Surroundings): string[] {
  if (callee.type !== "MemberExpression") return [];
  return [callee.object, ...around.valuesOf(callee.object)].map(around.nameOf);
}

/** What a call does with the URL that is its argument at `index`, if that is known. */
export function purposeOf(call: CallExpression | NewExpression, index: number, around: Surroundings): Purpose | null {
  const { callee, arguments: [, second] } = call;
  const name = around.nameOf(callee).replace(/Sync$/, "");
  if (call.type === "NewExpression") {
    if (index !== 0 || (name !== "Worker" && name !== "SharedWorker")) return null;
    return around.isWebGlobal(callee) ? workerKind(second, around) : "worker";
  }
  if (index !== 0) return index === 1 && WRITES_SECOND.has(name) ? "written" : null;
  const receivers = receiverNames(callee, around);
  if (name === "register" && receivers.includes("serviceWorker")) return workerKind(second, around);
  if (name === "addModule" && receivers.some((receiver) => /worklet$/i.test(receiver))) return "worker";
  const writes = WRITES_FIRST.has(name) || WRITING_METHODS.has(`${receivers[0]}.${name}`) ||
    (name === "open" && opensToWrite(second));
  return writes ? "written" : null;
}
