// Every construct, nested or merely long. A part between `«` and `»` is repeated; in it, `№` is the number of the
// repetition and `⁺` is the next number. `´` stands for a backtick and `§` for a dollar sign.
const lines = ({ raw }) =>
  raw[0].trim().split(/\s*\n\s*/).map((line) => line.replaceAll("´", "`").replaceAll("§", "$"));

/** The source of a shape, with each part repeated `count` times. A `‰` outside the parts is that count. */
export function expand(shape, count) {
  const repeat = (part) =>
    Array.from({ length: count }, (_, index) => part.replaceAll("№", index).replaceAll("⁺", index + 1)).join("");
  return shape.replace(/«(.*?)»/gs, (_, part) => repeat(part)).replaceAll("‰", count);
}

const EXPRESSIONS = lines`
  x = «a + »kept
  x = «"a" + »kept« + "b"»
  x = «1 + »kept
  x = «a + (»kept«)»
  x = «a ** »kept
  x = «a && »kept
  «a && (»kept()«)»
  «a || b && (»kept()«)»
  x = «a ?? »kept
  x = «a ?? (»kept«)»
  if («a === № || »kept) b()
  if («!(a && »kept«)») b()
  x = «!»«- »«typeof »«void »kept()
  «a = »kept
  «a.b ||= »«c[d()] **= »kept
  «a(), »kept()
  «(a(), »kept()«)»
  «(»kept()«, a())»
  x = «a ? b : »kept
  x = «a ? »kept« : b»
  x = «(»kept« ? a : b)»
  x = «a ? f(»kept«) : f(b)»
  «a ? b() : »kept()
  kept«.a»; kept«[a]» = b
  kept«()»; kept«´a´»
  kept«?.a()»
  «(»kept«?.a)()»
  delete «a?.[»kept«]»
  «a?.(»kept«)»
  «new »kept; «new A(...»kept«)»
  «/* @__PURE__ */ f(»kept()«)»
  «[»kept()«]»; («{ a: »kept()«}»)
  x = «[...»kept«]»
  x = «{ ...»kept«, a }»
  x = «{ [»kept«]: 1 }»
  x = «´a§{»kept«}´»
  x = ´«a§{b}»§{kept}´; x = f´«a§{b}»´
  x = «f´a§{»kept«}´»
  «import(»kept«)»
  require(«"./a" + »kept)
  require(«a ? "b" : »"kept")
  f(«a№, »kept); f(«...a, »)
  x = [«№, »«, »kept]
  x = { «a№: №, »kept }
  x = { «...a, b№: 1, »kept }
  x = { «a№() {}, get b№() {}, »kept }
  x = /«(?:»kept«)»/; x = /«(?<a№>b)»/; x = /«[»a«]»/v
  x = "«a\n\u{1F600}»kept"; x = 1«0»n; x = 0x1«0»n
  async function f() { «await »kept } function* g() { «yield »«yield* »a }
`;

const PATTERNS = lines`
  var «[{ a: »kept«}]» = b
  var «{ a: »kept«, ...b№ }» = c
  var «[...»{ ...kept }«]» = c
  («{ a: »kept«, ...b }» = c)
  var «{ a = function () { var »b« = kept() } }» = c
  function f(«{ a: »{ ...b }«}») { kept(b) }
  var { «a№, »...kept } = b
  var [«{ ...a№ }, »kept] = b
  function f(«a№, »b) { kept(«a№, ») }
  async function f(«{ ...a№ } = b, ») { kept }
  for (var «[»{ ...c }«]» of a) kept(c); try { a() } catch («[»{ ...b }«]») {}
`;

const STATEMENTS = lines`
  «a();»kept()
  «a.b№ = №;»kept()
  «{ a(); »kept()«}»
  «{ let a = f(); g(a, a); »kept()«}»
  «{ let a№ = f(); »kept(«a№, a№, »)«}»
  «{ var a№ = f(); »kept()«}»
  «{ function f() {} f(); »kept()«}»
  «{ function f№() {} }»kept()
  «if (a) »kept()
  «if (a) { b(); »kept()«}»
  «if (a) { »kept()«} else b();»
  «if (a) b(); else »kept()
  «if (a) b();»kept()
  function f() { «if (a) return №;»return kept }
  function f() { «if (a) return; b();»kept() }
  function f() { «if (a) return b; else »return kept }
  function f() { «if (a) throw b;»throw kept }
  function f() { «if (a) { »return kept«} else return b;» }
  for (;;) { «if (a) continue; b();»kept() }
  for (;;) { «if (a) break;»kept() }
  «while (a) »«do »kept();« while (a);»
  «for (let a = 0; a < b; a++) { f(() => a); »kept()«}»
  «for (const a of b) »«for (var c in d) »kept()
  async function f() { «for await (a of b) »kept() }
  «a№: »for (;;) { kept(); continue a0 }
  «a№: { if (b) break a0; »kept()«}»
  «try { a(); »kept()«} catch { b() } finally { c() }»
  «try { a() } catch (e) { »kept(e)«}»
  «switch (a) { case b: »kept()«}»
  switch (a) { «case №: b(); break;»default: kept() }
  switch (1) { «case "№": »default: kept() }
  «with (a) »kept()
  «{ using a = b; »kept()«}»
  function f() { «using a№ = b;»kept() }
  var «a№ = f(), »kept
  «var a = f();»kept()
  «let a№ = f();»kept()
  function f() { const a0 = 1; «const a⁺ = a№;»return kept(a‰) }
  function f(a0) { «const a⁺ = g(a№);»return kept(a‰) }
  function f() { «let a№ = g();»return kept(«a№, ») }
  function f() { «var a№; a№ = g(a№);»kept() }
  function f() { kept(); return; «var a№ = 1; function b№() {}» }
  if (false) «{ var a№; »«}» kept()
  «"a№";»«;»kept()
  «/*! a№ */ // b\n»kept()
  «/*! a№ */ a();»kept()
`.map((shape) => shape.replace("\\n", "\n"));

const FUNCTIONS = lines`
  x = «a => »kept
  x = «a№ => »kept(«a№, »)
  x = «async () => »kept(this, arguments)
  «function f(a) { g(f, a); »kept()«}»
  «(function () { »kept()«})()»
  «(() => »kept()«)()»
  x = «async function* () { yield await »kept«}»
  x = «(a = »kept«) => a»
  x = «{ async a() { return super.a(»kept«) } }»
  «function f(a) { eval(a); »kept()«}»
  «function f№() { return f⁺() }»kept(f0)
  (function () { «function f№() { return f⁺() }»kept() })()
  (function () { «function f№() { return f⁺() }»kept(f0) })()
  «var f№ = () => {};»kept()
`;

const CLASSES = lines`
  x = «class extends »kept« {}»
  x = «class { a = »kept«}»
  x = «class { static a = »kept«}»
  x = «class { [»kept«] = 1 }»
  «class A { static { this.a = A; »kept()«} }»
  «f(class { #a; b() { this.#a++; »kept()«} })»
  class A { #a; b() { «f(class { c() { this.#a; »kept()«} })» } }
  «f(class extends B { a = 1; constructor() { super(); »kept()«} })»
  class A extends B { a = 1; constructor() { «if (a) super(); else »kept() } }
  class A { «a№() {}»kept() {} }
  class A { «a№ = 1; static b№ = this;»kept }
  class A { «#a№ = 1; #b№() { this.#a№ }»kept }
  class A { «[a№] = 1;»kept }
  class A { «accessor a№; static { b() }»kept }
  class A { #a; b() { kept«.#a»; kept«?.#a» } }
  class A { «@a b№() {}»kept }
  «@a »class A { kept }
  x = «@(»kept«) class {}»
  class A0 {} «class A⁺ extends A№ {}»kept(A‰)
`;

const MODULES = lines`
  «import a№ from "b№";»kept(«a№, »)
  import { «a№, » } from "b"; kept(«a№, »)
  import * as a from "b"; «a.b№();»kept(a«.b»)
  «export const a№ = f();»kept()
  «export function a№() {}»kept()
  let a = kept(); export { «a as a№, » }
  «export { a№ } from "b";»kept()
  «export * from "a№";»kept()
  «export * as a№ from "b";»kept()
  export const «[»kept«]» = a
  export default «[»kept«]»
  «exports.a№ = require("b№");»kept()
  «import("a№");»kept()
  const a0 = f(); «const a⁺ = [a№];»export const b = kept(a‰)
  import "kept" with { «a№: "b", » }
`;

const TYPESCRIPT = lines`
  let a: «A<»B«>», b: «(»C«)», c: «[{ a: »D«}]», d: «() => »«keyof »E«[]» = kept()
  type A = «B | »C; type D = «B extends C ? D : »E; interface F { «a№: B;» } kept()
  x = «<T>»kept«!»« as B»
  x = «f<T>(»kept«)»; x = «a < »b
  x = «<T>(a: T): T => »kept
  x = «a ? (b) : c => »kept
  «function f(a: №): void;»function f() { kept() }
  enum A { «a№, »kept } f(«A.a№, »)
  enum A { a0 = "a", «a⁺ = a№, »kept = 1 }
  «enum A { a№ = № }»kept(A)
  const enum A { a = «(1 + »1«)» } kept(A.a)
  «namespace A { export let a = 1; a++; export »let b = kept«}»
  namespace A«.B» { export const a = kept() }
  namespace A { «export const a№ = a⁺;»kept() }
  «import a⁺ = a№.b;»kept(a‰)
  «import { A№, type B№ } from "a";»kept()
  class A { constructor(«private a№: B, ») { kept() } }
  class A { «@a b№(d: E): F {}»kept }
  «@a class A { @a b(c: A) { »kept()«} }»
`;

const JSX = lines`
  x = «<a>»{kept}«</a>»
  x = «<>{»kept«}</>»
  x = «<A b=»"kept"« />»
  x = «<a {...»kept«} c />»
  x = <a>«<b /> c &amp; »{kept}</a>
  x = <a «b№="c" {...d} »kept />
  x = <kept«.b» />
`;

const JSON_SHAPES = lines`
  «[{"a": »"kept"«}]»
  [«№, »"kept"]
  {«"a№": [№], »"kept": 1}
`;

const CSS = lines`
  «.a№ { top: №px }».kept { top: 0 }
  «.a№ { top: 0 }».kept { top: 0 }
  «.a { b№: 0 }».kept { top: 0 }
  .kept { «--a№: b;» }
  .kept { «margin: №px; margin-top: 1px; color: #0008; user-select: none; inset: 0;» }
  «.a№, ».kept { top: 0 }
  «.a > ».kept«.b:hover» { top: 0 }
  «@media print { .a { top: 0 } ».kept { top: 0 }«}»
  «& { ».kept { top: 0 }«}»
  .kept { «&.a№ { top: 0 } left: 0;» }
  «:is(a, ».kept«)» { top: 0 }
  a { «:not(»& .kept«)» { top: 0 } }
  «:nth-child(2n of ».kept«)» { top: 0 }
  «@media (width > №px) { ».kept { top: 0 }«}»
  a { «@media print { top: 0; »b: kept«}» }
  «@media print { .a№ { top: 0 } }».kept { top: 0 }
  «@layer a { »«@container (a) { »«@scope (a) { ».kept { top: 0 }«}}}»
  @layer «a№, »b«.c»; «@layer d№;».kept { top: 0 }
  @media «(1px < width < 2px) and »«(not »(kept)«)» { a { top: 0 } }
  @media «(a: №), »kept { a { top: 0 } }
  @supports «(»a: kept«)» { a { top: 0 } }
  «@import "a№.css";».kept { top: 0 }
  @keyframes kept { «№% { top: 0 }» }
  «@keyframes a№ { to { top: 0 } }».kept { top: 0 }
  «@a { »kept«}»
  a { top: calc(«1px + »«var(--a) * »var(--kept)) }
  a { top: «calc(var(--a) + 2 * »var(--kept)«)» }
  a { top: calc(«(»var(--kept)« / 2 - 1px)») }
  a { color: «rgb(from »kept« r g b)»; color: «color-mix(in srgb, #0008, »red«)» }
  kept { background: linear-gradient(«#0008 1% 2%, »red) }
  kept { background: «url(a№.png), »red; transform: «scale(1, 1) »; box-shadow: «0 0 0 0 red, »0 0 }
  kept { font-family: «"a b", »c; --a: «[{(»«)}]» }
`;

const CSS_MODULES = lines`
  «.a№ { composes: a⁺; top: 0 }».a‰ { b: kept }
  .a { composes: «b№ »; b: kept }
  «:global(:local(».a«))» { b: kept }
`;

/** By loader. The word "kept" must come through each. */
export const SHAPES = {
  js: [...EXPRESSIONS, ...PATTERNS, ...STATEMENTS, ...FUNCTIONS, ...CLASSES, ...MODULES],
  ts: TYPESCRIPT,
  jsx: JSX,
  json: JSON_SHAPES,
  css: CSS,
  "local-css": CSS_MODULES,
};

const DECORATORS = { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } };

const FOR_SCRIPTS = {
  plain: {},
  minified: { minify: true, sourcemap: true },
  lowered: { target: "es2015", keepNames: true, format: "cjs", jsx: "automatic", tsconfigRaw: DECORATORS },
  everything: { target: "es2015", minifySyntax: true, format: "iife", treeShaking: false, mangleProps: /^b\d/ },
};

const FOR_STYLESHEETS = {
  plain: {},
  minified: { minify: true, sourcemap: true },
  everything: { target: "chrome50", minify: true },
};

export const modesOf = (loader) => loader.endsWith("css") ? FOR_STYLESHEETS : FOR_SCRIPTS;
