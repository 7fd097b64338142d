// Finds what each `new URL(path, import.meta.url)` of a module is for, by tracing the arguments of calls back to it:
//
//   const url = new URL("./job.ts", import.meta.url);
//   new Worker(url.href);
//
// The answer is by path, so that a module never writes one file and reads a copy of it.
import type { CallExpression, Identifier, NewExpression, Node, ObjectPattern, Program } from "../ast/nodes.ts";
import { loadOf, propertyName, stringValue } from "../linkage/sites.ts";
import type { ImportRecord } from "../linkage/summary.ts";
import { EXPORTED } from "../scopes/symbols.ts";
import { walk } from "../ast/walk.ts";
import { type Purpose, purposeOf, type Surroundings } from "./url_takers.ts";
import { isImport, type Uses } from "./uses.ts";

interface Survey {
  readonly calls: (CallExpression | NewExpression)[];
  /** By symbol: what each variable is given, and how often it occurs. */
  readonly values: Map<number, Node[]>;
  readonly counts: Map<number, number>;
  /** By symbol: the property that a variable is taken from, as in `const { key: variable } = object`. */
  readonly keys: Map<number, string>;
}

/** Where an argument comes from: the paths of URLs, and the uses of variables on the way. */
interface Trace {
  readonly purpose: Purpose;
  readonly paths: string[];
  readonly variables: Identifier[];
}

/** A trace goes only so far, which ends cycles and keeps the work linear. */
const MOST_STEPS = 32;
const MOST_VALUES = 8;

const CONVERTERS: ReadonlySet<string> = new Set(["String", "URL", "fileURLToPath", "fromFileUrl"]);
const GLOBAL_OBJECTS: ReadonlySet<string> = new Set(["globalThis", "self", "window"]);
/** Where a path has several purposes, the first of these stands. */
const PRECEDENCE: readonly Purpose[] = ["written", "classic-worker", "worker"];

function surveyOf(program: Program, { outline: { table } }: Uses): Survey {
  const survey: Survey = { calls: [], values: new Map(), counts: new Map(), keys: new Map() };
  const noteValue = (target: Node, value: Node | null): void => {
    if (target.type !== "Identifier" || value === null) return;
    const earlier = survey.values.get(table.of(target)) ?? [];
    if (earlier.length < MOST_VALUES) survey.values.set(table.of(target), [...earlier, value]);
  };
  const noteKeys = ({ properties }: ObjectPattern): void => {
    for (const property of properties) {
      if (property.type !== "Property" || property.computed) continue;
      const { key, value } = property;
      if (key.type === "Identifier" && value.type === "Identifier") survey.keys.set(table.of(value), key.name);
    }
  };
  walk(program, {
    enter(node) {
      if (node.type === "Identifier") survey.counts.set(table.of(node), (survey.counts.get(table.of(node)) ?? 0) + 1);
      else if (node.type === "CallExpression" || node.type === "NewExpression") survey.calls.push(node);
      else if (node.type === "VariableDeclarator") noteValue(node.id, node.init);
      else if (node.type === "AssignmentExpression") noteValue(node.left, node.right);
      else if (node.type === "ObjectPattern") noteKeys(node);
    },
  });
  return survey;
}

function surroundingsOf(uses: Uses, { values, keys }: Survey): Surroundings {
  const { outline: { table, imports }, references, settings } = uses;
  const isGlobal = (node: Node): node is Identifier => node.type === "Identifier" && table.isGlobal(node, node.name);
  return {
    nameOf(node) {
      if (node.type === "MemberExpression") return propertyName(node) ?? "";
      if (node.type !== "Identifier") return "";
      const imported = isImport(uses, node)
        ? imports[references.bySymbol[table.of(node)]].name
        : keys.get(table.of(node)) ?? null;
      return imported === null || imported === "default" ? node.name : imported;
    },
    valuesOf: (node) => (node.type === "Identifier" ? values.get(table.of(node)) : undefined) ?? [node],
    isWebGlobal(node) {
      if (settings.platform === "node") return false;
      if (node.type !== "MemberExpression") return isGlobal(node);
      return isGlobal(node.object) && GLOBAL_OBJECTS.has(node.object.name);
    },
  };
}

/** The expressions that name the same file as `node` does, one step nearer to a `new URL()`. */
function sourcesOf(node: Node, around: Surroundings): readonly Node[] {
  switch (node.type) {
    case "Identifier":
      return around.valuesOf(node).filter((value) => value !== node);
    case "MemberExpression":
      return ["href", "pathname"].includes(around.nameOf(node)) ? [node.object] : [];
    case "CallExpression":
    case "NewExpression": {
      const { callee } = node;
      const name = around.nameOf(callee);
      if (callee.type === "MemberExpression" && name === "toString") return [callee.object];
      // The second is what a template becomes for a target that has none.
      const isConverted = CONVERTERS.has(name) ||
        (callee.type === "MemberExpression" && name === "concat" && stringValue(callee.object) === "");
      return isConverted && node.arguments.length === 1 ? node.arguments : [];
    }
    case "TemplateLiteral":
      return node.expressions.length === 1 && node.quasis.every(({ value }) => value.raw === "")
        ? node.expressions
        : [];
    case "BinaryExpression":
      if (node.operator !== "+") return [];
      return stringValue(node.left) === "" ? [node.right] : stringValue(node.right) === "" ? [node.left] : [];
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.left, node.right];
    case "AssignmentExpression":
      return [node.right];
    case "ChainExpression":
      return [node.expression];
    default:
      return [];
  }
}

function traceOf({ outline }: Uses, argument: Node, purpose: Purpose, around: Surroundings): Trace {
  const trace: Trace = { purpose, paths: [], variables: [] };
  const nodes = [argument];
  for (let step = 0; step < Math.min(nodes.length, MOST_STEPS); step++) {
    const node = nodes[step];
    const load = loadOf(node, outline.table);
    if (load?.kind === "new-url") trace.paths.push(stringValue(load.argument)!);
    else nodes.push(...sourcesOf(node, around));
    if (node.type === "Identifier") trace.variables.push(node);
  }
  return trace;
}

/** A file that is written through a variable may be read through it too, and must then be in the output. */
function withoutSharedWrites({ outline: { table } }: Uses, { counts }: Survey, traces: readonly Trace[]): Trace[] {
  const writingUses = new Map<number, number>();
  for (const use of new Set(traces.flatMap(({ purpose, variables }) => purpose === "written" ? variables : []))) {
    writingUses.set(table.of(use), (writingUses.get(table.of(use)) ?? 0) + 1);
  }
  // The one other occurrence is the declaration.
  const isOnlyWritten = (use: Identifier): boolean =>
    (table.info(use).flags & EXPORTED) === 0 && counts.get(table.of(use)) === writingUses.get(table.of(use))! + 1;
  return traces.filter(({ purpose, variables }) => purpose !== "written" || variables.every(isOnlyWritten));
}

function purposesByPath(program: Program, uses: Uses): Map<string, Purpose> {
  const survey = surveyOf(program, uses);
  const around = surroundingsOf(uses, survey);
  const traces = survey.calls.flatMap((call) =>
    call.arguments.slice(0, 2).flatMap((argument, index) => {
      const purpose = purposeOf(call, index, around);
      return purpose === null ? [] : traceOf(uses, argument, purpose, around);
    })
  );
  const rankOf = ({ purpose }: Trace): number => PRECEDENCE.indexOf(purpose);
  const weakestFirst = withoutSharedWrites(uses, survey, traces).sort((first, second) =>
    rankOf(second) - rankOf(first)
  );
  return new Map(weakestFirst.flatMap(({ paths, purpose }) => paths.map((path) => [path, purpose] as const)));
}

/** The module's import records, with those of URLs saying what they are for. */
export function withPurposes(program: Program, uses: Uses): ImportRecord[] {
  const { records } = uses;
  if (!records.some(({ kind }) => kind === "new-url")) return records;
  const purposes = purposesByPath(program, uses);
  return records.map((record) => {
    const purpose = record.kind === "new-url" ? purposes.get(record.path) : undefined;
    if (purpose === undefined) return record;
    if (purpose === "written") return { ...record, isWritten: true };
    return { ...record, kind: "new-worker", isClassic: purpose === "classic-worker" };
  });
}
