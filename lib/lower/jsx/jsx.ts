// JSX becomes calls.
//
//   <a b={1}>c</a>      React.createElement("a", { b: 1 }, "c")
import * as b from "../../ast/builders.ts";
import type { ClassNode, Expression, JSXElement, JSXFragment, Node, Program } from "../../ast/nodes.ts";
import { type Path, rewrite } from "../../ast/rewrite.ts";
import { rootNames, valueExpression } from "../defined_values.ts";
import type { Module } from "../module.ts";
import { NameLookup } from "../name_lookup.ts";
import { bindsThis } from "../positions.ts";
import { AutomaticRuntime, type Call, type Element, hasKeyAfterSpread } from "./automatic.ts";
import { jsxSettingsOf } from "./options.ts";
import { childExpressions, propertiesOf, tagExpression } from "./parts.ts";

/** Reading `this` there throws until `super()` has been called. */
function isDerivedConstructor(path: Path): boolean {
  const { parent } = path;
  return parent?.type === "MethodDefinition" && parent.kind === "constructor" &&
    (path.ancestor(3) as ClassNode).superClass !== null;
}

function classicCall(callee: Expression, element: Element, module: Module): Call {
  const { tag, attributes, children, start, end } = element;
  const props = attributes.length === 0 ? b.literal(null) : b.object(propertiesOf(attributes, module), start, end);
  return { callee, arguments: [tag, props, ...children] };
}

export function lowerJsx(program: Program, module: Module): Program {
  if (!module.has("jsx")) return program;
  const jsx = jsxSettingsOf(module);
  const names = jsx.mode === "automatic" ? [] : rootNames([jsx.factory, jsx.fragment]);
  const lookup = new NameLookup(module, names);
  if (jsx.mode === "preserve") {
    // Whatever compiles the JSX later will need these imports.
    for (const name of names) lookup.find(name, program);
    return program;
  }

  const runtime = jsx.mode === "automatic" ? new AutomaticRuntime(module, jsx) : null;
  const tracksThis = runtime !== null && jsx.development;
  const hasThis = [false];

  function callFor(node: JSXElement | JSXFragment): Call {
    const { start, end } = node;
    const place = { start, end: start };
    const element: Element = {
      start,
      end,
      tag: node.type === "JSXElement"
        ? tagExpression(node.openingElement.name, module)
        : runtime?.imported("Fragment", node) ?? valueExpression(jsx.fragment, place, module, lookup),
      attributes: node.type === "JSXElement" ? node.openingElement.attributes : [],
      children: childExpressions(node.children, module),
    };
    if (runtime === null) return classicCall(valueExpression(jsx.factory, place, module, lookup), element, module);
    if (!hasKeyAfterSpread(element.attributes)) return runtime.call(element, hasThis.at(-1)!);
    return classicCall(runtime.imported("createElement", node), element, module);
  }

  return rewrite(program, {
    enter(node, path) {
      lookup.enter(node);
      if (tracksThis && bindsThis(node, path)) hasThis.push(!isDerivedConstructor(path));
    },
    leave(node, path, entered) {
      let result: Node = node;
      if (node.type === "JSXElement" || node.type === "JSXFragment") {
        const call = callFor(node);
        result = b.call(call.callee, call.arguments, node.start, node.end, false, !jsx.sideEffects);
      }
      if (tracksThis && bindsThis(entered, path)) hasThis.pop();
      lookup.leave(entered);
      return result;
    },
  });
}
