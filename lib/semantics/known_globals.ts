// The globals that can be read, called or constructed with no effect that a program could see.
import { globalName, type SymbolLookup } from "./evaluate.ts";
import type { Argument, CallExpression, MemberExpression, NewExpression, Node } from "../ast/nodes.ts";
import { COUNTABLE, hasType, NULLISH, PRINTABLE } from "./value_types.ts";

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}

const ERRORS = "Error EvalError RangeError ReferenceError SyntaxError TypeError URIError";
const TYPED_ARRAYS = "Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array " +
  "Float32Array Float64Array BigInt64Array BigUint64Array";

/** The constructors that do the same with and without `new`. */
export const ERROR_CONSTRUCTORS: ReadonlySet<string> = words(ERRORS);
export const BUFFER_CONSTRUCTORS: ReadonlySet<string> = words(`${TYPED_ARRAYS} ArrayBuffer`);

/** What the language defines. */
const LANGUAGE_GLOBALS = words(
  `${ERRORS} ${TYPED_ARRAYS} AggregateError Array ArrayBuffer BigInt Boolean DataView Date Function Infinity Intl ` +
    "JSON Map Math NaN Number Object Promise Proxy Reflect RegExp Set String Symbol WeakMap WeakRef WeakSet " +
    "decodeURI decodeURIComponent encodeURI encodeURIComponent escape globalThis isFinite isNaN parseFloat parseInt " +
    "undefined unescape",
);

/** What a host defines, where code that names it is meant to run. */
const HOST_GLOBALS = words(
  "AbortController AbortSignal Audio Blob CSSStyleSheet Comment CustomEvent DOMException DOMParser Document " +
    "DocumentFragment Element Event EventTarget File FileReader FormData HTMLAnchorElement HTMLButtonElement " +
    "HTMLCanvasElement HTMLDivElement HTMLElement HTMLFormElement HTMLImageElement HTMLInputElement " +
    "HTMLVideoElement Headers Image ImageData IntersectionObserver KeyboardEvent MessageChannel MessageEvent " +
    "MessagePort MouseEvent MutationObserver Node NodeList PointerEvent Range ReadableStream Request " +
    "ResizeObserver Response SVGElement ShadowRoot Text TextDecoder TextEncoder URL URLSearchParams WebAssembly " +
    "WebSocket Window Worker XMLHttpRequest atob btoa cancelAnimationFrame clearInterval clearTimeout console " +
    "crypto customElements document fetch getComputedStyle history location matchMedia navigator performance " +
    "queueMicrotask requestAnimationFrame screen self setInterval setTimeout window",
);

/** Objects with no getter that does anything. */
const PLAIN_OWNERS = words("Array Date JSON Math Number Object Promise Reflect String Symbol console");
const PLAIN_PROTOTYPES = words(
  "Array.prototype Date.prototype Function.prototype Number.prototype Object.prototype String.prototype",
);

export function isKnownGlobal(name: string): boolean {
  return LANGUAGE_GLOBALS.has(name) || HOST_GLOBALS.has(name);
}

/** The `b` of `a.b` or `a["b"]`, or null. */
export function propertyNameOf({ computed, property }: MemberExpression): string | null {
  if (!computed) return property.type === "Identifier" ? property.name : null;
  return property.type === "Literal" && typeof property.value === "string" ? property.value : null;
}

/** The global that `node` is a harmless property of, as in `Math.PI` and `Object.prototype.toString`, or "". */
export function builtInOwner(node: MemberExpression, bindings: SymbolLookup): string {
  const { object } = node;
  const isOnPrototype = object.type === "MemberExpression" && propertyNameOf(object) === "prototype";
  const owner = globalName(isOnPrototype ? object.object : object, bindings);
  if (owner === "") return "";
  const name = propertyNameOf(node);
  return name !== null && isPlainBuiltInMember(isOnPrototype ? `${owner}.prototype` : owner, name) ? owner : "";
}

/** Whether reading the property `name` of a built-in, such as "Math" or "Object.prototype", runs no code. */
export function isPlainBuiltInMember(owner: string, name: string): boolean {
  if (name === "caller" || name === "arguments") return false;
  return PLAIN_OWNERS.has(owner) || PLAIN_PROTOTYPES.has(owner) ||
    (name === "prototype" && LANGUAGE_GLOBALS.has(owner));
}

/** Whether `node` is a symbol such as `Symbol.iterator`. */
export function isWellKnownSymbol(node: Node, bindings: SymbolLookup): boolean {
  return node.type === "MemberExpression" && !node.computed && globalName(node.object, bindings) === "Symbol";
}

function areAll(values: readonly Argument[], types: number, bindings: SymbolLookup): boolean {
  return values.every((value) => hasType(value, types, bindings));
}

/** Whether a call of a built-in does nothing but evaluate its arguments and give a value. */
export function isHarmlessCall({ callee, arguments: values }: CallExpression, bindings: SymbolLookup): boolean {
  if (callee.type !== "MemberExpression") {
    const name = globalName(callee, bindings);
    if (name === "") return false;
    if (name === "Boolean") return true;
    const convertsToText = name === "Symbol" || name === "String" || name === "Number" || ERROR_CONSTRUCTORS.has(name);
    return convertsToText && areAll(values, PRINTABLE, bindings);
  }
  const owner = globalName(callee.object, bindings);
  if (owner === "") return false;
  const name = propertyNameOf(callee);
  switch (owner) {
    case "Symbol":
      return name === "for" && areAll(values, PRINTABLE, bindings);
    case "Math":
      return name !== null && MATH_FUNCTIONS.has(name) && areAll(values, COUNTABLE, bindings);
    case "Object":
      if (values.length !== 1) return false;
      if (name === "create") return values[0].type === "ObjectExpression" || isNull(values[0]);
      return name === "freeze" && (values[0].type === "ObjectExpression" || values[0].type === "ArrayExpression");
    default:
      return false;
  }
}

export const MATH_FUNCTIONS: ReadonlySet<string> = words(
  "abs acos asin atan atan2 cbrt ceil cos exp floor fround hypot log log10 log2 max min pow round sign sin sqrt tan trunc",
);

function isNull(node: Node): boolean {
  return node.type === "Literal" && node.value === null && node.regex === undefined;
}

/** Whether `new` of a built-in does nothing but evaluate its arguments and give an object. */
export function isHarmlessConstruction({ callee, arguments: values }: NewExpression, bindings: SymbolLookup): boolean {
  const name = globalName(callee, bindings);
  if (name === "") return false;
  if (ERROR_CONSTRUCTORS.has(name)) return areAll(values, PRINTABLE, bindings);
  if (name === "Date") return areAll(values, COUNTABLE, bindings);
  if (values.length > 1) return false;
  const value: Argument | undefined = values[0];
  if (name === "Object") return true;
  if (name === "Array" || BUFFER_CONSTRUCTORS.has(name)) return value === undefined || isSmallLength(value);
  if (name !== "Map" && name !== "Set" && name !== "WeakMap" && name !== "WeakSet") return false;
  if (value === undefined || hasType(value, NULLISH, bindings)) return true;
  if (value.type !== "ArrayExpression") return false;
  if (name === "Map") return value.elements.every((entry) => entry?.type === "ArrayExpression");
  return name === "Set" || value.elements.length === 0;
}

function isSmallLength(node: Node): boolean {
  return node.type === "Literal" && typeof node.value === "number" && (node.value & 0xffffff) === node.value;
}
