// The automatic runtime.
//
//   <a key="k" b={1}>c</a>      jsx("a", { b: 1, children: "c" }, "k")
import * as b from "../../ast/builders.ts";
import type { Argument, Expression, JSXAttribute, JSXOpeningElement, Span } from "../../ast/nodes.ts";
import { lineAt, lineStarts } from "../../diagnostics/lines.ts";
import type { JsxSettings } from "../../options/settings.ts";
import { ownProperty } from "../defined_values.ts";
import type { Module } from "../module.ts";
import { propertyName } from "../property_names.ts";
import { attributeValue, propertiesOf, textOfName } from "./parts.ts";

type Attributes = JSXOpeningElement["attributes"];

/** An element or a fragment, taken apart. */
export interface Element extends Span {
  readonly tag: Expression;
  readonly attributes: Attributes;
  readonly children: readonly Argument[];
}

export interface Call {
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
}

function isKey(attribute: Attributes[number]): attribute is JSXAttribute {
  return attribute.type === "JSXAttribute" && textOfName(attribute.name) === "key";
}

/** `<a {...b} key="c" />` must let the second key win, which only `createElement` does. */
export function hasKeyAfterSpread(attributes: Attributes): boolean {
  const spread = attributes.findIndex((attribute) => attribute.type === "JSXSpreadAttribute");
  return spread !== -1 && attributes.findLastIndex(isKey) > spread;
}

export class AutomaticRuntime {
  readonly #module: Module;
  readonly #jsx: JsxSettings;
  #lineStarts: number[] | null = null;

  constructor(module: Module, jsx: JsxSettings) {
    this.#module = module;
    this.#jsx = jsx;
  }

  imported(name: "jsx" | "jsxs" | "jsxDEV" | "Fragment" | "createElement", { start }: Span): Expression {
    const { importSource, development } = this.#jsx;
    const subpath = name === "createElement" ? "" : development ? "/jsx-dev-runtime" : "/jsx-runtime";
    return this.#module.table.identifier(this.#module.importSymbol(importSource + subpath, name), start, start);
  }

  /** `hasThis` says whether `this` can be read here, for the development runtime. */
  call(element: Element, hasThis: boolean): Call {
    const { tag, attributes, children, start, end } = element;
    this.#checkAttributes(attributes);
    const key = attributes.findLast(isKey);
    const properties = propertiesOf(key ? attributes.filter((other) => !isKey(other)) : attributes, this.#module);
    const isList = children.length > 1 || children[0]?.type === "SpreadElement";
    if (children.length > 0) {
      const value = isList ? b.array(children) : children[0] as Expression;
      properties.push(ownProperty(propertyName("children", this.#module.settings), value));
    }

    const props = b.object(properties, start, end);
    if (!this.#jsx.development) {
      const callee = this.imported(isList ? "jsxs" : "jsx", element);
      return { callee, arguments: key ? [tag, props, attributeValue(key)] : [tag, props] };
    }
    const details = [b.literal(isList), this.#place(start), hasThis ? b.thisExpression() : b.voidZero()];
    const keyValue = key ? attributeValue(key) : b.voidZero();
    return { callee: this.imported("jsxDEV", element), arguments: [tag, props, keyValue, ...details] };
  }

  #checkAttributes(attributes: Attributes): void {
    for (const attribute of attributes) {
      if (attribute.type !== "JSXAttribute") continue;
      const name = textOfName(attribute.name);
      if (name === "key" && attribute.value === null) {
        this.#module.log.error(attribute, 'The automatic JSX runtime needs a value for "key"', [], "key={true}");
      } else if (name === "__self" || name === "__source") {
        this.#module.log.error(attribute.name, `The automatic JSX runtime sets "${name}" itself, so remove this one`);
      }
    }
  }

  #place(offset: number): Expression {
    const { path, text } = this.#module.snapshot.source;
    const starts = this.#lineStarts ??= lineStarts(text);
    const line = lineAt(starts, offset);
    return b.object([
      ownProperty("fileName", b.literal(path)),
      ownProperty("lineNumber", b.literal(line + 1)),
      ownProperty("columnNumber", b.literal(offset - starts[line] + 1)),
    ]);
  }
}
