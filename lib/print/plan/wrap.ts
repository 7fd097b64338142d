// Puts a module in the function that runs it on demand.
import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, Statement } from "../../ast/nodes.ts";
import { commonJsSymbol } from "../../linkage/outline.ts";
import type { Wrapper } from "../../linkage/plan.ts";
import { PINNED } from "../../scopes/symbols.ts";
import { closureOf, type Linking, outerName } from "./code.ts";
import { hoist } from "./hoist.ts";
import { joinStatements } from "./join.ts";

function tidy({ settings }: Linking, statements: readonly Statement[]): readonly Statement[] {
  return settings.minifySyntax ? joinStatements(statements) : statements;
}

/** A function takes its name from the key that it is the value of. */
function labelled(linking: Linking, body: Expression): Expression {
  const { label } = linking.plan;
  if (label === null) return body;
  return b.call(outerName(linking, label.helper), [b.object([b.property(b.literal(label.text), body)])]);
}

function declareLoader(linking: Linking, { name, helper }: Wrapper, values: readonly Expression[]): Statement {
  return b.variable("var", outerName(linking, name), b.call(outerName(linking, helper), values));
}

/** `exports` and `module`, as far as the module can see them. */
function commonJsParameters({ snapshot, outline }: Linking): Identifier[] {
  const { table } = outline;
  const pin = snapshot.features.has("direct-eval") ? PINNED : 0;
  const exports = commonJsSymbol(snapshot, outline, "exports");
  const module = snapshot.language === "data"
    ? table.of(table.global("module"))
    : commonJsSymbol(snapshot, outline, "module");
  const count = pin !== 0 || module !== undefined || snapshot.bindings.globals.has("arguments")
    ? 2
    : exports === undefined
    ? 0
    : 1;
  return [exports ?? table.create("exports"), module ?? table.create("module")].slice(0, count).map((symbol) => {
    table.update(symbol, { kind: "parameter", flags: table.symbols[symbol].flags | pin });
    return table.identifier(symbol);
  });
}

function wrapCommonJs(linking: Linking, wrapper: Wrapper, statements: readonly Statement[]): Statement[] {
  const { snapshot, plan, outline } = linking;
  const params = commonJsParameters(linking);
  const body = [...outline.directives, ...tidy(linking, statements)];
  const needsThis = plan.usesThis || snapshot.features.has("direct-eval") || snapshot.bindings.globals.has("arguments");
  const value = needsThis ? b.functionExpression(null, params, b.block(body)) : closureOf(linking, params, body);
  return [declareLoader(linking, wrapper, [labelled(linking, value)])];
}

function wrapLazy(
  linking: Linking,
  wrapper: Wrapper & { kind: "lazy" },
  statements: readonly Statement[],
): Statement[] {
  const { outline } = linking;
  const { imports, awaits } = wrapper;
  // Nothing of a module without exports is seen from outside.
  const { outside, inside } = outline.exports.length === 0
    ? { outside: [], inside: statements.length === 0 ? [] : [...outline.directives, ...statements] }
    : hoist(statements, outline.table);
  const flags = { ...b.PLAIN_FUNCTION, async: awaits };
  const isEmpty = inside.length === 0 && !awaits;
  const values = [isEmpty ? b.literal(0) : labelled(linking, closureOf(linking, [], tidy(linking, inside), flags))];
  if (imports.length > 0) values.push(closureOf(linking, [], b.array(imports.map((name) => outerName(linking, name)))));
  else if (awaits) values.push(b.literal(0));
  if (awaits) values.push(b.literal(1));
  return [...outside, declareLoader(linking, wrapper, values)];
}

export function wrap(linking: Linking, statements: readonly Statement[]): readonly Statement[] {
  const { wrapper } = linking.plan;
  if (wrapper === null) return statements;
  return wrapper.kind === "lazy" ? wrapLazy(linking, wrapper, statements) : wrapCommonJs(linking, wrapper, statements);
}
